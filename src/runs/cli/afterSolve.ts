import type { OnAnswer } from '../../cli/answerTarget';
import { note } from '../../cli/terminal';
import { visible } from '../../core/text/display';
import { unlessItFails } from '../../disk/ifThere';
import { findWorkspace } from '../records/findWorkspace';

/** In a workspace that keeps runs, an answer counts towards the best known. Elsewhere nothing is loaded or written. */
export function afterSolve(): OnAnswer | undefined {
  // The current folder may have been deleted.
  const workspace = unlessItFails(() => findWorkspace(process.cwd()));
  if (workspace === undefined) return undefined;
  return async (problem, answer) => {
    const { keepSolved } = await import('../records/keepSolved');
    await keepSolved(workspace, problem, answer).catch(({ message }: Error) =>
      note(`warning: the answer was not kept as the best known: ${visible(message)}`),
    );
  };
}
