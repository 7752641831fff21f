import * as vscode from 'vscode';
import type { Services } from '../services';

export function registerEditorFeatures({ context }: Services): void {
  context.subscriptions.push(vscode.languages.createDiagnosticCollection('eventHall'));
}
