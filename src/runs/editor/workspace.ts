// The workspace folder of a run: which one it is, its settings, and its unsaved files.
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { isInside } from '../program/sources';
import { pickThreads } from '../../threads/host';
import { nodeHost } from '../../threads/node/host';
import { threadsSetting, timeLimitSetting } from '../../extension/services/settings';
import { shortName } from '../../extension/ui/names';
import { foldersOnDisk } from './inputFolders';

const OTHER_SAVE_MS = 5000;
const POLL_MS = 20;

/** The folder that keeps the runs of a folder of inputs, and in which the user's program starts. */
export const workspaceOf = (folder: vscode.Uri): string =>
  (vscode.workspace.getWorkspaceFolder(folder) ?? foldersOnDisk().at(0))?.uri.fsPath ?? dirname(folder.fsPath);

export function runSettings(workspace: string): { readonly timeLimit: number; readonly jobs: number } {
  const scope = vscode.Uri.file(workspace);
  return { timeLimit: timeLimitSetting(scope), jobs: pickThreads(nodeHost, threadsSetting(scope)) };
}

/** VS Code also saves before a test run. Our save then reports a failure, although the file is saved a moment later. */
async function save(document: vscode.TextDocument): Promise<boolean> {
  if (await document.save()) return true;
  for (let waited = 0; document.isDirty && waited < OTHER_SAVE_MS; waited += POLL_MS) await sleep(POLL_MS);
  return !document.isDirty;
}

async function saveWhere(isMeant: (uri: vscode.Uri) => boolean): Promise<void> {
  for (const document of vscode.workspace.textDocuments) {
    if (!document.isDirty || !isMeant(document.uri) || (await save(document))) continue;
    throw new Error(vscode.l10n.t('{0} could not be saved, so nothing was run.', shortName(document.uri)));
  }
}

/** Saves the edited files at or under a path, so that a run reads what the user sees. */
export const saveFiles = (path: string): Promise<void> =>
  saveWhere(({ scheme, fsPath }) => scheme === 'file' && isInside(path, fsPath));

export const saveDocument = (uri: vscode.Uri): Promise<void> => saveWhere((each) => String(each) === String(uri));
