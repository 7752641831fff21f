// The savings that move one wall, on one day or on the run of days on which it stands.
import { sharedLength, type Stretch } from '../plan/partitions';
import {
  bookingsOf,
  lengthAlong,
  limitOf,
  linksOf,
  standsIn,
  wallOfSide,
  wallsOn,
  wallsThrough,
  withWallsAt,
  type Direction,
  type Wall,
} from '../plan/walls';
import type { Day } from './day';
import { bestOf, propose, type Proposal } from './proposal';
import { withBestSwaps } from './roomSavings';
import type { Idea, WallMove } from './types';

const DIRECTIONS = [-1, 1] as const;
/** How many of the neighbouring day's partitions are tried on each side of a wall. */
const MOST_TARGETS = 3;

/** One wall through a run of days. On some of them it may be several walls in a line. */
interface Run {
  readonly firstDay: number;
  readonly walls: readonly (readonly Wall[])[];
}

const at = ({ across, start, end }: Stretch, line: number): Stretch => ({ across, line, start, end });

/** The wall on its own day and, if it stands longer, through all the days that `steps` lead to. */
function runsOf(plan: readonly Day[], day: number, wall: Wall, steps: readonly Direction[]): Run[] {
  const stands = (other?: Day): boolean => !!other && standsIn(other.partitions, wall, other.hallSize);
  let [first, last] = [day, day];
  while (steps.includes(-1) && stands(plan[first - 1])) first--;
  while (steps.includes(1) && stands(plan[last + 1])) last++;
  const alone = { firstDay: day, walls: [[wall]] };
  if (first === last) return [alone];
  const days = plan.slice(first, last + 1).map((each) => each.walls(wall.across));
  return [alone, { firstDay: first, walls: wallsThrough(days, wall) }];
}

/** Where each day's walls go. A wall pushes others if that keeps the rooms large enough, and otherwise goes alone. */
function linesAfter(plan: readonly Day[], run: Run, from: number, to: number, mayPush: boolean): Map<Wall, number>[] {
  const [direction, distance] = [to > from ? 1 : -1, Math.abs(to - from)] as const;
  const lines: Map<Wall, number>[] = [];
  for (const walls of run.walls) {
    const day = plan[run.firstDay + lines.length];
    if (mayPush && walls.every((wall) => day.slack(wall, direction) >= distance)) {
      lines.push(day.pushed(walls, direction, distance));
    } else if (walls.every((wall) => Math.abs(limitOf(wall, direction, day.hallSize) - from) >= distance)) {
      lines.push(new Map(walls.map((wall) => [wall, to])));
    } else return [];
  }
  return lines;
}

const pushesOthers = ({ walls }: Run, lines: readonly Map<Wall, number>[]): boolean =>
  lines.some((moved, day) => moved.size > walls[day].length);

/** Roughly how much partition a move spares. Most moves fail here, at a small part of the cost of the exact amount. */
function estimate(plan: readonly Day[], { firstDay }: Run, lines: readonly Map<Wall, number>[]): number {
  let kept = 0;
  const lastDay = firstDay + lines.length - 1;
  for (const [wall, line] of lines[0]) kept += gainAgainst(plan[firstDay - 1], wall, line);
  for (const [wall, line] of lines[lines.length - 1]) kept += gainAgainst(plan[lastDay + 1], wall, line);
  return 2 * kept;
}

const gainAgainst = (other: Day | undefined, wall: Wall, line: number): number =>
  other ? other.covered(at(wall, line)) - other.covered(wall) : 0;

/** `mostShortfall` is the rise in shortfall cost at which the move is not worth an exact amount. */
function move(
  plan: readonly Day[],
  run: Run,
  lines: readonly Map<Wall, number>[],
  describe: (how: Pick<WallMove, 'pushes' | 'swaps'>) => Idea,
  mostShortfall = Infinity,
): Proposal | undefined {
  const days: Day[] = [];
  const swapping = new Set<Day>();
  let shortfall = 0;
  for (const moved of lines) {
    const before = plan[run.firstDay + days.length];
    const after = before.with(withWallsAt(before.rooms, moved));
    // Swaps that help even without the move are savings of their own.
    const swaps =
      after.shortfallCost > before.shortfallCost &&
      before.shortfallCost === before.leastShortfallCost &&
      after.leastShortfallCost < after.shortfallCost;
    shortfall += (swaps ? after.leastShortfallCost : after.shortfallCost) - before.shortfallCost;
    if (shortfall >= mostShortfall) return undefined;
    if (swaps) swapping.add(after);
    days.push(after);
  }
  if (days.length === 0) return undefined;
  const handedOut = days.map((day) => (swapping.has(day) ? withBestSwaps(day) : day));
  return propose(
    plan,
    describe({ pushes: pushesOthers(run, lines), swaps: swapping.size > 0 }),
    run.firstDay,
    handedOut,
  );
}

