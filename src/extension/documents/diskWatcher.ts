import { unwatchFile, watchFile } from 'node:fs';
import * as vscode from 'vscode';

const POLL_MS = 500;

/**
 * Reports writes to a changing set of files. The workspace's watcher is prompt, but misses files outside the workspace,
 * excluded ones, and on Linux those in nested folders made in one go; so each file is polled as well.
 */
export class DiskWatcher implements vscode.Disposable {
  private workspaceWatcher?: vscode.Disposable;
  private readonly polled = new Map<string, () => void>();

  constructor(private readonly onChange: (uri: vscode.Uri) => void) {}

  watchOnly(files: readonly vscode.Uri[]): void {
    if (files.length > 0) this.workspaceWatcher ??= this.watchWorkspace();
    else {
      this.workspaceWatcher?.dispose();
      this.workspaceWatcher = undefined;
    }

    const wanted = new Map(files.filter(({ scheme }) => scheme === 'file').map((uri) => [uri.fsPath, uri]));
    for (const [path, listener] of this.polled) {
      if (wanted.has(path)) continue;
      unwatchFile(path, listener);
      this.polled.delete(path);
    }
    for (const [path, uri] of wanted) {
      if (this.polled.has(path)) continue;
      const listener = (): void => this.onChange(uri);
      watchFile(path, { interval: POLL_MS, persistent: false }, listener);
      this.polled.set(path, listener);
    }
  }

  dispose(): void {
    this.watchOnly([]);
  }

  private watchWorkspace(): vscode.Disposable {
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    const events = [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete];
    return vscode.Disposable.from(watcher, ...events.map((event) => event(this.onChange)));
  }
}
