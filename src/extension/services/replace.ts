// The one way in which a command replaces what a user has. Whatever it replaces, it first keeps for Recover an Answer…,
// with no conditions. If the copy cannot be made, the file stays as it is.
import * as vscode from 'vscode';
import { decodeText } from '../../core/text/decode';
import { isUntitled, openDocumentOf, readFile, statFile } from '../documents/files';
import { folderOf } from '../ui/names';
import { storeCopy, type AboutOutput } from './replacedFiles';

/** Past this, one edit of the whole text is much faster. */
const MOST_LINES_EDITED = 5000;

const { fs } = vscode.workspace;
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

export const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');
const isSameText = (a: string, b: string): boolean => withPlainLineEnds(a) === withPlainLineEnds(b);

/** The editor treats the file as read-only. Its text is as it was. */
export class ReadOnlyError extends Error {
  constructor() {
    super(vscode.l10n.t('It is read-only.'));
  }
}

/** The edits that give a document a new text. Made line by line, they leave the cursor on its day, as does their undo. */
export function editsTo(document: vscode.TextDocument, text: string): vscode.TextEdit[] {
  const lines = withPlainLineEnds(text).split('\n');
  if (lines.length !== document.lineCount || lines.length > MOST_LINES_EDITED) {
    return [vscode.TextEdit.replace(new vscode.Range(0, 0, document.lineCount, 0), text)];
  }
  return lines.flatMap((line, at) => {
    const old = document.lineAt(at);
    return old.text === line ? [] : vscode.TextEdit.replace(old.range, line);
  });
}

/** Changes an open document in one step that can be undone, and leaves the saving to the user. */
export async function editDocument(
  context: vscode.ExtensionContext,
  document: vscode.TextDocument,
  edits: vscode.TextEdit[],
  about: AboutOutput = {},
): Promise<void> {
  const { uri, version } = document;
  await storeCopy(context, uri, encode(document.getText()), about);
  if (document.version !== version) throw new Error(vscode.l10n.t('It has changed meanwhile.'));
  await applyEdits(document, edits);
}

/**
 * Writes a file, whether it is new, closed, open or edited. A text replaces another by one edit, which can be undone
 * also if the file is not open, and is saved as plain UTF-8. Bytes are written exactly.
 */
export async function replaceFile(
  context: vscode.ExtensionContext,
  uri: vscode.Uri,
  content: string | Uint8Array,
  about: AboutOutput = {},
): Promise<void> {
  const isText = typeof content === 'string';
  const exists = !('missing' in (await statFile(uri)));
  const document = openDocumentOf(uri) ?? (isText && exists ? await openIfText(uri) : undefined);
  const saved = exists ? await fs.readFile(uri) : undefined;
  if (saved) await storeCopy(context, uri, saved, about);

  const isEdited = document && (document.isDirty || isUntitled(uri));
  // A document that is behind its file could not be saved, and neither could one that shows no text.
  const isCurrent = document && saved && isSameText(document.getText(), decodeText(saved).text);
  if (document && !isCurrent) {
    // The user may go on typing while the copy is stored.
    for (let kept: number | undefined; kept !== document.version;) {
      kept = document.version;
      await storeCopy(context, uri, encode(document.getText()), { inputUri: about.inputUri });
    }
  }
  const { text, encoding } = isText ? { text: content, encoding: 'UTF-8' } : decodeText(content);
  if ((isEdited || isCurrent) && encoding !== 'other') {
    await applyEdits(document, editsTo(document, text));
    if (isUntitled(uri)) return;
    if (document.isDirty && !(await document.save())) throw new Error(vscode.l10n.t('The editor could not save it.'));
    // Saving keeps the file's encoding, which the official scorer may not be able to read.
    if (isText && (await holds(uri, text, 'UTF-8'))) return;
  }
  await fs.createDirectory(folderOf(uri));
  await fs.writeFile(uri, isText ? encode(text) : content);
}

const openIfText = (uri: vscode.Uri): Promise<vscode.TextDocument | undefined> =>
  Promise.resolve(vscode.workspace.openTextDocument(uri)).catch(() => undefined);

/**
 * No API says whether the editor treats a file as read-only, as under `files.readonlyInclude`. It takes an edit of such
 * a file all the same, but does not count that as unsaved. The edit could be neither saved nor undone, so it is taken back.
 */
async function applyEdits(document: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<void> {
  if (edits.length === 0) return;
  const { uri } = document;
  const apply = (all: vscode.TextEdit[]): Thenable<boolean> => {
    const edit = new vscode.WorkspaceEdit();
    edit.set(uri, all);
    return vscode.workspace.applyEdit(edit);
  };
  const before = document.getText();
  if (!(await apply(edits))) throw new Error(vscode.l10n.t('The editor refused the change.'));
  const after = document.getText();
  if (document.isDirty || isUntitled(uri) || after === before || (await holds(uri, after))) return;
  await apply(editsTo(document, before));
  throw new ReadOnlyError();
}

async function holds(uri: vscode.Uri, text: string, encoding?: string): Promise<boolean> {
  const file = await readFile(uri);
  return 'text' in file && (!encoding || file.encoding === encoding) && isSameText(file.text, text);
}
