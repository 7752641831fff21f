import type { Plan, Problem } from '../../core/problem';
import { visible } from '../../core/text/display';
import { note } from '../../cli/terminal';
import { findWorkspace } from '../records/findWorkspace';

/** In a workspace that keeps runs, the answer counts towards the best known. Elsewhere nothing is loaded or written. */
export async function afterSolve(
  problem: Problem,
  answer: { readonly plan: Plan; readonly score: number },
): Promise<void> {
  const workspace = findWorkspace(process.cwd());
  if (workspace === undefined) return;
  const { keepSolved } = await import('../records/keepSolved');
  await keepSolved(workspace, problem, answer).catch(({ message }: Error) =>
    note(`warning: the answer was not kept as the best known: ${visible(message)}`),
  );
}
