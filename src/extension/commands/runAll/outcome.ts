import * as vscode from 'vscode';
import { summarise } from '../../../core/runs/summary';
import type { RatedRun } from '../../../core/runs/types';
import { describeVerdicts, formatRelative } from '../../../core/runs/wording';
import type { Store } from '../../../runner/records/store';
import type { CaseList } from '../../../runner/run/findCases';
import type { RunsView } from '../../panels/runs/runsView';
import type { Services } from '../../services';
import { plainText } from '../../ui/plainText';
import { editCommand } from './chooseSolver';

export async function announceNoInputs(folder: vscode.Uri, list: CaseList): Promise<void> {
  const name = vscode.workspace.asRelativePath(folder);
  const message = [vscode.l10n.t('{0} holds no usable Event Hall input.', name), list.broken[0]?.message ?? ''].join(
    ' ',
  );
  if (await vscode.window.showWarningMessage(plainText(message), vscode.l10n.t('Generate Inputs…'))) {
    await vscode.commands.executeCommand('eventHall.generate', folder);
  }
}

export async function announceSkipped({ log }: Services, { cases, broken, others }: CaseList): Promise<void> {
  for (const name of others) log.info(vscode.l10n.t('Not an Event Hall input, and skipped: {0}', name));
  for (const { message } of broken) log.warn(message);
  if (!broken.length || !cases.length) return;
  const message = vscode.l10n.t('Skipped {0} of the inputs. {1}', broken.length, broken[0].message);
  if (await vscode.window.showWarningMessage(plainText(message), vscode.l10n.t('Show All'))) log.show();
}

export async function announceRun(view: RunsView, store: Store, run: RatedRun): Promise<void> {
  const summary = summarise(run.cases);
  const verdicts = describeVerdicts(summary.verdicts);
  const failure = run.cases.find(({ verdict }) => verdict !== 'scored');
  if (failure && run.command.length && !summary.verdicts.scored) {
    const message = vscode.l10n.t('No case was scored. {0}: {1}', failure.name, failure.message ?? '');
    if (await vscode.window.showErrorMessage(plainText(message), vscode.l10n.t('Change Command…')))
      await editCommand(store.workspace);
    return;
  }
  const message =
    run.state === 'finished'
      ? vscode.l10n.t('Run finished: {0}. Mean relative score {1}.', verdicts, formatRelative(summary.meanRelative))
      : vscode.l10n.t('Run cancelled after {0} of {1} cases, which are kept.', run.cases.length, run.caseCount);
  const show = failure ? vscode.window.showWarningMessage : vscode.window.showInformationMessage;
  if (await show(message, vscode.l10n.t('Show Runs'))) view.show(store.workspace, run.id);
}
