import * as vscode from 'vscode';
import type { DocumentStore } from '../documents/documentStore';
import { isOldVersion } from '../documents/files';
import { diagnosticsOf } from './diagnostics';
import { FileProviders } from './fileProviders';
import { announceNewInputs } from './pairingViews';
import { StatusBar } from './statusBar';

/** Puts each open input's and output's report into the editor, and keeps it current. */
export function registerEditorFeatures(context: vscode.ExtensionContext, documents: DocumentStore): void {
  const diagnostics = vscode.languages.createDiagnosticCollection('eventHall');
  const statusBar = new StatusBar(documents);
  const providers = new Map<vscode.TextDocument, FileProviders>();

  const listener = documents.onDidAnalyse(({ document, analysis }) => {
    // An old version's problems would stand in the Problems view beside those of the file.
    const found = analysis && !isOldVersion(document.uri) ? diagnosticsOf(analysis, document) : undefined;
    if (found) diagnostics.set(document.uri, found);
    else if (diagnostics.has(document.uri)) diagnostics.delete(document.uri);

    if (providers.get(document)?.kind !== analysis?.kind) {
      providers.get(document)?.dispose();
      providers.delete(document);
      if (analysis && analysis.kind !== 'other')
        providers.set(document, new FileProviders(document, analysis.kind, documents));
    }
    if (analysis) providers.get(document)?.refresh(analysis);
    if (document === vscode.window.activeTextEditor?.document) void statusBar.refresh();
  });

  context.subscriptions.push(diagnostics, statusBar, listener, announceNewInputs(documents), {
    dispose: () => providers.forEach((registered) => registered.dispose()),
  });
}
