// What the user sees of a solve: the layout while it improves, and then the output. A message says only what those do not.
import * as vscode from 'vscode';
import { formatProblem } from '../../core/text/format';
import { groupDigits } from '../../core/text/display';
import { exists, visibleEditorOf } from '../documents/files';
import type { Previews } from '../preview/previews';
import type { Services } from '../services';
import { previewOnSolveSetting } from '../services/settings';
import { shortName } from '../ui/names';
import { commandAction, notify, type Action } from '../ui/notify';
import type { Backups } from './backups';
import type { Outputs } from './outputs';
import type { ScoreList } from './scoreList';
import type { Answered, Job, SolveToFiles } from './solveToFiles';

/** What the commands that solve share. */
export interface SolveTools extends Services {
  readonly previews: Previews;
  readonly solveToFiles: SolveToFiles;
  readonly backups: Backups;
  readonly outputs: Outputs;
  readonly scores: ScoreList;
}

type Written = Answered & { readonly outputUri: vscode.Uri };

export const isWritten = (job: Job): job is Written => job.outputUri !== undefined;

/** Shows the layout to the right of `textUri`, which is the input or its output, unless the user has turned that off. */
export async function showLayout({ previews }: SolveTools, inputUri: vscode.Uri, textUri = inputUri): Promise<void> {
  if (!previewOnSolveSetting(inputUri) || previews.isShowing(inputUri)) return;
  const viewColumn = visibleEditorOf(textUri)?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(textUri, { viewColumn });
  await previews.show(textUri, { preserveFocus: true, untilDrawn: true });
}

export async function showResults(tools: SolveTools, jobs: readonly Job[]): Promise<void> {
  const first = jobs.find(isWritten);
  if (!first) return;
  if (jobs.length > 1) {
    await tools.scores.show(jobs);
    const weak = jobs.filter(({ warning }) => warning).length;
    const message = vscode.l10n.t('The machine was very busy or asleep. Answers that may be weak: {0}.', weak);
    return weak > 0 ? notify('warning', message) : undefined;
  }
  const isShown = isPreviewed(tools, first);
  await showBeside(tools, first.inputUri, first.outputUri);

  const [score, name] = [groupDigits(first.answer.score), shortName(first.outputUri)];
  const message =
    first.cutShortBy === 'cancel'
      ? vscode.l10n.t('Stopped early at score {0}. The best answer so far is in {1}.', score, name)
      : vscode.l10n.t('Score {0}. The answer is in {1}.', score, name);
  if (!(await exists(first.inputUri))) {
    notify('warning', vscode.l10n.t('{0} Its input, {1}, is no longer there.', message, shortName(first.inputUri)));
  } else if (await inputChanged(tools, first)) {
    notify('warning', vscode.l10n.t('{0} It is for the input as it was before your last change.', message));
  } else if (!isShown) announce(first, message, first.outputUri, previewAction(first.outputUri));
}

/** For an answer that no preview shows. A preview has the warning of a weak answer itself, and offers Improve. */
export function announce({ warning }: Job, message: string, outputUri: vscode.Uri, ...actions: Action[]): void {
  if (!warning) return notify('info', message, ...actions);
  const improve = commandAction(vscode.l10n.t('Improve This Output'), 'eventHall.improve', outputUri);
  notify('warning', `${message} ${warning}`, improve);
}

/** A copy from Keep Both is news even beside a preview, because the preview may go on showing the old output. */
export const isPreviewed = ({ previews }: SolveTools, { inputUri, isCopy }: Written): boolean =>
  !isCopy && previews.isShowing(inputUri);

export const previewAction = (outputUri: vscode.Uri): Action =>
  commandAction(vscode.l10n.t('Open Layout Preview'), 'eventHall.showPreview', outputUri);

export async function inputChanged({ documents }: SolveTools, { inputUri, problem }: Job): Promise<boolean> {
  const now = await documents.readInput(inputUri);
  return 'cause' in now || !now.problem || formatProblem(now.problem) !== formatProblem(problem);
}

/** Shows an output beside its input, or beside a layout preview. */
export async function showBeside({ previews }: SolveTools, inputUri: vscode.Uri, outputUri: vscode.Uri): Promise<void> {
  if (previews.visible()) return previews.showText(outputUri);
  if (visibleEditorOf(outputUri) && visibleEditorOf(inputUri)) return;
  if (!(await exists(inputUri))) return void (await vscode.window.showTextDocument(outputUri, { preview: false }));
  // Start from the first column, so that repeated solves do not add a column each.
  const inputColumn = visibleEditorOf(inputUri)?.viewColumn ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(inputUri, { viewColumn: inputColumn, preserveFocus: true });
  const viewColumn =
    inputColumn > 1 && inputColumn === vscode.window.tabGroups.all.length ? inputColumn - 1 : inputColumn + 1;
  await vscode.window.showTextDocument(outputUri, { viewColumn, preview: false });
}
