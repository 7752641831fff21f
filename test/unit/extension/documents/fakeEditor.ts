// A stand-in for the part of `vscode` that `src/extension/documents` uses, on real files. Import it before them.
// It has no file watcher unless a test fires `events.diskWrite`, as on a system where the editor has none.
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import Module from 'node:module';
import { join, posix } from 'node:path';
import { URI, Utils } from 'vscode-uri';
import { temporaryFolder, writeFiles } from '../../../support/paths';

class Disposable {
  constructor(readonly dispose) {}
  static from = (...all) => new Disposable(() => all.forEach((each) => each.dispose()));
}

class EventEmitter {
  private readonly listeners = new Set<(value) => void>();
  event = (listener) => (this.listeners.add(listener), new Disposable(() => this.listeners.delete(listener)));
  fire = (value) => [...this.listeners].forEach((listener) => listener(value));
  dispose = () => this.listeners.clear();
}

class FileSystemError extends Error {
  code = 'FileNotFound';
  static FileNotFound = () => new FileSystemError();
}

const asEditorError = (error) => Promise.reject(/ENOENT|ENOTDIR/.test(error.code) ? new FileSystemError() : error);
const typeOf = (entry) => (entry.isDirectory() ? 2 : 1);
const names = ['open', 'change', 'save', 'close', 'rename', 'delete', 'diskWrite', 'never'] as const;
export const events = Object.fromEntries(names.map((name) => [name, new EventEmitter()]));
export const watchers = new Set();

const workspace = {
  workspaceFolders: [],
  textDocuments: [],
  getWorkspaceFolder: (uri) =>
    workspace.workspaceFolders.find((folder) => `${uri}/`.toLowerCase().startsWith(`${folder.uri}/`.toLowerCase())),
  asRelativePath: (uri) => posix.relative(workspace.workspaceFolders[0].uri.path.toLowerCase(), uri.path.toLowerCase()),
  onDidOpenTextDocument: events.open.event,
  onDidChangeTextDocument: events.change.event,
  onDidSaveTextDocument: events.save.event,
  onDidCloseTextDocument: events.close.event,
  onDidRenameFiles: events.rename.event,
  onDidDeleteFiles: events.delete.event,
  createFileSystemWatcher() {
    const listeners = [];
    const onDidChange = (listener) => listeners.push(events.diskWrite.event(listener));
    const dispose = () => (watchers.delete(watcher), Disposable.from(...listeners).dispose());
    const watcher = { onDidChange, onDidCreate: events.never.event, onDidDelete: events.never.event, dispose };
    watchers.add(watcher);
    return watcher;
  },
  fs: {
    isWritableFileSystem: (scheme) => (scheme === 'file' ? true : undefined),
    async stat(uri) {
      if (uri.scheme !== 'file') throw new Error('No file system has this scheme.');
      const stats = await stat(uri.fsPath).catch(asEditorError);
      return { type: typeOf(stats), mtime: stats.mtime.getTime(), size: stats.size };
    },
    readFile: (uri) => readFile(uri.fsPath).catch(asEditorError),
    readDirectory: async (uri) =>
      (await readdir(uri.fsPath, { withFileTypes: true })).map((entry) => [entry.name, typeOf(entry)]),
  },
};

export const Uri = Object.assign(URI, { joinPath: Utils.joinPath });
const l10n = { t: (text, ...args) => text.replace(/\{(\d+)\}/g, (_, at) => args[at]) };
const vscode = { Uri, Disposable, EventEmitter, FileSystemError, FileType: { Directory: 2 }, l10n, workspace };
const load = Module._load;
Module._load = (name, ...rest) =>
  name === 'vscode' ? { ...vscode, env: { appRoot: __dirname } } : load(name, ...rest);

/** Opens a document. One with a text of its own, such as an untitled one, needs no file. */
export function open(uri, text = readFileSync(uri.fsPath, 'utf8')) {
  const change = (newText, isDirty) => {
    text = newText;
    Object.assign(document, { isDirty, version: document.version + 1 });
    events.change.fire({ document, contentChanges: [{ text: '' }] });
  };
  const document = {
    uri,
    version: 1,
    isDirty: uri.scheme === 'untitled',
    getText: () => text,
    type: (newText) => change(newText, true),
    /** As a program writes the file, and the editor then reloads it. */
    rewrite(newText) {
      writeFiles('', { [uri.fsPath]: newText });
      change(newText, false);
    },
    save() {
      writeFiles('', { [uri.fsPath]: text });
      document.isDirty = false;
      events.save.fire(document);
    },
    close() {
      workspace.textDocuments = workspace.textDocuments.filter((each) => each !== document);
      events.close.fire(document);
    },
  };
  workspace.textDocuments.push(document);
  events.open.fire(document);
  return document;
}

export function rename(oldUri, newUri) {
  renameSync(oldUri.fsPath, newUri.fsPath);
  events.rename.fire({ files: [{ oldUri, newUri }] });
}

/** Opens a new workspace, and returns a function from names to URIs. */
export function workspaceWith(files) {
  const folder = temporaryFolder();
  writeFiles(folder, files);
  // Parsed, so that a drive letter is spelt as the editor spells it.
  const uriOf = (name) => URI.parse(URI.file(join(folder, name)).toString());
  workspace.workspaceFolders = [{ uri: uriOf('') }];
  return uriOf;
}

export function closeWorkspace() {
  workspace.textDocuments = [];
  for (const { uri } of workspace.workspaceFolders.splice(0)) rmSync(uri.fsPath, { recursive: true, maxRetries: 5 });
}
