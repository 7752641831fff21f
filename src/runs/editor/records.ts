// The records of runs, as the preview, the Testing view and the Runs panel all read them.
import * as vscode from 'vscode';
import { HistoryReader } from '../records/history';
import { Store } from '../records/store';

/** The command line writes records too, and a file watcher sees no process die. */
const POLL_MS = 1000;

export class Records implements vscode.Disposable {
  private readonly watched = new Map<string, { readonly reader: HistoryReader; stamp?: string }>();
  private readonly emitter = new vscode.EventEmitter<string>();
  private timer?: NodeJS.Timeout;
  /** Gives the workspace folder whose records have changed. */
  readonly onDidChange = this.emitter.event;

  /** From now on, the records of this workspace folder are watched. */
  of(workspace: string): HistoryReader {
    const entry = this.watched.get(workspace) ?? { reader: new HistoryReader(new Store(workspace)) };
    this.watched.set(workspace, entry);
    this.timer ??= setTimeout(() => void this.poll(), POLL_MS);
    return entry.reader;
  }

  /** Spares our own writes the wait for the next poll. */
  changed = (workspace: string): void => this.emitter.fire(workspace);

  dispose(): void {
    clearTimeout(this.timer);
    this.watched.clear();
  }

  private async poll(): Promise<void> {
    for (const [workspace, entry] of this.watched) {
      const before = entry.stamp;
      entry.stamp = await entry.reader.stamp().catch(String);
      if (entry.stamp !== before) this.changed(workspace);
    }
    if (this.watched.size) this.timer?.refresh();
  }
}
