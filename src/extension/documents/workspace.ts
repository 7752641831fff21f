// The editor's files as the core sees them: the current text of each, and the catalogue of inputs.
import { LRUCache } from 'lru-cache';
import * as vscode from 'vscode';
import { Catalogue, type Disk } from '../../core/files/catalogue';
import { startOf, type InputStart } from '../../core/files/inputStart';
import type { Inputs } from '../../core/files/match';
import { nameOf } from '../../core/files/names';
import type { InputReport } from '../../core/report/types';
import type { Encoding } from '../../core/text/decode';
import {
  entriesOf,
  fileKey,
  isOldVersion,
  isSame,
  isUntitled,
  openDocumentOf,
  readCheckedFile,
  statFile,
  type FileState,
  type LocalDisk,
  type SavedText,
  type Unreadable,
} from './files';
import { FileText, type Role } from './reports';

const FILES_KEPT = 64;

/** The core works on paths. These hold the scheme too, as a workspace may have folders of several. */
export const pathOf = ({ scheme, authority, path }: vscode.Uri): string =>
  `${scheme}|${authority}|${path.replace(/\/$/, '')}`;

export function uriOf(path: string): vscode.Uri {
  const [scheme, authority, ...rest] = path.split('|');
  return vscode.Uri.from({ scheme, authority, path: rest.join('|') || '/' });
}

const diskOver = (localDisk: Disk | undefined): Disk => ({
  async list(path) {
    const folder = uriOf(path);
    if (localDisk && folder.scheme === 'file') return localDisk.list(folder.fsPath);
    const [files, folders]: string[][] = [[], []];
    for (const [name, type] of await entriesOf(folder)) (type & vscode.FileType.Directory ? folders : files).push(name);
    return { files, folders };
  },
  async readStart(path, length) {
    const uri = uriOf(path);
    if (localDisk && uri.scheme === 'file') return localDisk.readStart(uri.fsPath, length);
    if ('cause' in (await statFile(uri))) return new Uint8Array();
    return Promise.resolve(vscode.workspace.fs.readFile(uri)).catch(() => new Uint8Array());
  },
});

/** Changes when the file is written. It is empty for a file that cannot be read. */
const stampOf = (stat: FileState | Unreadable): string => ('cause' in stat ? '' : `${stat.mtime} ${stat.size}`);

type Saved = (SavedText & { readonly file: FileText }) | Unreadable;

export class Workspace {
  readonly catalogue: Catalogue;
  /** The keys of files that do not look like inputs, but that the user has had read as such. */
  readonly unusualInputs = new Set<string>();
  private readonly open = new WeakMap<vscode.TextDocument, FileText>();
  /** The last version of a document whose whole text came in one piece. */
  private readonly pastedVersions = new WeakMap<vscode.TextDocument, number>();
  private readonly saved = new LRUCache<string, { stamp: string; content: Promise<Saved> }>({ max: FILES_KEPT });

  constructor(private readonly localDisk?: LocalDisk) {
    this.catalogue = new Catalogue(diskOver(localDisk));
  }

  /** Open text counts before what is on disk. It gives the same `FileText` until the text changes. */
  async read(uri: vscode.Uri): Promise<FileText | Unreadable> {
    const document = openDocumentOf(uri);
    const open = document && this.readOpen(document);
    if (open && (!open.role || document.isDirty || !vscode.workspace.fs.isWritableFileSystem(uri.scheme))) return open;
    const saved = await this.readSaved(uri);
    // The editor keeps the document of a deleted file for a while, even after its tab is closed.
    return 'cause' in saved ? (saved.missing ? saved : (open ?? saved)) : (open ?? saved.file);
  }

  roleOf = (uri: vscode.Uri, file: FileText): Role | undefined =>
    file.role ?? (this.unusualInputs.has(fileKey(uri)) ? 'input' : undefined);

  /** How a file is stored, which an open document does not show. */
  async encodingOf(uri: vscode.Uri): Promise<Encoding | undefined> {
    const saved = await this.readSaved(uri);
    return 'cause' in saved ? undefined : saved.encoding;
  }

