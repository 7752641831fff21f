// Helpers for the tests that run inside the extension host.
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { writeFiles } from './paths';

/** Writes files into a new subfolder of the workspace, and returns a function from their names to URIs. */
export function workspaceWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(vscode.workspace.workspaceFolders[0].uri.fsPath, 'case-'));
  writeFiles(folder, files);
  return (name: string) => vscode.Uri.file(join(folder, name));
}

export async function replaceText(document: vscode.TextDocument, text: string) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
  await vscode.workspace.applyEdit(edit);
}

/** Closes every editor, dropping unsaved edits. */
export async function closeEditors() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}
