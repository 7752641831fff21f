import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { keepSolved as keepInWorkspace } from '../records/keepSolved';
import { Store } from '../records/store';
import type { Solve } from '../../extension/services/solveService';

/** In a workspace that keeps runs, what Solve and Improve find counts towards the best known answers too. */
export async function keepSolved({ inputUri, problem, answer }: Solve): Promise<void> {
  const folder = vscode.workspace.getWorkspaceFolder(inputUri)?.uri;
  if (!answer || folder?.scheme !== 'file' || !existsSync(new Store(folder.fsPath).root)) return;
  await keepInWorkspace(folder.fsPath, problem, answer);
}
