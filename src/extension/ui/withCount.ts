import * as vscode from 'vscode';
import { describeProgress } from '../../core/text/counts';
import { plainText } from './plainText';

const SHORTEST_GAP_MS = 100;

/** Shows a progress bar, whose Cancel aborts `cancel`. The work reports the share of it that is done. */
export async function withProgress<Result>(
  title: string,
  work: (report: (share: number, message: string) => void, cancel: AbortController) => Promise<Result>,
): Promise<Result> {
  const options = { location: vscode.ProgressLocation.Notification, title: plainText(title), cancellable: true };
  return vscode.window.withProgress(options, (progress, token) => {
    const cancel = new AbortController();
    const listener = token.onCancellationRequested(() => cancel.abort());
    let shown = 0;
    const report = (share: number, message: string): void => {
      progress.report({ increment: 100 * (share - shown), message: plainText(message) });
      shown = share;
    };
    return work(report, cancel).finally(() => void listener.dispose());
  });
}

/** A progress bar over `total` items. The work calls `count` after each. */
export function withCount<Result>(
  title: string,
  total: number,
  work: (count: (failed?: boolean) => void, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  return withProgress(title, (report, { signal }) => {
    let [done, failures] = [0, 0];
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      report(done / total, describeProgress(done, total, failures));
      timer = undefined;
    };
    const count = (failed = false): void => {
      done++;
      if (failed) failures++;
      timer ??= setTimeout(show, SHORTEST_GAP_MS);
    };
    show();
    return work(count, signal).finally(() => clearTimeout(timer));
  });
}
