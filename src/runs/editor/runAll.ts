// Run All Cases and Sweep a Parameter: ask which folder and what to run, and run it with the Runs panel following.
import { statSync } from 'node:fs';
import * as vscode from 'vscode';
import { isInStore } from '../../core/files/storeFolder';
import { formatDuration } from '../rating/wording';
import { findCases, type CaseList } from '../cases';
import type { RunEvent } from '../events';
import { describeReferenceWork, referenceDuration, type ReferenceWork } from '../reference/reference';
import { folderName, folderOf } from '../../extension/ui/names';
import { commandAction, notify } from '../../extension/ui/notify';
import { plainText } from '../../extension/ui/plainText';
import { withCount } from '../../extension/ui/withCount';
import { foldersOnDisk, inputOf } from './inputFolders';
import { askForSweep, configuredCommands, describeCommands, editCommands, programCommands } from './program/commands';
import type { Commands } from './program/proposals';
import { BUNDLED, type Order, type Runner } from './runner';
import { runSettings, saveFiles, workspaceOf } from './workspace';

async function activeInput({ services }: Runner): Promise<vscode.Uri | undefined> {
  const uri = vscode.window.activeTextEditor?.document.uri;
  const input = uri && inputOf(await services.documents.analyse(uri));
  return input?.scheme === 'file' && !isInStore(input.fsPath) ? input : undefined;
}

/** The folder that was right-clicked, or the only likely one, or the one that the user picks. */
async function chooseFolder(runner: Runner, clicked: vscode.Uri | undefined): Promise<vscode.Uri | undefined> {
  const uri = clicked ?? (await activeInput(runner));
  const isFile = uri?.scheme === 'file' && statSync(uri.fsPath, { throwIfNoEntry: false })?.isFile();
  if (uri) return isFile ? folderOf(uri) : uri;

  await runner.inputs.scan();
  const likely = runner.inputs.folders.map((path) => vscode.Uri.file(path));
  if (likely.length === 1) return likely[0];
  const title = vscode.l10n.t('Run which folder of inputs?');
  if (likely.length) {
    const items = likely.map((folder) => ({ label: `$(folder) ${plainText(folderName(folder))}`, folder }));
    const browse = { label: vscode.l10n.t('Another folder…'), folder: undefined };
    const picked = await vscode.window.showQuickPick([...items, browse], { placeHolder: title });
    if (picked !== browse) return picked?.folder;
  }
  const defaultUri = foldersOnDisk().at(0)?.uri;
  return (
    await vscode.window.showOpenDialog({ title, defaultUri, canSelectFiles: false, canSelectFolders: true })
  )?.[0];
}

async function chooseSolver(workspace: string, title: string): Promise<Commands | undefined> {
  const commands = configuredCommands(workspace);
  const bundled = { label: `$(sparkle) ${vscode.l10n.t('Bundled solver')}` };
  const own = { label: `$(terminal) ${vscode.l10n.t('Your program')}`, description: describeCommands(commands) };
  const change = { label: `$(edit) ${vscode.l10n.t('Change your program…')}` };
  const set = { label: `$(terminal) ${vscode.l10n.t('Your program…')}`, description: vscode.l10n.t('set its command') };
  const locked = {
    label: `$(lock) ${vscode.l10n.t('Your program')}`,
    description: vscode.l10n.t('needs a trusted workspace'),
  };
  const trusted = commands.run.length ? [own, bundled, change] : [bundled, set];
  const items: vscode.QuickPickItem[] = vscode.workspace.isTrusted ? trusted : [bundled, locked];
  const picked = await vscode.window.showQuickPick(items, { title, placeHolder: vscode.l10n.t('Solve with') });
  if (!picked) return undefined;
  if (picked === bundled) return BUNDLED;
  return picked === change ? editCommands(workspace) : programCommands(workspace);
}

/** Whether to compute the reference after the run. Gives nothing when the question is dismissed. */
async function askReference(work: ReferenceWork): Promise<boolean | undefined> {
  const yes = {
    label: `$(sparkle) ${vscode.l10n.t('Run, then compute the reference')}`,
    description: vscode.l10n.t('about {0} more, once', formatDuration(referenceDuration(work))),
    detail: vscode.l10n.t('Your scores are then measured against the bundled solver.'),
  };
  const no = {
    label: `$(play) ${vscode.l10n.t('Run without it')}`,
    detail: vscode.l10n.t('You are not asked again for these inputs. Show Runs can compute it later.'),
  };
  const picked = await vscode.window.showQuickPick([yes, no], {
    title: vscode.l10n.t('Compute a Reference?'),
    placeHolder: describeReferenceWork(work),
  });
  return picked && picked === yes;
}

