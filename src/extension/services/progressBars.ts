import * as vscode from 'vscode';
import type { SolveBar } from '../../view/preview/messages';
import { withProgress } from '../ui/withCount';

type Report = (share: number, message: string) => void;

interface Running {
  bar: SolveBar;
  readonly cancel: AbortController;
  notification?: { readonly report: Report; readonly close: () => void };
}

function openNotification({ bar, cancel }: Running): Running['notification'] {
  let report: Report | undefined;
  let close!: () => void;
  const closed = new Promise<void>((resolve) => (close = resolve));
  void withProgress(bar.title, (given, { signal }) => {
    report = given;
    signal.addEventListener('abort', () => cancel.abort());
    return closed;
  });
  return { report: (share, message) => report?.(share, message), close };
}

/** The progress of the solves under way. A preview that is in sight draws it, and otherwise a notification does. */
export class ProgressBars implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  /** Whether a preview shows the bars now. It is asked at each report. */
  areInSight = (): boolean => false;
  private readonly running = new Set<Running>();
  private lastId = 0;

  get all(): SolveBar[] {
    return [...this.running].map(({ bar }) => bar);
  }

  cancel(id: number): void {
    for (const { bar, cancel } of this.running) if (bar.id === id) cancel.abort();
  }

  /** Shows a bar for as long as the work takes. */
  async during<Result>(title: string, work: (report: Report, signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const running: Running = {
      bar: { id: ++this.lastId, title, message: '', share: 0 },
      cancel: new AbortController(),
    };
    const report: Report = (share, message) => {
      running.bar = { ...running.bar, share, message };
      if (this.areInSight()) running.notification = void running.notification?.close();
      else (running.notification ??= openNotification(running))?.report(share, message);
      this.changed.fire();
    };
    this.running.add(running);
    try {
      return await work(report, running.cancel.signal);
    } finally {
      running.notification?.close();
      this.running.delete(running);
      this.changed.fire();
    }
  }

  dispose(): void {
    for (const { cancel } of this.running) cancel.abort();
    this.changed.dispose();
  }
}
