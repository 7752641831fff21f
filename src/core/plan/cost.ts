import { partitionCost, partitionsOf } from './partitions';
import { roomArea, type Problem, type Room } from '../problem';

/** What one unit of missing area costs. */
export const SHORTFALL_RATE = 100;

export interface DayCost {
  readonly shortfallCost: number;
  readonly partitionCost: number;
}

/** A plan that lacks its invalid days. */
export type ValidDays = readonly (readonly Room[] | undefined)[];

export interface PlanCost extends DayCost {
  readonly score: number;
  /** An invalid day has no figures, and the day after it no partition cost. */
  readonly days: readonly Partial<DayCost>[];
}

export const missingArea = (room: Room, area: number): number => Math.max(0, area - roomArea(room));

/** The exact cost of a plan. The totals are over the days that have the figure. */
export function costOf({ hallSize, areas }: Problem, plan: ValidDays): PlanCost {
  const partitions = plan.map((rooms) => rooms && partitionsOf(rooms, hallSize));
  const days = plan.map((rooms, day): Partial<DayCost> => {
    if (!rooms) return {};
    const missing = rooms.reduce((sum, room, booking) => sum + missingArea(room, areas[day][booking]), 0);
    // Day 0 is compared with itself, as its partitions are free.
    const yesterday = partitions[Math.max(0, day - 1)];
    const moved = yesterday && partitionCost(yesterday, partitions[day]!);
    return { shortfallCost: SHORTFALL_RATE * missing, partitionCost: moved };
  });
  const shortfallCost = days.reduce((sum, day) => sum + (day.shortfallCost ?? 0), 0);
  const moved = days.reduce((sum, day) => sum + (day.partitionCost ?? 0), 0);
  return { score: shortfallCost + moved + 1, shortfallCost, partitionCost: moved, days };
}
