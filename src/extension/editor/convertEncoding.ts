import * as vscode from 'vscode';
import { worded } from '../../core/report/sentences';
import { plainDigits } from '../../core/text/characters';
import { readFile } from '../documents/files';
import { describeCause } from '../documents/reasons';
import { shortName } from '../ui/names';

export const CONVERT_COMMAND = 'eventHall.convertToUtf8';

export async function needsConverting(uri: vscode.Uri): Promise<boolean> {
  const saved = await readFile(uri);
  return 'encoding' in saved && saved.encoding !== 'UTF-8';
}

/** No edit can change how a document is stored, so this saves it and then rewrites its bytes. */
export async function convertToUtf8(uri: vscode.Uri): Promise<void> {
  const document = await vscode.workspace.openTextDocument(uri);
  // Saving would write replacement characters over what could not be read.
  const stored = await readFile(uri);
  if ('encoding' in stored && stored.encoding === 'other')
    throw new Error(describeCause(uri, worded('not-utf8').message));
  const saved = !document.isDirty || (await document.save()) ? await readFile(uri) : undefined;
  if (!saved || 'cause' in saved)
    throw new Error(vscode.l10n.t('{0} could not be saved, so it was not converted.', shortName(uri)));
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(plainDigits(saved.text)));
  // Until it reads the file again, the editor would save in the old encoding.
  if (vscode.window.activeTextEditor?.document === document && !document.isDirty) {
    await vscode.commands.executeCommand('workbench.action.files.revert');
  }
}
