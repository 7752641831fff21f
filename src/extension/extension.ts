import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { registerSolving } from './commands/registerSolving';
import { registerContextKeys } from './documents/contextKeys';
import { DocumentStore } from './documents/documentStore';
import { registerEditorFeatures } from './editor/register';
import { registerPreview } from './panels/preview/register';
import { registerRuns } from './panels/runs/register';
import type { Services } from './services';
import { SolveService } from './solving/solveService';
import { showFailure } from './ui/notify';

export function activate(context: vscode.ExtensionContext): void {
  if (vscode.l10n.bundle) l10n.config({ contents: vscode.l10n.bundle });
  const log = vscode.window.createOutputChannel('Event Hall', { log: true });
  const documents = new DocumentStore(context.workspaceState, log);
  const solving = new SolveService(log);
  context.subscriptions.push(solving, documents, log);

  const registerCommand: Services['registerCommand'] = (id, run) => {
    const guarded = async (...args: Parameters<typeof run>): Promise<unknown> => {
      try {
        return await run(...args);
      } catch (error) {
        if (!(error instanceof vscode.CancellationError)) showFailure(log, error);
        return undefined;
      }
    };
    context.subscriptions.push(vscode.commands.registerCommand(id, guarded));
  };

  const services = { context, log, documents, solving, registerCommand };
  registerContextKeys(services);
  registerSolving(services);
  registerEditorFeatures(services);
  registerPreview(services);
  registerRuns(services);
}
