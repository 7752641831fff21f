import * as vscode from 'vscode';

/** `tools/in/`. The slash keeps a folder called `in` from reading as a word. */
export function folderName(folder: vscode.Uri): string {
  const root = vscode.workspace.getWorkspaceFolder(folder);
  return `${root?.uri.path === folder.path ? root.name : vscode.workspace.asRelativePath(folder)}/`;
}
