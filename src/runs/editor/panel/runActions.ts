// What the buttons of the Runs panel do to a run, or to the store.
import { join } from 'node:path';
import * as vscode from 'vscode';
import type { RatedRun } from '../../rating/types';
import { describeUnused, runLabel, solverName } from '../../rating/wording';
import { formatRunsCsv } from '../../records/csv';
import type { Store } from '../../records/store';
import { findUnused, removeUnused } from '../../records/unused';
import { deleteRun, setNote } from '../../records/writeRun';
import { missingReference } from '../../reference/reference';
import type { RunAction } from '../../page/messages';
import type { Services } from '../../../extension/services';
import { replaceFile } from '../../../extension/services/replace';
import { runSettings } from '../workspace';
import { messageOf, notify } from '../../../extension/ui/notify';
import { plainText } from '../../../extension/ui/plainText';
import type { Activity } from '../activity';
import type { RunCases } from '../cases';
import { showSourceDiff } from './sourceDiff';

export interface PanelContext {
  readonly services: Services;
  readonly cases: RunCases;
  readonly activity: Activity;
}

async function exportCsv({ services }: PanelContext, store: Store, run: RatedRun): Promise<void> {
  const defaultUri = vscode.Uri.file(join(store.workspace, `run-${run.id}.csv`));
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { CSV: ['csv'] } });
  if (!uri) return;
  await replaceFile(services.context, uri, Buffer.from(formatRunsCsv([run])));
  notify('info', vscode.l10n.t('Exported the cases to {0}.', vscode.workspace.asRelativePath(uri)));
}

async function editNote(store: Store, run: RatedRun): Promise<void> {
  const note = await vscode.window.showInputBox({
    title: vscode.l10n.t('Note for This Run'),
    prompt: vscode.l10n.t('Say what you tried, to tell this run from the others.'),
    placeHolder: solverName(run.command),
    value: run.note,
  });
  if (note !== undefined) await setNote(store, run.id, note);
}

export async function confirmAndRemoveUnused(store: Store): Promise<void> {
  const unused = await findUnused(store);
  if (unused.refusal) return notify('info', unused.refusal);
  if (!unused.keys.length) return notify('info', vscode.l10n.t('Every kept input is used by a run.'));
  const detail = vscode.l10n.t(
    'Their copies, references and best known answers are removed for good. Your own files stay.',
  );
  if (
    !(await vscode.window.showWarningMessage(describeUnused(unused), { modal: true, detail }, vscode.l10n.t('Remove')))
  )
    return;
  notify('info', vscode.l10n.t('Unused inputs removed: {0}.', await removeUnused(store, unused)));
}

async function confirmAndDelete(store: Store, runs: readonly RatedRun[], question: string): Promise<void> {
  const detail = vscode.l10n.t('The record and its outputs are removed for good. The best known answers stay.');
  if (!(await vscode.window.showWarningMessage(question, { modal: true, detail }, vscode.l10n.t('Delete')))) return;
  for (const { id } of runs) await deleteRun(store, id);

  const unused = await findUnused(store);
  const inputs = new Set(runs.flatMap(({ cases }) => cases.map(({ input }) => input)));
  // Offered only when this deletion has added to them.
  if (!unused.keys.some((key) => inputs.has(key))) return;
  notify('info', describeUnused(unused), {
    title: vscode.l10n.t('Remove Unused Inputs…'),
    run: () => confirmAndRemoveUnused(store).catch((error: unknown) => notify('error', messageOf(error))),
  });
}

/** Asks what to delete: the run, those before it, or the inputs that no run uses. */
async function chooseAndDelete({ store, run, runs }: RunTarget): Promise<void> {
  const older = runs.slice(runs.findIndex(({ id }) => id === run.id) + 1).filter(({ state }) => state !== 'running');
  const olderQuestion =
    older.length === 1
      ? vscode.l10n.t('Delete the run before this one?')
      : vscode.l10n.t('Delete the {0} runs before this one?', older.length);
  const choices = [
    run.state !== 'running' && {
      label: vscode.l10n.t('This run'),
      description: plainText(runLabel(run)),
      act: () => confirmAndDelete(store, [run], vscode.l10n.t('Delete this run?')),
    },
    older.length > 0 && {
      label: vscode.l10n.t('All older runs ({0})', older.length),
      act: () => confirmAndDelete(store, older, olderQuestion),
    },
    { label: vscode.l10n.t('The kept inputs that no run uses'), act: () => confirmAndRemoveUnused(store) },
  ].flatMap((choice) => choice || []);
  await (await vscode.window.showQuickPick(choices, { placeHolder: vscode.l10n.t('Delete what?') }))?.act();
}

export interface RunTarget {
  readonly store: Store;
  readonly run: RatedRun;
  /** The run that it is compared with. */
  readonly other?: RatedRun;
  /** The whole list, the newest first. */
  readonly runs: readonly RatedRun[];
}

export async function actOnRun(action: RunAction, target: RunTarget, context: PanelContext): Promise<void> {
  const { store, run, other } = target;
  switch (action) {
    case 'editNote':
      return editNote(store, run);
    case 'diffSource':
      return other && showSourceDiff(store, run, other);
    case 'exportCsv':
      return exportCsv(context, store, run);
    case 'delete':
      return chooseAndDelete(target);
    case 'computeReference':
      return context.activity.computeReference(
        store,
        await missingReference(store, run.cases, runSettings(store.workspace).jobs),
      );
  }
}
