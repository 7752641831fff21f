// What every run in the editor does around the sequence of run.ts: saving, building, and telling the views.
import * as vscode from 'vscode';
import { describeFailure } from '../rating/failures';
import { describeOutcome } from '../rating/wording';
import type { RunEvent } from '../events';
import { CannotStartError } from '../program/findProgram';
import { describeBuildFailure, explainBuildFailure } from '../program/shellBuild';
import { Store } from '../records/store';
import { performRun, type RunRequest, type RunResult } from '../run';
import type { Previews } from '../../extension/preview/previews';
import type { Services } from '../../extension/services';
import { notify } from '../../extension/ui/notify';
import type { RunCases } from './cases';
import type { InputFolders } from './inputFolders';
import type { RunsView } from './panel/runsView';
import { build } from './program/build';
import { changeCommandsAction } from './program/commands';
import type { Commands } from './program/proposals';
import { findNewerSource } from './program/sources';
import { Turns, type Turn } from './turns';
import { runSettings, saveFiles } from './workspace';

const STATUS_MS = 10_000;
let failedStatus: vscode.Disposable | undefined;

export const BUNDLED: Commands = { build: '', run: [] };

export interface Order extends Pick<RunRequest, 'list' | 'sweep' | 'reference' | 'computeReference'> {
  readonly workspace: string;
  readonly commands: Commands;
  readonly turn: Turn;
  /** The program was built for an earlier folder of the same request. */
  readonly isBuilt?: boolean;
}

export class Runner {
  readonly turns = new Turns(async () => {
    const message = vscode.l10n.t('Another run is under way. Its finished cases are kept if you stop it.');
    return (await vscode.window.showWarningMessage(message, vscode.l10n.t('Stop It and Run'))) !== undefined;
  });
  private readonly events = new vscode.EventEmitter<RunEvent & { readonly order: Order }>();
  /** The events of all the runs that this window starts. */
  readonly onEvent = this.events.event;

  constructor(
    readonly services: Services,
    readonly previews: Previews,
    readonly cases: RunCases,
    readonly inputs: InputFolders,
    readonly runsView: () => Promise<RunsView>,
  ) {
    services.context.subscriptions.push(this.turns);
    this.onEvent((event) => {
      if (event.kind === 'warning') services.log.warn(event.message);
      if (event.kind === 'runStarted' && event.order.commands.run.length) cases.records.refusal = undefined;
      if (event.kind === 'runStarted' || event.kind === 'runEnded') cases.records.changed(event.order.workspace);
    });
  }

  /** Gives nothing if the run was not made; the user has then been told why, or has asked for it. */
  async run(order: Order): Promise<RunResult | undefined> {
    const { workspace, list, commands, turn } = order;
    const { records } = this.cases;
    const time = Date.now();
    const refuse = (message: string): void => {
      records.refusal = { workspace, inputs: new Set(list.cases.map(({ input }) => input)), time, message };
      records.changed(workspace);
    };
    await this.inputs.add(list.cases[0].path);
    if (commands.run.length) await saveFiles(workspace);
    const request: RunRequest = {
      ...order,
      ...runSettings(workspace),
      store: new Store(workspace),
      command: commands.run,
      build: { command: commands.build, run: () => prepare(order, refuse) },
      signal: turn.signal,
    };
    let hasRun = false;
    try {
      return await performRun(request, (event) => {
        hasRun ||= event.kind === 'caseEnded';
        this.events.fire({ ...event, order });
      });
    } catch (error) {
      if (!(error instanceof CannotStartError)) throw error;
      refuse(error.message);
      // The commands are not at fault if the program was built again in the middle of the run.
      return void notify('error', error.message, ...(hasRun ? [] : [changeCommandsAction(workspace)]));
    }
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
}

/** Builds the program. Tells whether the run may begin. */
async function prepare(order: Order, refuse: (message: string) => void): Promise<boolean> {
  const { workspace, commands, turn, isBuilt } = order;
  if (!commands.run.length || isBuilt) return true;
  if (!commands.build) return warnIfStale(workspace, commands).then(() => true);
  failedStatus?.dispose();
  const ended = await withStatus(vscode.l10n.t('Building'), turn, () => build(commands.build, workspace, turn.signal));
  if (typeof ended === 'string') return ended === 'built';

  // The terminal and Problems have the details, and unlike a notification they clear themselves at the next build.
  refuse(describeBuildFailure(ended));
  failedStatus = vscode.window.setStatusBarMessage(`$(error) ${vscode.l10n.t('The build failed')}`, STATUS_MS);
  const cause = explainBuildFailure(ended);
  if (cause) notify('error', cause, changeCommandsAction(workspace));
  return false;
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
