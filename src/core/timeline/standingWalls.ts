import { partitionsOf } from '../plan/partitions';
import { standsIn } from '../plan/walls';
import type { Plan, Room } from '../problem';

/** The walls that divide a hall into strips on most days. They all run one way. */
export interface StandingWalls {
  readonly across: boolean;
  /** Ascending. Empty when the answer has no such walls. */
  readonly lines: readonly number[];
}

/** The lines of one direction that no room crosses, and that hold a partition for most of the hall's length. */
function wallLines(rooms: readonly Room[], across: boolean, hallSize: number): number[] {
  const spans = rooms.map(({ top, left, bottom, right }) => (across ? [top, bottom] : [left, right]));
  const uncrossed = new Set<number>();
  let reach = 0;
  for (const [near, far] of spans.sort((a, b) => a[0] - b[0])) {
    if (near >= reach) uncrossed.add(reach).add(near);
    reach = Math.max(reach, far);
  }
  const partitions = partitionsOf(rooms, hallSize);
  return [...uncrossed.add(reach)].filter((line) =>
    standsIn(partitions, { across, line, start: 0, end: hallSize }, hallSize),
  );
}

function standingLines(plan: Plan, across: boolean, hallSize: number): number[] {
  const everyDay = plan.flatMap((rooms) => wallLines(rooms, across, hallSize));
  const daysByLine = new Map<number, number>();
  for (const line of everyDay) daysByLine.set(line, (daysByLine.get(line) ?? 0) + 1);
  const standing = [...daysByLine.keys()].filter((line) => 2 * daysByLine.get(line)! > plan.length);
  // Among many bands that move, a few may happen to stay. That does not make strips.
  const standingDays = standing.reduce((sum, line) => sum + daysByLine.get(line)!, 0);
  return 2 * standingDays > everyDay.length ? standing.sort((a, b) => a - b) : [];
}

export function standingWallsOf(plan: Plan, hallSize: number): StandingWalls {
  const [down, across] = [false, true].map((across) => ({ across, lines: standingLines(plan, across, hallSize) }));
  return across.lines.length > down.lines.length ? across : down;
}
