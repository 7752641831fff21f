import { costOf, type DayCost, type ValidDays } from './cost';
import type { Problem, Room } from '../problem';

export interface RoomChange {
  readonly day: number;
  readonly booking: number;
  readonly from: Room;
  readonly to: Room;
}

/** A change to some rooms that keeps their days valid: a saving, or a drag in the hall. */
export interface PlanEdit {
  readonly changes: readonly RoomChange[];
  /** By how much the score falls. Negative when it rises. */
  readonly saved: number;
}

export const isSameRoom = (a: Room, b: Room): boolean =>
  a.top === b.top && a.left === b.left && a.bottom === b.bottom && a.right === b.right;

export const changesBetween = (day: number, before: readonly Room[], after: readonly Room[]): RoomChange[] =>
  after.flatMap((to, booking) =>
    isSameRoom(before[booking], to) ? [] : [{ day, booking, from: before[booking], to }],
  );

export function withChanges(days: ValidDays, changes: readonly RoomChange[]): ValidDays {
  const changed = new Map<number, Room[]>();
  for (const { day, booking, to } of changes) {
    if (!changed.has(day)) changed.set(day, [...days[day]!]);
    changed.get(day)![booking] = to;
  }
  return days.map((rooms, day) => changed.get(day) ?? rooms);
}

/** By how much each cost rises, on the changed days and the days after them. An invalid neighbour is left out. */
export function costChange(problem: Problem, days: ValidDays, changes: readonly RoomChange[]): DayCost {
  const changed = new Set(changes.map(({ day }) => day));
  const isNear = (day: number): boolean => changed.has(day - 1) || changed.has(day) || changed.has(day + 1);
  const near = (all: ValidDays): ValidDays => all.map((rooms, day) => (isNear(day) ? rooms : undefined));
  const [old, now] = [days, withChanges(days, changes)].map((all) => costOf(problem, near(all)));
  return { shortfallCost: now.shortfallCost - old.shortfallCost, partitionCost: now.partitionCost - old.partitionCost };
}
