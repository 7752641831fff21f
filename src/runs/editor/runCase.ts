// Run My Program on This Input: one round from the edited source to the answer in the preview.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { findCases, type CaseList } from '../cases';
import { storedFileOf } from '../../extension/help/exampleFiles';
import { folderName, folderOf } from '../../extension/ui/names';
import { commandAction, notify } from '../../extension/ui/notify';
import { plainText } from '../../extension/ui/plainText';
import { targetOf } from '../../extension/ui/targets';
import { pathOnDisk } from './pathOnDisk';
import { mentionOtherProgram, programCommands } from './program/commands';
import type { StoredCase } from './recordedInputs';
import { withStatus, type Runner } from './runner';
import { saveDocument, saveFiles, workspaceOf } from './workspace';

async function pickInput({ inputs }: Runner): Promise<vscode.Uri | undefined> {
  await inputs.scan();
  const lists = await Promise.all(inputs.folders.map((folder) => findCases(folder)));
  const items = lists.flatMap(({ folder, cases }) =>
    cases.map(({ name, path }) => ({
      label: plainText(name),
      description: plainText(folderName(vscode.Uri.file(folder))),
      path,
    })),
  );
  if (!items.length) {
    const message = vscode.l10n.t('No Event Hall input was found. Open one, or generate some.');
    return void notify('warning', message, commandAction(vscode.l10n.t('Generate Inputs…'), 'eventHall.generate'));
  }
  const placeHolder = vscode.l10n.t('Run your program on which input? The next time repeats it.');
  const picked = items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { placeHolder });
  return picked && vscode.Uri.file(picked.path);
}

/** An example is shown under a scheme of its own. */
function fileOf({ services }: Runner, uri: vscode.Uri): vscode.Uri | undefined {
  const path = pathOnDisk(storedFileOf(services.context, uri));
  return path === undefined ? undefined : vscode.Uri.file(path);
}

/** The input that was clicked or has the focus, else one that is on screen, else the last one. */
async function chooseInput(runner: Runner, argument: unknown): Promise<vscode.Uri | undefined> {
  const { previews, inputs, services } = runner;
  const clicked = argument instanceof vscode.Uri && argument.scheme !== 'webview-panel' ? argument : undefined;
  const meant = clicked ?? previews.focused()?.inputUri ?? targetOf(undefined);
  const inSight = [
    previews.visible()?.inputUri,
    ...vscode.window.visibleTextEditors.map(({ document }) => document.uri),
  ];
  for (const uri of [meant, ...inSight.filter((each) => each && fileOf(runner, each))]) {
    if (!uri) continue;
    if (await runner.cases.find(uri)) return uri;
    const analysis = await services.documents.analyse(uri);
    if (analysis.kind === 'input') return uri;
    if (analysis.kind === 'output') return analysis.inputUri;
    if (uri === meant && (clicked || analysis.kind === 'unpaired')) return void notify('warning', analysis.reason);
  }
  return inputs.lastInput && existsSync(inputs.lastInput) ? vscode.Uri.file(inputs.lastInput) : pickInput(runner);
}

/** For a run's case, the input as that run read it: the user's file may have been generated anew since. */
async function listOf({ cases }: Runner, chosen: vscode.Uri, stored?: StoredCase): Promise<CaseList> {
  const own = stored ? await cases.originalInput(stored) : chosen;
  if (own) return saveFiles(own.fsPath).then(() => findCases(own.fsPath));
  const { store, run, record } = stored!;
  const copy = { name: record.name, path: store.inputPath(record.input), input: record.input };
  return { folder: resolve(store.workspace, run.folder), cases: [copy], broken: [], others: [] };
}

export async function runCase(runner: Runner, argument?: unknown): Promise<void> {
  const shown = await chooseInput(runner, argument);
  if (!shown) return;
  const chosen = fileOf(runner, shown);
  if (!chosen) throw new Error(vscode.l10n.t('Save the input to disk first, so that a run can read it.'));
  const stored = await runner.cases.find(chosen);
  const workspace = stored?.store.workspace ?? workspaceOf(folderOf(chosen));
  const commands = await programCommands(workspace);
  if (!commands) return;
  await mentionOtherProgram(workspace, commands);

  await runner.turns.take('case', async (turn) => {
    await saveDocument(shown);
    const list = await listOf(runner, chosen, stored);
    runner.inputs.lastInput = list.cases[0].path;
    const title = plainText(vscode.l10n.t('Running {0}', list.cases[0].name));
    const result = await withStatus(title, turn, () => runner.run({ workspace, list, commands, turn }));
    if (result) await runner.showCase(workspace, result);
  });
}
