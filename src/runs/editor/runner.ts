// What every run in the editor does around the sequence of run.ts: saving, and showing what happens.
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { describeFailure } from '../rating/failures';
import { describeOutcome } from '../rating/wording';
import type { RunEvent, RunListener } from '../events';
import { findUnsetName } from '../program/params';
import { explainBuildFailure } from '../program/shellBuild';
import { Store } from '../records/store';
import { performRun, type RunRequest, type RunResult } from '../run';
import type { Previews } from '../../extension/preview/previews';
import type { Services } from '../../extension/services';
import { notify, showFailure } from '../../extension/ui/notify';
import type { Activity } from './activity';
import type { RunCases } from './cases';
import type { InputFolders } from './inputFolders';
import type { RunsView } from './panel/runsView';
import { showBuilds } from './program/build';
import { changeCommandsAction } from './program/commands';
import type { Commands } from './program/proposals';
import { findNewerSource } from './program/sources';
import { Turns, type Turn } from './turns';
import { runSettings, saveFiles } from './workspace';

const STATUS_MS = 10_000;
/** After these, the views have something new to show. Other changes of the records wait for their poll. */
const MILESTONES: readonly RunEvent['kind'][] = [
  'runStarted',
  'runEnded',
  'refused',
  'referenceStarted',
  'referenceEnded',
];
let failedStatus: vscode.Disposable | undefined;

export const BUNDLED: Commands = { build: '', run: [] };

export interface Order extends Pick<RunRequest, 'list' | 'sweep' | 'reference' | 'isBuilt'> {
  readonly workspace: string;
  readonly commands: Commands;
  readonly turn: Turn;
}

export class Runner {
  // Modal, because a notification can be ignored, and the Testing view would wait for its answer for ever.
  readonly turns = new Turns(async () => {
    const options = { modal: true, detail: vscode.l10n.t('Its finished cases are kept if you stop it.') };
    const stop = vscode.l10n.t('Stop It and Run');
    return (await vscode.window.showWarningMessage(vscode.l10n.t('Another run is under way.'), options, stop)) === stop;
  });

  /** By workspace folder, while its records have a run under way. */
  private readonly pauses = new Map<string, vscode.Disposable>();
  /** So that an older look at the records never ends last. */
  private readonly inOrder = pLimit(1);

  constructor(
    readonly services: Services,
    readonly previews: Previews,
    readonly cases: RunCases,
    readonly inputs: InputFolders,
    readonly activity: Activity,
    readonly runsView: () => Promise<RunsView>,
  ) {
    services.context.subscriptions.push(this.turns);
    activity.onEvent(({ kind, job }) => MILESTONES.includes(kind) && cases.records.changed(job.workspace));
    cases.onDidChange((workspace) =>
      this.pauseForOtherRuns(workspace).catch((error: Error) => services.log.error(error)),
    );
  }

  /** Gives nothing if the run was not made; the user has then been told why, or has asked for it. */
  async run(order: Order, follow?: RunListener): Promise<RunResult | undefined> {
    const { workspace, list, commands, turn } = order;
    const listeners = [
      this.activity.begin(workspace, turn.stop),
      showBuilds(workspace, turn.stop, (error) => showFailure(this.services.log, error)),
      showStatus(order),
      follow,
    ];
    const emit: RunListener = (event) => listeners.forEach((listener) => listener?.(event));
    await this.inputs.add(list.cases[0].path);
    const unset = findUnsetName(commands.run, commands.build, order.sweep);
    if (unset) {
      const message = vscode.l10n.t(
        '{0} in your command gets no value. Sweep {1}, or write a value in its place.',
        `{${unset}}`,
        unset,
      );
      emit({ kind: 'refused', message, cases: list.cases });
      return undefined;
    }
    if (commands.run.length) await saveFiles(workspace);
    if (commands.run.length && !commands.build && !order.isBuilt) await warnIfStale(workspace, commands);
    const request: RunRequest = {
      ...order,
      ...runSettings(workspace),
      store: new Store(workspace),
      command: commands.run,
      build: commands.build || undefined,
      signal: turn.signal,
    };
    // The yardstick's search would take a core from the program that is being timed.
    const pause = this.services.yardstick.pause();
    return performRun(request, emit).finally(() => void pause.dispose());
  }

