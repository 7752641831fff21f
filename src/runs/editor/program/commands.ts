// The two settings that build and start the user's program, and the questions that fill them in.
import { relative, sep } from 'node:path';
import * as vscode from 'vscode';
import type { Params } from '../../rating/types';
import { commandLine } from '../../rating/wording';
import { checkCommandLine, splitCommand } from '../../program/commandText';
import { parseSweep } from '../../program/params';
import { commandAction, messageOf, notify, type Action } from '../../../extension/ui/notify';
import { plainText } from '../../../extension/ui/plainText';
import { proposeCommands, sourcesInsteadOf, type Commands } from './proposals';

const configurationOf = (workspace: string): vscode.WorkspaceConfiguration =>
  vscode.workspace.getConfiguration('eventHall', vscode.Uri.file(workspace));

/** `run` is empty until the user has named a program. */
export function configuredCommands(workspace: string): Commands {
  const configuration = configurationOf(workspace);
  const build = configuration.get<unknown>('buildCommand');
  const run = configuration.get<unknown>('solverCommand');
  return {
    build: typeof build === 'string' ? build.trim() : '',
    // A string is not what the setting asks for, but what it means is plain.
    run: typeof run === 'string' ? splitCommand(run) : Array.isArray(run) ? run.map(String) : [],
  };
}

async function saveCommands(workspace: string, { build, run }: Commands): Promise<void> {
  const inWorkspace = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(workspace));
  const target = inWorkspace ? vscode.ConfigurationTarget.WorkspaceFolder : vscode.ConfigurationTarget.Global;
  try {
    if (build !== configuredCommands(workspace).build) {
      await configurationOf(workspace).update('buildCommand', build, target);
    }
    await configurationOf(workspace).update('solverCommand', run, target);
  } catch (error) {
    // Settings with unsaved edits cannot be written, which should not stop this run.
    notify('warning', vscode.l10n.t('The command was not saved: {0}', messageOf(error)));
  }
}

async function typeCommands(start: Commands | undefined): Promise<Commands | undefined> {
  const build = await vscode.window.showInputBox({
    title: vscode.l10n.t('Your Program: Build (1/2)'),
    prompt: vscode.l10n.t('A shell command that runs before each run. Leave it empty if there is nothing to build.'),
    value: start?.build,
    ignoreFocusOut: true,
  });
  if (build === undefined) return undefined;
  const line = await vscode.window.showInputBox({
    title: vscode.l10n.t('Your Program: Run (2/2)'),
    prompt: vscode.l10n.t(
      'It starts in the workspace folder, reads the input on stdin and writes the answer to stdout.',
    ),
    value: commandLine(start?.run ?? []),
    validateInput: checkCommandLine,
    ignoreFocusOut: true,
  });
  return line === undefined ? undefined : { build: build.trim(), run: splitCommand(line) };
}

export const describeCommands = ({ build, run }: Commands): string =>
  plainText(build ? `${build}  →  ${commandLine(run)}` : commandLine(run));

function editedFile(workspace: string): string | undefined {
  const active = vscode.window.activeTextEditor?.document.uri.fsPath;
  return active && relative(workspace, active).split(sep).join('/');
}

async function askForCommands(workspace: string): Promise<Commands | undefined> {
  const proposals = await proposeCommands(workspace, { edited: editedFile(workspace) });
  const current = configuredCommands(workspace);
  const start = current.run.length ? current : { build: current.build || proposals[0]?.build, run: proposals[0]?.run };
  if (!proposals.length) return typeCommands(start);

  const items = proposals.map((proposal) => ({
    label: `$(file-code) ${plainText(proposal.source)}`,
    detail: describeCommands(proposal),
    proposal,
  }));
  const type = { label: `$(edit) ${vscode.l10n.t('Type the commands…')}`, proposal: undefined };
  const picked = await vscode.window.showQuickPick([...items, type], {
    title: vscode.l10n.t('Your Program'),
    placeHolder: vscode.l10n.t('How is it built and started? Your choice is saved in the settings.'),
    ignoreFocusOut: true,
  });
  return picked && (picked.proposal ?? typeCommands(start));
}

/** Asks for both commands, and saves them in the settings. */
export async function editCommands(workspace: string): Promise<Commands | undefined> {
  if (!requireTrust()) return undefined;
  const commands = await askForCommands(workspace);
  if (commands) await saveCommands(workspace, commands);
  return commands;
}

export const changeCommandsAction = (workspace: string): Action => ({
  title: vscode.l10n.t('Change Commands…'),
  run: () => editCommands(workspace),
});

/** The commands of the user's program, which are asked for on first use. None in an untrusted workspace. */
export async function programCommands(workspace: string): Promise<Commands | undefined> {
  if (!requireTrust()) return undefined;
  const commands = configuredCommands(workspace);
  return commands.run.length ? commands : editCommands(workspace);
}

const mentioned = new Set<string>();

/** Says, once for each file, that the program being edited is not the one that runs. */
export async function mentionOtherProgram(workspace: string, commands: Commands): Promise<void> {
  const edited = editedFile(workspace);
  const sources = edited ? await sourcesInsteadOf(workspace, commands, edited) : [];
  const message = vscode.l10n.t('This runs {0}, not {1}.', sources.join(', '), edited ?? '');
  if (!sources.length || mentioned.has(message)) return;
  mentioned.add(message);
  notify('warning', message, changeCommandsAction(workspace));
}

let lastSweep = '';
const readSweep = (text: string): Params[] => parseSweep(text.trim().split(/\s+(?=[^\s,=＝]+\s*[=＝])/));

/** Asks for parameters and their values, as in `K=10,100 DEPTH=1..3`. */
export async function askForSweep(): Promise<Params[] | undefined> {
  const text = await vscode.window.showInputBox({
    title: vscode.l10n.t('Sweep a Parameter'),
    prompt: vscode.l10n.t(
      'Your program is built and run once for each value. Both commands get the value in place of {0}, and in an environment variable.',
      '{K}',
    ),
    placeHolder: vscode.l10n.t('K=10,100,1000 or K=1..5'),
    value: lastSweep,
    ignoreFocusOut: true,
    validateInput(typed) {
      try {
        return void readSweep(typed);
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  return text ? readSweep((lastSweep = text)) : undefined;
}

function requireTrust(): boolean {
  if (vscode.workspace.isTrusted) return true;
  const message = vscode.l10n.t(
    'Your program is not started in an untrusted workspace. The bundled solver still works.',
  );
  notify('warning', message, commandAction(vscode.l10n.t('Manage Workspace Trust'), 'workbench.trust.manage'));
  return false;
}
