import * as vscode from 'vscode';
import { pickThreads } from '../../../runner/solve/threads';

export interface RunSettings {
  readonly timeLimit: number;
  readonly jobs: number;
}

export const configurationOf = (workspace: string): vscode.WorkspaceConfiguration =>
  vscode.workspace.getConfiguration('eventHall', vscode.Uri.file(workspace));

/** The editor marks a setting that is out of bounds, but still hands it over. */
export function runSettings(workspace: string): RunSettings {
  const configuration = configurationOf(workspace);
  const timeLimit = Number(configuration.get('timeLimit'));
  return {
    timeLimit: timeLimit > 0 ? Math.min(timeLimit, 86_400) : 3,
    jobs: pickThreads(Math.min(Number(configuration.get('threads')), 64)),
  };
}
