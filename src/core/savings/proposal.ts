import { partitionCost } from '../plan/partitions';
import type { Day } from './day';
import type { Idea } from './types';

/** New rooms for a run of days. */
export interface Proposal {
  readonly idea: Idea;
  readonly firstDay: number;
  readonly days: readonly Day[];
  readonly saved: number;
}

/** The cost of a run of days, with the partitions of the day after it. */
function costBetween(before: Day | undefined, run: readonly Day[], after: Day | undefined): number {
  let cost = 0;
  for (const day of run) {
    cost += day.shortfallCost + (before ? partitionCost(before.partitions, day.partitions) : 0);
    before = day;
  }
  return cost + (before && after ? partitionCost(before.partitions, after.partitions) : 0);
}

/** Every saving gets its amount here, by the rules of the score. */
export function propose(plan: readonly Day[], idea: Idea, firstDay: number, days: readonly Day[]): Proposal {
  const end = firstDay + days.length;
  const [before, after] = [plan[firstDay - 1], plan[end]];
  const saved = costBetween(before, plan.slice(firstDay, end), after) - costBetween(before, days, after);
  return { idea, firstDay, days, saved };
}

/** The days whose cost a proposal lowers. */
export function cheaperDaysOf(plan: readonly Day[], { firstDay, days }: Proposal): number[] {
  const changed = [...plan];
  changed.splice(firstDay, days.length, ...days);
  const costOf = (all: readonly Day[], day: number): number => costBetween(all[day - 1], [all[day]], undefined);
  return [...plan.keys()]
    .slice(firstDay, firstDay + days.length + 1)
    .filter((day) => costOf(changed, day) < costOf(plan, day));
}

/** The first of those that save most, if any saves. */
export function bestOf(proposals: readonly (Proposal | undefined)[]): Proposal | undefined {
  let best: Proposal | undefined;
  for (const proposal of proposals) if (proposal && proposal.saved > (best?.saved ?? 0)) best = proposal;
  return best;
}
