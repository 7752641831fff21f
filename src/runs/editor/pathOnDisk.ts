import type * as vscode from 'vscode';

/**
 * The path by which Node reads a file, if it has one. On the desktop, the editor's own storage has a scheme of its own.
 * `fsPath` would drop the server of a network path from any scheme but `file`.
 */
export const pathOnDisk = (uri: vscode.Uri): string | undefined =>
  ['file', 'vscode-userdata'].includes(uri.scheme) ? uri.with({ scheme: 'file' }).fsPath : undefined;
