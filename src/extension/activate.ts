// What runs whenever a text file is opened: the reports in the editor. The rest waits in features.ts.
import * as vscode from 'vscode';
import { keepContextKeys } from './documents/contextKeys';
import { DocumentStore } from './documents/documentStore';
import { entriesOf, type LocalDisk } from './documents/files';
import type { RecordedInputs } from './documents/recordedInputs';
import { CONVERT_COMMAND, convertToUtf8 } from './editor/convertEncoding';
import { registerEditorFeatures } from './editor/register';
import { registerExampleFiles } from './help/exampleFiles';
import { VIEW_TYPES } from './ui/viewTypes';
import type { Feature, StartupServices } from './services';
import { backupFolderOf } from './services/settings';
import { showFailure } from './ui/notify';
import { useEditorLanguage } from './ui/useEditorLanguage';

/** What an entry point may go on with. */
export interface Activated extends StartupServices {
  /** Loads the commands and panels, once. */
  readonly features: () => Promise<Required<Feature>>;
}

export function activateWith(
  context: vscode.ExtensionContext,
  loadFeatures: (services: StartupServices) => Promise<Required<Feature>>,
  localDisk?: LocalDisk,
  recordedInputs?: RecordedInputs,
): Activated {
  useEditorLanguage();
  registerExampleFiles(context);
  const log = vscode.window.createOutputChannel('Event Hall', { log: true });
  const documents = new DocumentStore(context.workspaceState, log, localDisk, recordedInputs);
  context.subscriptions.push(documents, log, keepContextKeys(documents));

  const services = { context, log, documents };
  registerEditorFeatures(context, documents);
  registerCommand(services, CONVERT_COMMAND, (uri: vscode.Uri) => convertToUtf8(context, uri));
  let loading: Promise<Required<Feature>> | undefined;
  const activated = { ...services, features: () => (loading ??= loadFeatures(services)) };
  registerFeatures(activated);
  // The distance to the best known answer is among the features.
  context.subscriptions.push(
    documents.onDidAnalyse(({ analysis }) => {
      if (analysis?.kind === 'output') activated.features().catch((error: unknown) => log.error(String(error)));
    }),
  );
  // The solve feature offers the answers that an earlier window left, so it is loaded if there are any.
  entriesOf(backupFolderOf(context))
    .then((backups) => (backups.length > 0 ? activated.features() : undefined))
    .catch((error: unknown) => showFailure(log, error));
  return activated;
}

function registerFeatures(activated: Activated): void {
  const { context, features } = activated;
  const manifest = context.extension.packageJSON as { contributes: { commands: { command: string }[] } };
  for (const { command } of manifest.contributes.commands) {
    registerCommand(activated, command, async (...args) => (await features()).commands[command](...args));
  }
  for (const viewType of Object.values(VIEW_TYPES)) {
    context.subscriptions.push(
      vscode.window.registerWebviewPanelSerializer(viewType, {
        deserializeWebviewPanel: async (panel, state) => (await features()).restorers[viewType](panel, state),
      }),
    );
  }
}

/** A command's failures are logged and shown. */
function registerCommand({ context, log }: StartupServices, id: string, run: (...args: never[]) => unknown): void {
  const guarded = async (...args: never[]): Promise<unknown> => {
    try {
      return await run(...args);
    } catch (error) {
      if (!(error instanceof vscode.CancellationError)) showFailure(log, error);
      return undefined;
    }
  };
  context.subscriptions.push(vscode.commands.registerCommand(id, guarded));
}