/** The nearest lines on each side of a wall on which another day has a partition that faces it. */
function targetsOf(wall: Wall, other: Day): number[] {
  const facing = other.walls(wall.across).filter((each) => !each.fixed && sharedLength(each, wall) > 0);
  const lines = [...new Set(facing.map(({ line }) => line))];
  const before = lines.filter((line) => line < wall.line).slice(-MOST_TARGETS);
  return [...before, ...lines.filter((line) => line > wall.line).slice(0, MOST_TARGETS)];
}

/**
 * For a wall that `otherDay`, the day before or after, lacks: moves it to where that day has one, or over free floor
 * until it meets another room or the hall's edge.
 */
export function avoidChange(plan: readonly Day[], day: number, otherDay: number, place: Stretch): Proposal | undefined {
  const [today, other] = [plan[day], plan[otherDay]];
  if (other.covered(place) === place.end - place.start) return undefined;
  const [wall] = wallsOn(today.walls(place.across), place);
  if (!wall || wall.fixed) return undefined;
  const from = at(wall, wall.line);
  const proposals: (Proposal | undefined)[] = [];
  const targets = targetsOf(wall, other);
  for (const run of runsOf(plan, day, wall, [day > otherDay ? 1 : -1])) {
    for (const direction of DIRECTIONS) {
      if (bookingsOf(wall, direction).length > 0) continue;
      const [booking] = bookingsOf(wall, direction > 0 ? -1 : 1);
      const to = limitOf(wall, direction, today.hallSize);
      const lines = linesAfter(plan, run, wall.line, to, false);
      proposals.push(move(plan, run, lines, (how) => ({ kind: 'stretch', booking, from, to, ...how })));
    }
    proposals.push(putBack(plan, run, wall, targets));
  }
  return bestOf(proposals);
}

/** The first move to one of `targets` that saves. Those that leave most of the wall standing are tried first. */
function putBack(plan: readonly Day[], run: Run, wall: Wall, targets: readonly number[]): Proposal | undefined {
  const [before, after] = [plan[run.firstDay - 1], plan[run.firstDay + run.walls.length]];
  const from = at(wall, wall.line);
  const promising = targets
    .map((to) => ({ to, kept: gainAgainst(before, wall, to) + gainAgainst(after, wall, to) }))
    .filter(({ kept }) => kept > 0)
    .sort((a, b) => b.kept - a.kept || Math.abs(a.to - wall.line) - Math.abs(b.to - wall.line));
  for (const { to } of promising) {
    const tryMove = (lines: readonly Map<Wall, number>[]): Proposal | undefined => {
      const gain = lines.length > 0 ? estimate(plan, run, lines) : 0;
      return gain > 0 ? move(plan, run, lines, (how) => ({ kind: 'put-back', from, to, ...how }), gain) : undefined;
    };
    const lines = linesAfter(plan, run, wall.line, to, true);
    const alone = pushesOthers(run, lines) ? linesAfter(plan, run, wall.line, to, false) : [];
    const best = bestOf([tryMove(alone), tryMove(lines)]);
    if (best) return best;
  }
  return undefined;
}

/** Moves a side of a short room outwards: into the spare area next to it, or further by pushing other walls. */
export function widen(plan: readonly Day[], day: number, booking: number): Proposal | undefined {
  const today = plan[day];
  const missing = today.missingArea(booking);
  if (missing === 0) return undefined;
  const proposals: (Proposal | undefined)[] = [];
  for (const across of [true, false]) {
    const needed = Math.ceil(missing / lengthAlong(today.rooms[booking], across));
    for (const direction of DIRECTIONS) {
      const wall = wallOfSide(today.walls(across), booking, direction);
      const furthest = Math.min(needed, today.slack(wall, direction));
      if (furthest === 0) continue;
      const spares = linksOf(wall, direction).map((link) => today.spare(wall, link.wall, link.booking));
      const from = at(wall, wall.line);
      for (const run of runsOf(plan, day, wall, DIRECTIONS)) {
        for (const distance of new Set([Math.min(furthest, ...spares), furthest])) {
          const to = wall.line + direction * distance;
          const lines = distance > 0 ? linesAfter(plan, run, wall.line, to, true) : [];
          proposals.push(move(plan, run, lines, (how) => ({ kind: 'widen', booking, from, to, ...how })));
        }
      }
    }
  }
  return bestOf(proposals);
}
