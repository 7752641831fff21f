import * as vscode from 'vscode';
import { LIMITS } from '../../core/limits';
import { decodeText, type DecodedText } from '../../core/text/decode';

/** What is on disk under an open document, if that is text within the limit. */
export async function savedText(uri: vscode.Uri): Promise<DecodedText | undefined> {
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > LIMITS.fileBytes) return undefined;
    const decoded = decodeText(await vscode.workspace.fs.readFile(uri));
    return decoded.binary ? undefined : decoded;
  } catch {
    // It is untitled, or was deleted.
    return undefined;
  }
}
