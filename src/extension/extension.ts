// The entry point in Node: the desktop editor, and remote windows.
import type * as vscode from 'vscode';
import { isInStore } from '../core/files/storeFolder';
import { localDisk } from '../disk/localDisk';
import { activateWith } from './activate';
import type { RecordedInputs } from './documents/recordedInputs';
import { InputFolders } from '../runs/editor/inputFolders';
import type { Feature, StartupServices } from './services';

export function activate(context: vscode.ExtensionContext): void {
  // The build puts what is imported here in a bundle of its own, to keep activation short.
  async function loadFeatures(services: StartupServices): Promise<Required<Feature>> {
    const { createFeatures } = await import('./features');
    const { nodeHost } = await import('../threads/node/host');
    const { runsFeature } = await import('../runs/editor/feature');
    return createFeatures(services, nodeHost, runsFeature(inputs));
  }
  const recordedInputs: RecordedInputs = {
    holds: ({ scheme, path }) => scheme === 'file' && isInStore(path),
    inputOf: async (uri) => (await import('../runs/editor/recordedInputs')).recordedInputOf(activated.documents, uri),
  };
  const activated = activateWith(context, loadFeatures, localDisk, recordedInputs);
  const inputs = new InputFolders(activated);
  // The Testing view is among the features, which a workspace without inputs never has to load.
  context.subscriptions.push(inputs, inputs.onDidChange(activated.features));
}
