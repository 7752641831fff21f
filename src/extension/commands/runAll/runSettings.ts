import * as vscode from 'vscode';
import { pickThreads } from '../../../runner/solve/threads';
import { threadsSetting, timeLimitSetting } from '../../solving/settings';

export function runSettings(workspace: string): { readonly timeLimit: number; readonly jobs: number } {
  const scope = vscode.Uri.file(workspace);
  return { timeLimit: timeLimitSetting(scope), jobs: pickThreads(threadsSetting(scope)) };
}
