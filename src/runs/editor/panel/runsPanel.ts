import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { previousRun } from '../../rating/comparison';
import { isRound, listingOf } from '../../rating/listing';
import type { RunHabits } from '../../rating/runHabits';
import type { RatedRun } from '../../rating/types';
import { compareVersions, likelyVersions } from '../../rating/versions';
import type { History, HistoryReader } from '../../records/history';
import { readHabits } from '../../records/readHabits';
import { namesIn, type Store } from '../../records/store';
import type { HostMessage, Selection, ViewMessage } from '../../page/messages';
import { notify, showFailure } from '../../../extension/ui/notify';
import { webviewOptions, webviewPage } from '../../../extension/ui/webviewPage';
import { actOnRun, confirmAndRemoveUnused, type PanelContext } from './runActions';

/** To draw after every case would take processor time from the program that is being measured. */
const SHORTEST_GAP_MS = 300;
const MAX_DAMAGE_SHOWN = 3;

export class RunsPanel {
  /** Dropped when the records change. */
  private history?: Promise<History>;
  private readonly logged = new Set<string>();
  /** Updates wait for each other, so that an older one never lands last. */
  private readonly queue = pLimit(1);
  private timer?: NodeJS.Timeout;
  /** The habits that were last asked for. `key` names the answers that they rest on. */
  private habits?: { readonly key: string; result?: RunHabits };
  private disposed = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    private readonly context: PanelContext,
    private store: Store,
    private selection: Selection = {},
  ) {
    const { extensionUri } = context.services.context;
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    panel.webview.options = webviewOptions(extensionUri);
    panel.webview.html = webviewPage(panel.webview, extensionUri, 'runs');
    panel.webview.onDidReceiveMessage((message: ViewMessage) =>
      this.receive(message).catch((error: unknown) => showFailure(context.services.log, error)),
    );
    const listener = context.cases.records.onDidChange(() => {
      this.history = undefined;
      this.timer ??= setTimeout(this.refresh, SHORTEST_GAP_MS);
    });
    panel.onDidDispose(() => {
      this.disposed = true;
      listener.dispose();
    });
  }

  isShowing = (workspace: string): boolean => this.panel.visible && workspace === this.store.workspace;

  reveal(store: Store, selection?: Selection): void {
    [this.store, this.history] = [store, undefined];
    if (selection) this.selection = { otherId: this.selection.otherId, ...selection };
    this.panel.reveal();
    this.refresh();
  }

  /** Goes on to the next run of a sweep, unless the user has chosen another. The focus stays where it is. */
  follow(from: string, to: string): void {
    if (this.selection.runId !== from) return;
    [this.selection, this.history] = [{ ...this.selection, runId: to }, undefined];
    this.refresh();
  }

  /** Sends the page what it shows. */
  private readonly refresh = (): void => {
    this.timer = undefined;
    if (this.queue.pendingCount) return;
    this.queue(async () => {
      const content = !this.disposed && this.panel.visible && (await this.pageContent());
      if (content && !this.disposed) void this.panel.webview.postMessage(content);
    }).catch(this.fail);
  };

  private get reader(): HistoryReader {
    return this.context.cases.records.of(this.store.workspace);
  }

  private read = (): Promise<History> => (this.history ??= this.reader.read());

  /** Only the selected runs travel with their cases. */
  private async pageContent(): Promise<HostMessage> {
    const { store, reader } = this;
    const { runs, damaged } = await this.read();
    for (const { message } of damaged) this.logOnce(message);
    const byId = (id?: string): RatedRun | undefined => runs.find((each) => each.id === id);
    // Without a choice the newest run of many cases is shown, and it stays when a newer one comes.
    const run = byId(this.selection.runId) ?? runs.find((each) => !isRound(each)) ?? runs.at(0);
    const selection = (this.selection = { ...this.selection, runId: this.selection.runId ?? run?.id });
    const other = selection.otherId === run?.id ? undefined : byId(selection.otherId);
    const chosen = selection.versionIds?.flatMap((id) => byId(id) ?? []);
    return {
      workspace: store.workspace,
      selection,
      listings: runs.map(listingOf),
      run: run && reader.inFull(run),
      other,
      previous: run && !other ? previousRun(runs, run) : undefined,
      versions:
        run && selection.tab === 'versions'
          ? compareVersions(chosen?.length ? chosen : likelyVersions(runs, run), selection.notRun)
          : undefined,
      habits: run && selection.tab === 'habits' ? this.habitsOf(run, other) : undefined,
      withStderr: run ? namesIn(store.stderrFolder(run.id)) : [],
      hasInputs: !run && namesIn(store.inputsFolder).length > 0,
      damage: damaged.slice(0, MAX_DAMAGE_SHOWN).map(({ message }) => message),
      damageCount: damaged.length,
      computingReference: this.context.activity.isComputingReference(store.workspace),
    };
  }

  /** Gives nothing at first, and refreshes the page when the answers have been read. */
  private habitsOf(run: RatedRun, other?: RatedRun): RunHabits | undefined {
    if (run.state === 'running') return undefined;
    const key = JSON.stringify([run.id, other?.id, other?.cases.length ?? run.cases.map(({ bestScore }) => bestScore)]);
    if (this.habits?.key === key) return this.habits.result;
    const asked: typeof this.habits = (this.habits = { key });
    readHabits(this.store, run, other, () => this.disposed || this.habits !== asked)
      .then((result) => (asked.result = result))
      .then(this.refresh, this.fail);
    return undefined;
  }

  private readonly fail = ({ message }: Error): void => {
    if (this.logOnce(message)) notify('error', vscode.l10n.t('The runs cannot be read: {0}', message));
  };

  private logOnce(message: string): boolean {
    if (this.logged.has(message)) return false;
    this.logged.add(message);
    this.context.services.log.warn(message);
    return true;
  }

  private async receive(message: ViewMessage): Promise<void> {
    if (message.kind === 'select') this.selection = message.selection;
    if (message.kind === 'select' || message.kind === 'ready') return this.refresh();
    const { store, context, reader } = this;
    const { runs } = await this.read();
    const listed = runs.find(({ id }) => id === ('runId' in message ? message.runId : this.selection.runId));
    const run = listed && reader.inFull(listed);
    const other =
      run && (runs.find((each) => each.id === this.selection.otherId && each !== listed) ?? previousRun(runs, run));
    const record = 'name' in message ? run?.cases.find(({ name }) => name === message.name) : undefined;
    switch (message.kind) {
      case 'preview':
        return (
          run && record && context.cases.show({ store, run, record }, { other, rival: message.rival, day: message.day })
        );
      case 'stderr':
        return context.cases.showStderr(vscode.Uri.file(store.outputPath(message.runId, message.name)));
      case 'runAll': {
        // The inputs of the run that is shown are the likeliest to be run again.
        const folder = run && vscode.Uri.file(resolve(store.workspace, run.folder));
        return vscode.commands.executeCommand(
          'eventHall.runAll',
          folder && existsSync(folder.fsPath) ? folder : undefined,
        );
      }
      case 'generate':
        return vscode.commands.executeCommand('eventHall.generate');
      case 'removeUnused':
        await confirmAndRemoveUnused(store);
        break;
      case 'run':
        if (run) await actOnRun(message.action, { store, run, other, runs }, context);
    }
    context.cases.records.changed(store.workspace);
  }
}