function announceSkipped({ services: { log } }: Runner, folder: vscode.Uri, { cases, broken, others }: CaseList): void {
  for (const name of others) log.info(vscode.l10n.t('Not an Event Hall input, and skipped: {0}', name));
  for (const { message } of broken) log.warn(message);
  if (!cases.length) {
    const message = `${vscode.l10n.t('{0} holds no usable Event Hall input.', folderName(folder))} ${broken[0]?.message ?? ''}`;
    notify('warning', message, commandAction(vscode.l10n.t('Generate Inputs…'), 'eventHall.generate', folder));
  } else if (broken.length) {
    const message = vscode.l10n.t('Skipped {0} of the inputs. {1}', broken.length, broken[0].message);
    notify('warning', message, { title: vscode.l10n.t('Show Log'), run: () => log.show() });
  }
}

async function chooseCases(runner: Runner, uri?: vscode.Uri): Promise<Pick<Order, 'workspace' | 'list'> | undefined> {
  const folder = await chooseFolder(runner, uri);
  if (!folder) return undefined;
  if (folder.scheme !== 'file') throw new Error(vscode.l10n.t('Run All Cases needs a folder on disk.'));
  await saveFiles(folder.fsPath);
  const reading = { location: vscode.ProgressLocation.Window, title: vscode.l10n.t('Reading inputs') };
  const list = await vscode.window.withProgress(reading, () => findCases(folder.fsPath));
  announceSkipped(runner, folder, list);
  return list.cases.length ? { workspace: workspaceOf(folder), list } : undefined;
}

export async function runAll(runner: Runner, uri?: vscode.Uri): Promise<void> {
  const chosen = await chooseCases(runner, uri);
  if (!chosen) return;
  const { workspace, list } = chosen;
  const name = folderName(vscode.Uri.file(list.folder));
  const { timeLimit } = runSettings(workspace);
  const title = vscode.l10n.t('Run All Cases: {0} ({1} × {2} s)', name, list.cases.length, timeLimit);
  const commands = await chooseSolver(workspace, plainText(title));
  if (commands) await runWithPanel(runner, { ...chosen, commands });
}

export async function sweep(runner: Runner, uri?: vscode.Uri): Promise<void> {
  const chosen = await chooseCases(runner, uri);
  const commands = chosen && (await programCommands(chosen.workspace));
  const params = commands && (await askForSweep());
  if (params) await runWithPanel(runner, { ...chosen, commands, sweep: params });
}

async function runWithPanel(runner: Runner, wish: Omit<Order, 'turn'>): Promise<void> {
  const { workspace, list, sweep } = wish;
  const title = sweep ? vscode.l10n.t('Running {0} versions', sweep.length) : vscode.l10n.t('Running cases');
  const view = await runner.runsView();
  await runner.turns.take('many', async (turn) => {
    let count: ((failed: boolean) => void) | undefined;
    let endCount = (): void => undefined;
    let runId: string | undefined;
    const follow = (event: RunEvent): void => {
      if (event.kind === 'caseEnded') count?.(event.record.verdict !== 'scored');
      if (event.kind === 'referenceStarted') endCases();
      if (event.kind !== 'runStarted') return;
      const before = runId;
      runId = event.id;
      if (before) return view.follow(before, runId);
      view.show(workspace, { runId });
      void withCount(title, list.cases.length * (sweep?.length ?? 1), (counter, cancelled) => {
        count = counter;
        cancelled.addEventListener('abort', turn.stop);
        return new Promise<void>((resolve) => (endCount = resolve));
      });
    };
    // The reference is timed by no clock, so the next run need not wait for it.
    const endCases = (): void => {
      endCount();
      turn.release();
    };
    const result = await runner.run({ ...wish, turn, reference: askReference }, follow).finally(endCases);
    if (!result) return;
    const { runs, notRun } = result;
    if (runs.length + notRun.length === 1) return runner.announce(workspace, result);
    view.show(workspace, { runId, tab: 'versions', versionIds: runs.map(({ id }) => id), notRun });
  });
}
