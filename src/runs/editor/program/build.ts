// Runs the build command as a task, so that its output is in the terminal and its errors are in Problems.
import * as vscode from 'vscode';
import { describeBuildFailure, runBuild, type BuildFailure } from '../../program/shellBuild';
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
/** How long a stopped task is waited for. One that VS Code has never started never ends. */
const STOP_MS = 10_000;

export type BuildResult = 'built' | 'stopped' | BuildFailure;

/**
 * A terminal that runs one command in `sh` or `cmd.exe`. VS Code's own shell task would take the user's default shell,
 * and then a command with `&&` or quotes would work for one user and not for the next.
 */
function buildTerminal(command: string, cwd: string, onEnd: (result: BuildResult) => void): vscode.Pseudoterminal {
  const written = new vscode.EventEmitter<string>();
  const closed = new vscode.EventEmitter<number>();
  const controller = new AbortController();
  const { signal } = controller;
  const write = (line: string): void => written.fire(`${line}\r\n`);
  async function open(): Promise<void> {
    write(`> ${command}`);
    const failure = await runBuild(command, cwd, (line) => write(withWorkspacePaths(line, command, cwd)), signal);
    if (failure)
      write(`\r\n${signal.aborted ? vscode.l10n.t('The build was stopped.') : describeBuildFailure(failure)}`);
    onEnd(signal.aborted ? 'stopped' : (failure ?? 'built'));
    // Any other code would bring the terminal to the front.
    closed.fire(signal.aborted ? 0 : (failure?.exitCode ?? 0));
  }
  return {
    onDidWrite: written.event,
    onDidClose: closed.event,
    open: () => void open(),
    close: () => controller.abort(),
    handleInput: (keys) => keys.includes(CTRL_C) && controller.abort(),
  };
}

/** The terminal comes to the front only when the build fails, and never takes the focus. */
export async function build(command: string, workspace: string, signal: AbortSignal): Promise<BuildResult> {
  if (signal.aborted) return 'stopped';
  let result: BuildResult = 'stopped';
  let terminal: vscode.Pseudoterminal | undefined;
  let waiting = true;
  // Rerun Last Task calls this again, long after the signal has lost its meaning.
  const execution = new vscode.CustomExecution(() => {
    terminal = buildTerminal(command, workspace, (ended) => (result = ended));
    if (waiting && signal.aborted) terminal.close();
    return Promise.resolve(terminal);
  });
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

  let giveUp = (): void => undefined;
  const stop = (): void => {
    terminal?.close();
    setTimeout(giveUp, STOP_MS);
  };
  signal.addEventListener('abort', stop);
  let listener: vscode.Disposable | undefined;
  try {
    // The task must have ended, and not only its process, or the next build would be refused as a second instance.
    const ended = new Promise<void>((resolve) => {
      giveUp = resolve;
      listener = vscode.tasks.onDidEndTask(
        (event) => event.execution.task.definition.type === 'eventHall' && resolve(),
      );
    });
    await Promise.race([ended, vscode.tasks.executeTask(task).then(() => ended)]);
    return result;
  } finally {
    waiting = false;
    listener?.dispose();
    signal.removeEventListener('abort', stop);
  }
}
