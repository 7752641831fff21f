// This file is part of activation in every workspace, so it reads no more than a few short files, and only later.
import { basename, dirname, join, relative, sep } from 'node:path';
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { concernsInputFolders } from '../../core/files/catalogue';
import { isInStore } from '../../core/files/storeFolder';
import type { Analysis } from '../../extension/documents/analysis';
import { pathOf, uriOf } from '../../extension/documents/workspace';
import type { StartupServices } from '../../extension/services';

/** As deep as a file of `tools/in`. */
const THREE_LEVELS = '{*,*/*,*/*/*}';
const SETTLE_MS = 300;
const STATE_KEY = 'eventHall.inputFolders';

interface Saved {
  readonly version: 1;
  /** The folders in which inputs were opened or run. */
  readonly folders: readonly string[];
  readonly lastInput?: string;
}

export const foldersOnDisk = (): vscode.WorkspaceFolder[] =>
  (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');

/** The input that a file is, or answers. */
export const inputOf = (file?: Analysis): vscode.Uri | undefined =>
  file?.kind === 'input' ? file.uri : file?.kind === 'output' ? file.inputUri : undefined;

const isInWorkspace = (path: string): boolean => !!vscode.workspace.getWorkspaceFolder(vscode.Uri.file(path));

/** Knows which folders of the workspace hold Event Hall inputs. The key and the Testing view exist only if one does. */
export class InputFolders implements vscode.Disposable {
  /** Paths, the usual folders first. */
  folders: readonly string[] = [];
  private saved: Saved;
  /** By folder, the name of the last input that was opened or run in this window. It may lie outside the workspace. */
  private readonly seen = new Map<string, string>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly changed = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable[];
  private timer?: NodeJS.Timeout;
  /** So that an older scan never ends last. */
  private readonly inTurn = pLimit(1);
  /** Fires when the folders or the files in them may have changed. */
  readonly onDidChange = this.changed.event;

  constructor(private readonly services: StartupServices) {
    const saved = services.context.workspaceState.get<Saved>(STATE_KEY);
    this.saved = saved?.version === 1 ? saved : { version: 1, folders: [] };
    this.subscriptions = [
      this.changed,
      services.documents.onDidAnalyse(({ analysis }) => {
        const input = inputOf(analysis);
        if (input?.scheme === 'file') void this.add(input.fsPath);
      }),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.scanSoon()),
    ];
    this.timer = setTimeout(() => void this.scan());
  }

  /** The input of the last Run My Program on This Input. */
  get lastInput(): string | undefined {
    return this.saved.lastInput;
  }

  set lastInput(lastInput: string) {
    this.save({ lastInput });
  }

  /** Takes note of a file that is known to be an input. */
  async add(input: string): Promise<void> {
    const folder = dirname(input);
    if (this.seen.get(folder) === basename(input) || isInStore(input)) return;
    this.seen.set(folder, basename(input));
    if (this.folders.includes(folder)) return;
    if (isInWorkspace(folder) && !this.saved.folders.includes(folder)) {
      this.save({ folders: [...this.saved.folders, folder] });
    }
    await this.scan();
  }

  scan = (): Promise<void> =>
    this.inTurn(() => this.findFolders()).catch((error: Error) => this.services.log.error(error));

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.subscriptions, ...this.watchers.values()).dispose();
  }

  private async findFolders(): Promise<void> {
    for (const { uri } of foldersOnDisk()) {
      this.watch(uri.fsPath, THREE_LEVELS, ({ fsPath }) =>
        concernsInputFolders(relative(uri.fsPath, fsPath).split(sep)),
      );
    }
    const { catalogue } = this.services.documents.workspace;
    const usual = await Promise.all(foldersOnDisk().map(({ uri }) => catalogue.inputFoldersIn(pathOf(uri))));
    const remembered = this.saved.folders.filter(isInWorkspace);
    const folders: string[] = [];
    for (const folder of new Set([...usual.flat().map((path) => uriOf(path).fsPath), ...remembered])) {
      if (await catalogue.holdsInput(pathOf(vscode.Uri.file(folder)), this.seen.get(folder))) folders.push(folder);
    }
    for (const folder of folders) this.watch(folder, '*.{txt,in}');
    const matters = folders.length > 0 || this.folders.length > 0;
    this.folders = folders;
    const hasInputs = folders.length > 0 || this.seen.size > 0 || this.lastInput !== undefined;
    if (matters || hasInputs) await vscode.commands.executeCommand('setContext', 'eventHall.hasInputs', hasInputs);
    if (matters) this.changed.fire();
  }

  private scanSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.scan(), SETTLE_MS);
  }

  private watch(folder: string, pattern: string, matters: (uri: vscode.Uri) => boolean = () => true): void {
    const key = join(folder, pattern);
    if (this.watchers.has(key)) return;
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.file(folder), pattern),
    );
    for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
      event((uri) => matters(uri) && this.scanSoon());
    this.watchers.set(key, watcher);
  }

  private save(change: Partial<Saved>): void {
    this.saved = { ...this.saved, ...change };
    void this.services.context.workspaceState.update(STATE_KEY, this.saved);
  }
}
