// What a drag in the hall would do to the plan.
import type { DayCost, ValidDays } from '../../../core/plan/cost';
import { partitionsOf } from '../../../core/plan/partitions';
import { changesBetween, costChange, type RoomChange } from '../../../core/plan/planEdit';
import type { Problem } from '../../../core/problem';
import { limitOf, standsIn, wallsOf, wallsThrough, withWallsAt, type Wall } from '../../../core/plan/walls';
import { clamp } from '../../draw/geometry';
import type { DayLayout } from '../../draw/layout';

export interface HeldWall {
  readonly wall: Wall;
  /** Its new line. */
  readonly to: number;
  /** Whether it moves on all the days on which it stands. */
  readonly allDays: boolean;
}

export interface HeldRoom {
  readonly booking: number;
  /** The booking with which it would swap. Its own while there is none. */
  readonly onto: number;
}

export type Move = ((HeldWall & { readonly standing: readonly number[] }) | HeldRoom) & {
  readonly changes: readonly RoomChange[];
  readonly cost: DayCost;
};

export const daysOfWall = (days: ValidDays, wall: Wall, hallSize: number): number[] =>
  [...days.keys()].filter((day) => days[day] && standsIn(partitionsOf(days[day], hallSize), wall, hallSize));

/** A wall goes as near to its new line as every day that it moves on allows. */
export function moveOf(problem: Problem, days: ValidDays, day: number, held: HeldWall | HeldRoom): Move {
  const { hallSize } = problem;
  if ('booking' in held) {
    const { booking, onto } = held;
    const swapped = [...days[day]!];
    [swapped[booking], swapped[onto]] = [swapped[onto], swapped[booking]];
    const changes = changesBetween(day, days[day]!, swapped);
    return { booking, onto, changes, cost: costChange(problem, days, changes) };
  }
  const { wall, allDays } = held;
  const standing = daysOfWall(days, wall, hallSize);
  const moving = allDays ? standing : [day];
  const walls = wallsThrough(
    moving.map((each) => wallsOf(days[each]!, wall.across, hallSize)),
    wall,
  );
  const to = walls
    .flat()
    .reduce((line, each) => clamp(line, limitOf(each, -1, hallSize), limitOf(each, 1, hallSize)), Math.round(held.to));
  const changes = moving.flatMap((each, at) =>
    changesBetween(each, days[each]!, withWallsAt(days[each]!, new Map(walls[at].map((part) => [part, to])))),
  );
  return { wall, to, allDays, standing, changes, cost: costChange(problem, days, changes) };
}

export function daysAfter(days: readonly DayLayout[], changes: readonly RoomChange[]): DayLayout[] {
  const after = days.map((layout) => ({ ...layout, rooms: [...layout.rooms] }));
  for (const { day, booking, to } of changes) after[day].rooms[booking] = { room: to, wellFormed: true };
  return after;
}