  /** Reads a file as an input, whatever it looks like. */
  async readInput(uri: vscode.Uri): Promise<InputReport | Unreadable> {
    const file = await this.read(uri);
    return 'cause' in file ? file : file.asInput(await this.encodingOf(uri));
  }

  /** The inputs on disk and the open ones, as an output sees them. */
  inputsAround(output: vscode.Uri): Inputs {
    const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => pathOf(uri));
    const home = vscode.workspace.getWorkspaceFolder(output)?.uri;
    const path = isUntitled(output) ? nameOf(output.path) : pathOf(output);
    const onDisk = this.catalogue.around(path, folders, home && pathOf(home));
    return {
      ...onDisk,
      read: async (path) => (isSame(uriOf(path), output) ? undefined : this.readIfInput(uriOf(path))),
      all: async () => this.withOpenInputs(await onDisk.all()),
    };
  }

  stampNow = async (uri: vscode.Uri): Promise<string> => stampOf(await statFile(uri, this.localDisk));

  /** A file's stamp when it was last read, if that was lately. */
  stampRead = (uri: vscode.Uri): string | undefined => this.saved.peek(fileKey(uri))?.stamp;

  /** A file was written, perhaps without a change of its size and time. */
  forget(uri: vscode.Uri): void {
    this.saved.delete(fileKey(uri));
    this.catalogue.forget(pathOf(uri));
  }

  /** Lines that are pasted over the whole text are no edit of it: like a rewrite on disk, they may answer any input. */
  noteChange({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const pieces = contentChanges.map(({ text }) => text.trim());
    if (pieces.some((piece) => piece.includes('\n') && piece === document.getText().trim())) {
      this.pastedVersions.set(document, document.version);
    }
  }

  private async readIfInput(uri: vscode.Uri): Promise<InputReport | undefined> {
    const file = await this.read(uri);
    return 'cause' in file || this.roleOf(uri, file) !== 'input' ? undefined : file.asInput(await this.encodingOf(uri));
  }

  /** An open input may be unsaved, or lie where the catalogue does not look. */
  private async withOpenInputs(inputs: readonly InputStart[]): Promise<readonly InputStart[]> {
    for (const document of vscode.workspace.textDocuments) {
      const [{ uri, isDirty }, path] = [document, pathOf(document.uri)];
      if (isOldVersion(uri) || this.roleOf(uri, this.readOpen(document)) !== 'input') continue;
      if (!isDirty && inputs.some((input) => input.path === path)) continue;
      const problem = (await this.readIfInput(uri))?.problem;
      if (problem) inputs = [...inputs.filter((input) => input.path !== path), startOf(path, problem)];
    }
    return inputs;
  }

  private readOpen(document: vscode.TextDocument): FileText {
    const { version, isDirty } = document;
    const former = this.open.get(document);
    if (former?.open?.version === version) return former;
    const text = document.getText();
    // An emptied scratch document is about to be used for something else.
    const formerRole = text === '' && isUntitled(document.uri) ? undefined : former?.role;
    const edited = isDirty && this.pastedVersions.get(document) !== version;
    const file = new FileText(text, { version, edited, formerRole });
    this.open.set(document, file);
    return file;
  }

  private async readSaved(uri: vscode.Uri): Promise<Saved> {
    const stat = await statFile(uri, this.localDisk);
    const [key, stamp] = [fileKey(uri), stampOf(stat)];
    const known = this.saved.get(key);
    if (stamp && known?.stamp === stamp) return known.content;
    const read = async (): Promise<Saved> => {
      if ('cause' in stat) return stat;
      const saved = await readCheckedFile(uri, stat, this.localDisk);
      // A permission or a connection may come back without a new stamp.
      if ('cause' in saved) this.saved.delete(key);
      return 'cause' in saved ? saved : { ...saved, file: new FileText(saved.text) };
    };
    const content = read();
    this.saved.set(key, { stamp, content });
    return content;
  }
}
