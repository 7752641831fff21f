import { partitionCost, partitionsOf, type Partitions } from './partitions';
import { roomArea, type Plan, type Problem, type Room } from './problem';

/** What one unit of missing area costs. */
export const SHORTFALL_RATE = 100;

export interface DayCost {
  readonly shortfallCost: number;
  readonly partitionCost: number;
}

export interface PlanCost extends DayCost {
  readonly score: number;
  readonly days: readonly DayCost[];
}

export const missingArea = (room: Room, area: number): number => Math.max(0, area - roomArea(room));

/** The exact cost of a valid plan. */
export function costOf({ hallSize, areas }: Problem, plan: Plan): PlanCost {
  let yesterday: Partitions | undefined;
  const days = plan.map((rooms, day): DayCost => {
    const today = partitionsOf(rooms, hallSize);
    const moved = yesterday ? partitionCost(yesterday, today) : 0;
    yesterday = today;
    const missing = rooms.reduce((sum, room, booking) => sum + missingArea(room, areas[day][booking]), 0);
    return { shortfallCost: SHORTFALL_RATE * missing, partitionCost: moved };
  });
  const shortfallCost = days.reduce((sum, day) => sum + day.shortfallCost, 0);
  const moved = days.reduce((sum, day) => sum + day.partitionCost, 0);
  return { score: shortfallCost + moved + 1, shortfallCost, partitionCost: moved, days };
}
