import { tidy } from '../core/savings/savings';
import type { Context, SolveOptions } from './context';
import { TIDYING } from './tuning';

/** The share of the budget to keep for `tidyBest`. */
export function shareForTidying({ problem, budget }: SolveOptions): number {
  const roomCount = problem.dayCount * problem.bookingCount;
  if (budget.plannedWork < TIDYING.minEffort * roomCount) return 0;
  return Math.min(TIDYING.maxShare, (TIDYING.base + TIDYING.perRoom * roomCount) / budget.plannedWork);
}

/** Applies savings to the best answer, until none is left or the budget is spent. */
export function tidyBest(context: Context): void {
  if (context.isOver) return;
  const { problem, budget } = context.options;
  const tidying = tidy(problem, context.best.plan, () => context.isOver);
  let step = tidying.next();
  for (; !step.done; step = tidying.next()) budget.charge(TIDYING.workOfTry);
  context.keepIfBest({ plan: step.value.plan, score: step.value.after });
}
