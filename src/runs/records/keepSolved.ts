import { formatPlan } from '../../core/text/format';
import type { Plan, Problem } from '../../core/problem';
import { keepAnswer } from './answers';
import { keepInput } from './inputs';
import { Store } from './store';

/** Lets an answer that was found outside any run count towards the best known. `workspace` has a store already. */
export async function keepSolved(
  workspace: string,
  problem: Problem,
  { plan, score }: { readonly plan: Plan; readonly score: number },
): Promise<void> {
  const store = new Store(workspace);
  await keepAnswer(store, await keepInput(store, problem), { text: formatPlan(plan), score });
}
