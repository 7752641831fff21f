import * as vscode from 'vscode';
import { plainText } from './plainText';

export interface Action {
  readonly title: string;
  readonly run: () => unknown;
}

const SHOW = {
  info: (text: string, actions: Action[]) => vscode.window.showInformationMessage(text, ...actions),
  warning: (text: string, actions: Action[]) => vscode.window.showWarningMessage(text, ...actions),
  error: (text: string, actions: Action[]) => vscode.window.showErrorMessage(text, ...actions),
};

/** Shows a message as plain text, without waiting for it to be closed. */
export function notify(level: keyof typeof SHOW, message: string, ...actions: Action[]): void {
  void SHOW[level](plainText(message), actions).then((action) => action?.run());
}

export const commandAction = (title: string, command: string, ...args: unknown[]): Action => ({
  title,
  run: () => vscode.commands.executeCommand(command, ...args),
});

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Logs a failure in full and shows its message. */
export function showFailure(log: vscode.LogOutputChannel, error: unknown, message = messageOf(error)): void {
  log.error(message, error);
  notify('error', message, { title: vscode.l10n.t('Show Log'), run: () => log.show() });
}
