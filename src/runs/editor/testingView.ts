// The inputs in VS Code's Testing view, and the runs that start there.
import { join } from 'node:path';
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { isInStore } from '../../core/files/storeFolder';
import { findCases, type CaseList } from '../cases';
import type { Version } from '../events';
import { isSource } from '../program/sources';
import { showFailure } from '../../extension/ui/notify';
import type { JobEvent } from './activity';
import { editCommands, programCommands } from './program/commands';
import { BUNDLED, type Runner } from './runner';
import { TestRows } from './testRows';
import type { RunKind, Turn } from './turns';
import { saveFiles, workspaceOf } from './workspace';

/** Save All saves one file after another, and should give one run. */
const SAVES_SETTLE_MS = 200;

export class TestingView implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('eventHall', 'Event Hall');
  private readonly program: vscode.TestRunProfile;
  private readonly bundled: vscode.TestRunProfile;
  private readonly rows: TestRows;
  private readonly subscriptions: vscode.Disposable[];
  private readonly queue = pLimit(1);
  /** The run under way, if it was started elsewhere. It shows here too, so that the view's keys can repeat it. */
  private otherRun?: vscode.TestRun;
  private version: Version = { command: [] };
  /** The inputs are read only once VS Code has asked for them. */
  private isWanted = false;

  constructor(private readonly runner: Runner) {
    const { controller } = this;
    const { inputs, cases, activity } = runner;
    const { Run } = vscode.TestRunProfileKind;
    const handle = (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> | void => {
      const isOneCase = request.include?.length === 1 && request.include[0].parent !== undefined;
      return request.continuous ? this.watch(request, token) : this.run(request, token, isOneCase ? 'case' : 'many');
    };
    this.program = controller.createRunProfile(vscode.l10n.t('Your program'), Run, handle, true, undefined, true);
    this.program.configureHandler = () => void editCommands(workspaceOf(vscode.Uri.file(inputs.folders[0])));
    this.bundled = controller.createRunProfile(vscode.l10n.t('Bundled solver'), Run, handle, false);
    this.rows = new TestRows(controller, cases.records, activity, (items) => this.createTestRun(items, this.program));
    controller.refreshHandler = () => inputs.scan();
    controller.resolveHandler = () => {
      this.isWanted = true;
      return this.refresh();
    };
    this.subscriptions = [
      activity.onEvent((event) => this.inOrder(() => this.follow(event))),
      cases.onDidChange(() => this.inOrder(() => this.rows.update())),
      vscode.workspace.onDidSaveTextDocument(({ uri }) => isSource(uri.fsPath) && controller.invalidateTestResults()),
      controller,
    ];
  }

  refresh = (): Promise<void> =>
    this.inOrder(async () => {
      if (!this.isWanted) return;
      this.rows.replace(await Promise.all(this.runner.inputs.folders.map((folder) => findCases(folder))));
      await this.rows.update();
    });

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** The rows change one step at a time, so that an older result never lands last. */
  private inOrder = (step: () => unknown): Promise<void> =>
    this.queue(async () => void (await step())).catch((error: Error) => this.runner.services.log.warn(error.message));

  private createTestRun = (items: vscode.TestItem[], profile: vscode.TestRunProfile): vscode.TestRun =>
    this.controller.createTestRun(new vscode.TestRunRequest(items, [], profile));

  private async follow(event: JobEvent): Promise<void> {
    if (event.kind === 'runStarted' && this.runner.inputs.folders.includes(event.folder)) {
      if (isInStore(event.cases[0].path)) return;
      this.version = event;
      this.rows.begin({ cases: event.cases, broken: [] }, (items) => {
        this.otherRun = this.createTestRun(items, event.command.length ? this.program : this.bundled);
        this.otherRun.token.onCancellationRequested(event.job.stop);
        return this.otherRun;
      });
    } else if (event.kind === 'caseStarted') this.rows.started(event.case.path);
    else if (event.kind === 'caseEnded') this.rows.ended(event.case.path, event.record, this.version);
    else if (event.kind === 'runEnded' && this.otherRun) {
      await this.end(this.otherRun);
      this.otherRun = undefined;
    }
  }

  private end = (testRun: vscode.TestRun): Promise<void> => this.rows.update(testRun).finally(() => testRun.end());

  private watch(request: vscode.TestRunRequest, token: vscode.CancellationToken): void {
    const { include, exclude, profile } = request;
    // VS Code adds the runs of one request together, and a failure in any of them would stay.
    const run = (): Promise<void> =>
      this.run(new vscode.TestRunRequest(include, exclude, profile, true), token, request);
    let timer: NodeJS.Timeout | undefined;
    const listener = vscode.workspace.onDidSaveTextDocument(({ uri: { scheme, fsPath } }) => {
      if (scheme !== 'file' || isInStore(fsPath) || !(isSource(fsPath) || this.rows.has(fsPath))) return;
      clearTimeout(timer);
      timer = setTimeout(() => void run(), SAVES_SETTLE_MS);
    });
    token.onCancellationRequested(() => listener.dispose());
  }

  /** The cases that a request asks for, folder by folder, as they are on disk now. */
  private async listsOf({ include, exclude = [] }: vscode.TestRunRequest): Promise<CaseList[]> {
    const idsOf = (items: readonly vscode.TestItem[]): Set<string> => new Set(items.map(({ id }) => id));
    const [included, excluded] = [include && idsOf(include), idsOf(exclude)];
    const folders = include ? idsOf(include.map((item) => item.parent ?? item)) : this.runner.inputs.folders;
    const lists: CaseList[] = [];
    for (const folder of folders) {
      if (excluded.has(folder)) continue;
      const isIncluded = (path: string): boolean => !included || included.has(folder) || included.has(path);
      await saveFiles(folder);
      lists.push(
        await findCases(folder, (name) => isIncluded(join(folder, name)) && !excluded.has(join(folder, name))),
      );
    }
    return lists;
  }

  private run(request: vscode.TestRunRequest, token: vscode.CancellationToken, kind: RunKind): Promise<void> {
    return this.runner.turns.take(kind, async (turn) => {
      if (token.isCancellationRequested) return;
      const testRun = this.controller.createTestRun(request);
      const listeners = [token, testRun.token].map((each) => each.onCancellationRequested(turn.stop));
      await this.runLists(request, testRun, turn).catch((error) => showFailure(this.runner.services.log, error));
      vscode.Disposable.from(...listeners).dispose();
      await this.inOrder(() => this.end(testRun));
    });
  }

  private async runLists(request: vscode.TestRunRequest, testRun: vscode.TestRun, turn: Turn): Promise<void> {
    const { runner } = this;
    const built = new Set<string>();
    for (const list of await this.listsOf(request)) {
      await this.inOrder(() => this.rows.begin(list, () => testRun));
      if (!list.cases.length) continue;
      const workspace = workspaceOf(vscode.Uri.file(list.folder));
      const commands = request.profile === this.bundled ? BUNDLED : await programCommands(workspace);
      const result = commands && (await runner.run({ workspace, list, commands, turn, isBuilt: built.has(workspace) }));
      if (!result) return;
      built.add(workspace);
      if (request.continuous) continue;
      await (list.cases.length === 1 ? runner.showCase(workspace, result) : runner.announce(workspace, result));
    }
  }
}
