import * as vscode from 'vscode';
import { folderOf } from '../ui/names';
import { isUntitled } from './files';

const WHOLE_WORKSPACE = '**';

/** Reports writes on disk around a changing set of files. With no files it watches nothing. */
export class DiskWatcher implements vscode.Disposable {
  private readonly watchers = new Map<string, vscode.Disposable>();

  constructor(private readonly onChange: (uri: vscode.Uri) => void) {}

  watchOnly(files: readonly vscode.Uri[]): void {
    const folders = files.filter((file) => !isUntitled(file)).map(folderOf);
    // A folder's own watcher works outside the workspace; the workspace's sees folders come and go.
    const wanted = new Map<string, vscode.Uri | undefined>(folders.map((folder) => [folder.toString(), folder]));
    if (wanted.size > 0) wanted.set(WHOLE_WORKSPACE, undefined);

    for (const [key, watcher] of this.watchers) {
      if (wanted.has(key)) continue;
      watcher.dispose();
      this.watchers.delete(key);
    }
    for (const [key, folder] of wanted) {
      if (this.watchers.has(key)) continue;
      const watcher = vscode.workspace.createFileSystemWatcher(folder ? new vscode.RelativePattern(folder, '*') : key);
      const events = [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete];
      this.watchers.set(key, vscode.Disposable.from(watcher, ...events.map((event) => event(this.onChange))));
    }
  }

  dispose(): void {
    this.watchOnly([]);
  }
}
