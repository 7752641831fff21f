// Shows a run's builds as tasks, so that their output is in the terminal and their errors are in Problems.
import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import * as vscode from 'vscode';
import type { RunEvent, RunListener } from '../../events';
import { describeBuildFailure } from '../../program/shellBuild';
import { withWorkspacePaths } from './buildPaths';

/**
 * All but the last are in our manifest. They tell relative from absolute paths by pattern and not by `autoDetect`,
 * which looks at the disk, and loses its problems when that takes more than 100 ms after the task's end.
 */
const PROBLEM_MATCHERS = [
  '$eventHall-gcc',
  '$eventHall-gcc-absolute',
  '$eventHall-rustc',
  '$eventHall-go',
  '$msCompile',
];
const CTRL_C = '\x03';
/** How long a task is waited for after its build. One that VS Code has never started never ends. */
const TASK_END_MS = 10_000;
/** VS Code says that a terminal failed to launch if it fails within half a second. */
const LAUNCH_MS = 600;

/** A task must have ended, or the next would be refused as a second instance. */
const inTurn = pLimit(1);

/**
 * Shows one build, which does not wait for VS Code to open it. VS Code's own shell task would take the user's default
 * shell, and then a command with `&&` or quotes would work for one user and not for the next.
 */
class BuildTerminal implements vscode.Pseudoterminal {
  private readonly written = new vscode.EventEmitter<string>();
  private readonly closed = new vscode.EventEmitter<number>();
  readonly onDidWrite = this.written.event;
  readonly onDidClose = this.closed.event;
  /** What was written before the terminal opened. */
  private backlog: string[] | undefined = [];
  private launched?: Promise<void>;
  private exitCode?: number;
  private onEnd = (): void => undefined;
  readonly ended = new Promise<void>((resolve) => (this.onEnd = resolve));

  constructor(private readonly stop: () => void) {}

  write(line: string): void {
    if (this.backlog) this.backlog.push(line);
    else this.written.fire(`${line}\r\n`);
  }

  end(exitCode: number): void {
    this.exitCode = exitCode;
    if (!this.backlog) void Promise.resolve(exitCode && this.launched).then(() => this.closed.fire(exitCode));
    this.onEnd();
  }

  open(): void {
    // Rerun Last Task opens it a second time.
    const lines = this.backlog ?? [
      vscode.l10n.t('Event Hall builds at the start of a run. Run your program to build it again.'),
    ];
    this.backlog = undefined;
    this.launched = sleep(LAUNCH_MS);
    for (const line of lines) this.write(line);
    if (this.exitCode !== undefined) this.end(this.exitCode);
  }

  close(): void {
    if (this.exitCode === undefined) this.stop();
  }

  handleInput(keys: string): void {
    if (keys.includes(CTRL_C)) this.close();
  }
}

/** The terminal comes to the front only when the build fails, and never takes the focus. */
async function showAsTask(terminal: BuildTerminal, workspace: string): Promise<void> {
  const execution = new vscode.CustomExecution(() => Promise.resolve(terminal));
  const folder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(workspace));
  const scope = folder ?? vscode.TaskScope.Workspace;
  const name = vscode.l10n.t('Build');
  // The matchers find a file by its path from the workspace folder.
  const task = new vscode.Task({ type: 'eventHall' }, scope, name, 'Event Hall', execution, folder && PROBLEM_MATCHERS);
  task.presentationOptions = {
    reveal: vscode.TaskRevealKind.Silent,
    panel: vscode.TaskPanelKind.Dedicated,
    focus: false,
    echo: false,
    clear: true,
    showReuseMessage: false,
  };
  let listener: vscode.Disposable | undefined;
  await new Promise<void>((resolve, reject) => {
    listener = vscode.tasks.onDidEndTask((event) => event.execution.task.definition.type === 'eventHall' && resolve());
    void terminal.ended.then(() => setTimeout(resolve, TASK_END_MS));
    vscode.tasks.executeTask(task).then(undefined, reject);
  }).finally(() => void listener?.dispose());
}

function endOf(result: Extract<RunEvent, { kind: 'buildEnded' }>['result']): { text?: string; exitCode: number } {
  if (result === 'built') return { exitCode: 0 };
  // Any other code would bring the terminal to the front.
  if (result === 'stopped') return { text: vscode.l10n.t('The build was stopped.'), exitCode: 0 };
  return { text: describeBuildFailure(result), exitCode: result.exitCode };
}

/**
 * Of a sweep's builds, only the first and one that fails are shown. VS Code saves all files before each task, and so
 * would change the program of a user who goes on typing.
 */
export function showBuilds(workspace: string, stop: () => void, onError: (error: Error) => void): RunListener {
  let build: { readonly command: string; readonly terminal: BuildTerminal; readonly isFirst: boolean } | undefined;
  const show = (terminal: BuildTerminal): void => void inTurn(() => showAsTask(terminal, workspace)).catch(onError);
  return (event) => {
    if (event.kind === 'buildStarted') {
      build = { command: event.command, terminal: new BuildTerminal(stop), isFirst: !build };
      build.terminal.write(`> ${event.command}`);
      if (build.isFirst) show(build.terminal);
    }
    if (event.kind === 'buildOutput') build?.terminal.write(withWorkspacePaths(event.line, build.command, workspace));
    if (event.kind !== 'buildEnded' || !build) return;
    const { text, exitCode } = endOf(event.result);
    if (text) build.terminal.write(`\r\n${text}`);
    build.terminal.end(exitCode);
    if (exitCode && !build.isFirst) show(build.terminal);
  };
}
