import * as vscode from 'vscode';
import type { Disk } from '../../core/files/catalogue';
import { LIMITS } from '../../core/limits';
import { describeTooLarge } from '../../core/report/textChecks';
import { decodeText, type DecodedText, type Encoding } from '../../core/text/decode';
import { messageOf } from '../ui/notify';

/** Why a file has no text. */
export interface Unreadable {
  readonly cause: string;
  readonly missing?: boolean;
}

export interface SavedText extends DecodedText {
  readonly bytes: Uint8Array;
}

export const isUntitled = (uri: vscode.Uri): boolean => uri.scheme === 'untitled';

/** Like the editor itself, we take the disks of Windows and macOS to ignore case. A browser has no `process` to ask. */
const IGNORES_CASE = /^[a-z]:|^\\\\|^\/Users\/|\.app\/Contents\//i.test(vscode.env.appRoot);

/** The same for all spellings of one file, such as `Out/0000.txt` and `out/0000.txt` on Windows. Not a URI. */
export function fileKey({ scheme, authority, path, query }: vscode.Uri, ignoresCase = IGNORES_CASE): string {
  const place = `${scheme}://${authority}${path}`;
  return (ignoresCase && scheme === 'file' ? place.normalize().toLowerCase() : place) + (query && `?${query}`);
}

export const isSame = (a: vscode.Uri, b: vscode.Uri): boolean => fileKey(a) === fileKey(b);

/** Whether a file is `place`, or lies in it. */
export const isWithin = (uri: vscode.Uri, place: vscode.Uri): boolean =>
  `${fileKey(uri)}/`.startsWith(fileKey(place).replace(/\/?$/, '/'));

/** Where a file is after a rename of itself or of a folder above it. An untouched file is returned as it is. */
export function afterRename(uri: vscode.Uri, { files }: vscode.FileRenameEvent): vscode.Uri {
  const rename = files.find(({ oldUri }) => isWithin(uri, oldUri));
  if (!rename) return uri;
  return vscode.Uri.joinPath(rename.newUri, ...uri.path.split('/').slice(rename.oldUri.path.split('/').length));
}

/** A version from the past, as on the old side of a diff. Its problems cannot be mended. */
export const isOldVersion = ({ scheme }: vscode.Uri): boolean =>
  ['git', 'gitlens', 'vscode-local-history'].includes(scheme);

/** The file that an old version is a version of. Git names it in the query, and may add `.git` to the path. */
export function workingFileOf(uri: vscode.Uri): vscode.Uri {
  if (!isOldVersion(uri)) return uri;
  try {
    const { path } = JSON.parse(uri.query) as { path?: unknown };
    if (typeof path === 'string') return vscode.Uri.file(path);
  } catch {
    // The others have the file's own path.
  }
  return vscode.Uri.file(uri.path);
}

export const openDocumentOf = (uri: vscode.Uri): vscode.TextDocument | undefined =>
  vscode.workspace.textDocuments.find((document) => !document.isClosed && isSame(document.uri, uri));

export const visibleEditorOf = (uri: vscode.Uri): vscode.TextEditor | undefined =>
  vscode.window.visibleTextEditors.find(({ document }) => isSame(document.uri, uri));

function unreadable(error: unknown): Unreadable {
  const code = error instanceof vscode.FileSystemError ? error.code : undefined;
  if (code === 'FileNotFound' || code === 'FileNotADirectory') {
    return { cause: vscode.l10n.t('There is no such file. Check the path.'), missing: true };
  }
  return { cause: vscode.l10n.t('The file cannot be read: {0}', messageOf(error)) };
}

export type FileState = Pick<vscode.FileStat, 'mtime' | 'size'>;

/** Takes the system's own paths, and is much faster than the editor's file system. A browser has none. */
export interface LocalDisk extends Disk {
  /** Nothing for what is not a plain file, or fails for another cause than that it is missing. */
  stat(path: string): Promise<FileState | 'missing' | undefined>;
}

/** `localDisk` answers the usual cases faster. The editor's file system explains the others. */
export async function statFile(uri: vscode.Uri, localDisk?: LocalDisk): Promise<FileState | Unreadable> {
  const local = uri.scheme === 'file' ? await localDisk?.stat(uri.fsPath) : undefined;
  if (isUntitled(uri) || local === 'missing') return unreadable(vscode.FileSystemError.FileNotFound(uri));
  if (local && local.size <= LIMITS.fileBytes) return local;
  try {
    const stat = await vscode.workspace.fs.stat(uri);
    if (stat.type & vscode.FileType.Directory) return { cause: vscode.l10n.t('This is a folder, not a file.') };
    return stat.size > LIMITS.fileBytes ? { cause: describeTooLarge() } : stat;
  } catch (error) {
    return unreadable(error);
  }
}

/** As a file, a folder or an open document. */
export async function exists(uri: vscode.Uri): Promise<boolean> {
  if (openDocumentOf(uri)) return true;
  const stat = await statFile(uri);
  return !('missing' in stat);
}

/** What is on disk, whatever an editor holds. */
export async function readFile(uri: vscode.Uri): Promise<SavedText | Unreadable> {
  const stat = await statFile(uri);
  return 'cause' in stat ? stat : readCheckedFile(uri, stat);
}

/** As `readFile`, for a file that has passed `statFile`. */
export async function readCheckedFile(
  uri: vscode.Uri,
  { size }: FileState,
  localDisk?: LocalDisk,
): Promise<SavedText | Unreadable> {
  try {
    // One byte more shows a file that has grown since.
    const local = uri.scheme === 'file' ? await localDisk?.readStart(uri.fsPath, size + 1) : undefined;
    const bytes = local?.length === size ? local : await vscode.workspace.fs.readFile(uri);
    return { ...decodeText(bytes), bytes };
  } catch (error) {
    return unreadable(error);
  }
}

/** The open text, or else what is on disk. */
export async function currentText(uri: vscode.Uri): Promise<{ text: string; encoding?: Encoding } | Unreadable> {
  const document = openDocumentOf(uri);
  return document ? { text: document.getText() } : readFile(uri);
}

/** A folder's entries, and none if it cannot be read. */
export const entriesOf = (folder: vscode.Uri): Promise<[string, vscode.FileType][]> =>
  Promise.resolve(vscode.workspace.fs.readDirectory(folder)).catch(() => []);