  /** Puts the one case of a run in the preview, unless the run was stopped before it had ended. */
  async showCase(workspace: string, { run }: RunResult): Promise<void> {
    if (run.cases.length) await this.cases.show({ store: new Store(workspace), run, record: run.cases[0] });
  }

  /** Says how a run of several cases went, unless the Runs panel shows that. */
  async announce(workspace: string, { run, previous }: RunResult): Promise<void> {
    const view = await this.runsView();
    const showRuns = { title: vscode.l10n.t('Show Runs'), run: () => view.show(workspace, { runId: run.id }) };
    const actions = view.isShowing(workspace) ? [] : [showRuns];
    const failures = run.cases.filter(({ verdict }) => verdict !== 'scored');
    if (run.state === 'finished' && run.command.length && failures.length === run.cases.length) {
      const message = vscode.l10n.t('No case was scored. {0}: {1}', failures[0].name, describeFailure(failures[0]));
      return notify('error', message, ...actions, changeCommandsAction(workspace));
    }
    const outcome = describeOutcome(run, previous ? [run, previous] : [run]);
    if (actions.length) notify(failures.length ? 'warning' : 'info', outcome, ...actions);
  }

  /** The yardstick also waits for a run of the command line, or of another window. */
  private pauseForOtherRuns = (workspace: string): Promise<void> =>
    this.inOrder(async () => {
      const runs = await this.cases.records.of(workspace).list([]);
      const before = this.pauses.get(workspace);
      this.pauses.delete(workspace);
      if (runs.some(({ state }) => state === 'running')) this.pauses.set(workspace, this.services.yardstick.pause());
      before?.dispose();
    });
}

/** Shows that the program is being built, and why it does not run. */
function showStatus({ workspace, turn }: Order): RunListener {
  let endBuilding = (): void => undefined;
  let hasBuildFailed = false;
  let hasRun = false;
  return (event) => {
    if (event.kind === 'buildStarted') {
      failedStatus?.dispose();
      const ended = new Promise<void>((resolve) => (endBuilding = resolve));
      void withStatus(vscode.l10n.t('Building'), turn, () => ended);
    }
    if (event.kind === 'buildEnded') {
      endBuilding();
      if (typeof event.result === 'string') return;
      // The terminal and Problems have the details, and unlike a notification they clear themselves at the next build.
      hasBuildFailed = true;
      failedStatus = vscode.window.setStatusBarMessage(`$(error) ${vscode.l10n.t('The build failed')}`, STATUS_MS);
      const cause = explainBuildFailure(event.result);
      if (cause) notify('error', cause, changeCommandsAction(workspace));
    }
    hasRun ||= event.kind === 'caseEnded';
    if (event.kind !== 'refused' || hasBuildFailed) return;
    // The commands are not at fault if the program changed in the middle of the run.
    notify('error', event.message, ...(hasRun ? [] : [changeCommandsAction(workspace)]));
  };
}

async function warnIfStale(workspace: string, commands: Commands): Promise<void> {
  const stale = await findNewerSource(workspace, commands.run);
  if (!stale) return;
  const message = vscode.l10n.t(
    '{0} is newer than {1}, so this run may use an old program. A build command would build it before each run.',
    stale.source,
    stale.program,
  );
  notify('warning', message, { ...changeCommandsAction(workspace), title: vscode.l10n.t('Set Build Command…') });
}

/** Progress in the status bar, where it covers nothing. A click on it offers Cancel. */
export async function withStatus<Result>(title: string, turn: Turn, work: () => Promise<Result>): Promise<Result> {
  return vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title, cancellable: true },
    (_, token) => {
      token.onCancellationRequested(turn.stop);
      return work();
    },
  );
}
