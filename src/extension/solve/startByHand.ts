import * as vscode from 'vscode';
import { costOf } from '../../core/plan/cost';
import { plainBands } from '../../core/solving/bands';
import { refuseIfImpossible } from '../../threads/request';
import { visibleEditorOf } from '../documents/files';
import { describeCause } from '../documents/reasons';
import { messageOf, notify } from '../ui/notify';
import { askToReplace } from './askToReplace';
import type { SolveTools } from './showResults';
import type { Job } from './solveToFiles';

/** Start an Answer by Hand. */
export async function startByHand(
  { outputs, previews, solving }: SolveTools,
  { inputUri, problem }: Job,
): Promise<void> {
  if (solving.refuseIfSolving(inputUri)) return;
  try {
    refuseIfImpossible(problem);
  } catch (error) {
    return notify('error', describeCause(inputUri, messageOf(error)));
  }
  const plan = plainBands(problem);
  const bands = { inputUri, problem, answer: { plan, score: costOf(problem, plan).score } };
  let place = outputs.placeFor(bands);
  const conflict = place && (await outputs.conflictAt(place, bands));
  if (conflict) {
    const copy = await outputs.placeForCopy(bands);
    const choice = await askToReplace({ conflict, copy, later: [], newScore: bands.answer.score });
    if (!choice) return;
    if (choice.action === 'keepBoth') place = await outputs.placeForCopy(bands);
  }
  const outputUri = await outputs.write(place, bands);

  const viewColumn = (visibleEditorOf(outputUri) ?? visibleEditorOf(inputUri))?.viewColumn;
  if (viewColumn === undefined && previews.visible()) await previews.showText(outputUri);
  else
    await vscode.window.showTextDocument(outputUri, {
      viewColumn: viewColumn ?? vscode.ViewColumn.One,
      preview: false,
    });
  await previews.show(outputUri, { preserveFocus: true });
}
