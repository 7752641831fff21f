// The one stream of events of all the runs and references of this window, and what only that stream can tell.
import * as vscode from 'vscode';
import { notify } from '../../extension/ui/notify';
import { withCount } from '../../extension/ui/withCount';
import type { RunEvent, RunListener } from '../events';
import type { RunInfo } from '../rating/types';
import type { Store } from '../records/store';
import { computeReference, type ReferenceWork } from '../reference/reference';

/** The work that an event belongs to. */
interface Job {
  readonly workspace: string;
  /** When it was asked for. */
  readonly time: number;
  readonly stop: () => void;
}

export type JobEvent = RunEvent & { readonly job: Job };

export class Activity {
  private readonly events = new vscode.EventEmitter<JobEvent>();
  readonly onEvent = this.events.event;
  /** The last one, until the user's program runs again. */
  private refused?: Extract<JobEvent, { kind: 'refused' }>;
  private readonly references = new Set<Job>();

  constructor(private readonly log: vscode.LogOutputChannel) {}

  /** Gives the listener through which one piece of work reports. */
  begin(workspace: string, stop: () => void): RunListener {
    const job = { workspace, stop, time: Date.now() };
    const showReference = referenceProgress(stop);
    return (event) => {
      if (event.kind === 'warning') this.log.warn(event.message);
      if (event.kind === 'refused') this.refused = { ...event, job };
      if (event.kind === 'runStarted' && event.command.length) this.refused = undefined;
      if (event.kind === 'referenceStarted') this.references.add(job);
      if (event.kind === 'referenceEnded') this.references.delete(job);
      showReference(event);
      this.events.fire({ ...event, job });
    };
  }

  /** Why an input has no newer result than that of `run`, although the user has asked for one. */
  refusalAfter(workspace: string, input: string, run?: RunInfo): string | undefined {
    const { refused } = this;
    if (refused?.job.workspace !== workspace || !refused.cases.some((each) => each.input === input)) return undefined;
    return run && Date.parse(run.started) >= refused.job.time ? undefined : refused.message;
  }

  isComputingReference = (workspace: string): boolean =>
    [...this.references].some((job) => job.workspace === workspace);

  /** A reference that is part of no run. */
  computeReference(store: Store, work: ReferenceWork): Promise<void> {
    const controller = new AbortController();
    return computeReference(
      store,
      work,
      this.begin(store.workspace, () => controller.abort()),
      controller.signal,
    );
  }
}

/** Shows a progress bar with Cancel while a reference is computed, and then the inputs that got none. */
function referenceProgress(stop: () => void): RunListener {
  let bar: { readonly count: () => void; readonly end: () => void; readonly failures: string[] } | undefined;
  return (event) => {
    if (event.kind === 'referenceStarted') {
      void withCount(vscode.l10n.t('Computing the reference'), event.total, (count, cancelled) => {
        cancelled.addEventListener('abort', stop);
        return new Promise<void>((end) => (bar = { count, end, failures: [] }));
      });
    }
    if (event.kind === 'reference') bar?.count();
    if (event.kind === 'warning') bar?.failures.push(event.message);
    if (event.kind !== 'referenceEnded' || !bar) return;
    bar.end();
    const [count, first] = [bar.failures.length, bar.failures[0]];
    if (count)
      notify('warning', vscode.l10n.t('No reference could be computed for {0} of the inputs. {1}', count, first));
  };
}
