import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { formatPlan } from '../../core/text/format';
import { keepAnswer } from '../records/answers';
import { keepInput } from '../records/inputs';
import { Store } from '../records/store';
import type { Solve } from '../../extension/services/solveService';

/** In a workspace that keeps runs, what Solve and Improve find counts towards the best known answers too. */
export async function keepSolved({ inputUri, problem, answer }: Solve): Promise<void> {
  const folder = vscode.workspace.getWorkspaceFolder(inputUri)?.uri;
  const store = folder?.scheme === 'file' ? new Store(folder.fsPath) : undefined;
  if (!answer || !store || !existsSync(store.root)) return;
  await keepAnswer(store, await keepInput(store, problem), { text: formatPlan(answer.plan), score: answer.score });
}
