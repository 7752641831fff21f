import * as vscode from 'vscode';
import { worded } from '../../core/report/sentences';
import { plainDigits } from '../../core/text/characters';
import { readFile } from '../documents/files';
import { describeCause } from '../documents/reasons';

export const CONVERT_COMMAND = 'eventHall.convertToUtf8';

export async function needsConverting(uri: vscode.Uri): Promise<boolean> {
  const saved = await readFile(uri);
  return 'encoding' in saved && saved.encoding !== 'UTF-8';
}

/** Saves a document, with its unsaved edits, as plain UTF-8. */
export async function convertToUtf8(context: vscode.ExtensionContext, uri: vscode.Uri): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  const saved = await readFile(uri);
  if ('cause' in saved) throw new Error(describeCause(uri, saved.cause));
  // That would write replacement characters over what could not be read.
  if (saved.encoding === 'other') throw new Error(describeCause(uri, worded('not-utf8').message));
  const { replaceFile } = await import('../services/replace');
  await replaceFile(context, uri, plainDigits(document.isDirty ? document.getText() : saved.text));
  // Until it reads the file again, the editor would save in the old encoding.
  if (vscode.window.activeTextEditor?.document === document && !document.isDirty) {
    await vscode.commands.executeCommand('workbench.action.files.revert');
  }
}
