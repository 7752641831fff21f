// Which input an output has, as lenses, a quick fix and a message. Each leads to Select Input File….
import * as vscode from 'vscode';
import type { OutputAnalysis, UnpairedAnalysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { fileKey } from '../documents/files';
import { describePairing, inputName } from '../documents/reasons';
import { shortName } from '../ui/names';
import { commandAction, notify } from '../ui/notify';
import { plainText } from '../ui/plainText';
import { doubtNotes } from './diagnostics';

const SELECT_INPUT = 'eventHall.selectInput';
const MESSAGE_MS = 8000;

const lens = (title: string, tooltip: string, ...args: vscode.Uri[]): vscode.CodeLens =>
  new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title, tooltip, command: SELECT_INPUT, arguments: args });

export const inputLens = (output: OutputAnalysis): vscode.CodeLens =>
  lens(plainText(describePairing(output)), vscode.l10n.t('Select another input'), output.uri);

export function unpairedLenses({ uri, reason, doubt }: UnpairedAnalysis): vscode.CodeLens[] {
  const select = lens(vscode.l10n.t('Select Input File…'), reason, uri);
  if (!doubt) return [select];
  const name = inputName(doubt.inputUri);
  const words =
    doubt.kind === 'guess' ? vscode.l10n.t('Only a guess: {0}', name) : vscode.l10n.t('Does not fit {0}', name);
  const offer = lens(plainText(doubt.offer.title), reason, uri, doubt.offer.inputUri);
  return [lens(`$(warning) ${plainText(words)}`, reason, uri), select, offer];
}

export function unpairedActions(output: UnpairedAnalysis): vscode.CodeAction[] {
  const { uri, doubt } = output;
  const action = (title: string, ...args: vscode.Uri[]): vscode.CodeAction =>
    Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
      command: { title, command: SELECT_INPUT, arguments: [uri, ...args] },
      diagnostics: doubtNotes(output),
    });
  if (!doubt) return [];
  return [action(plainText(doubt.offer.title), doubt.offer.inputUri), action(vscode.l10n.t('Select Input File…'))];
}

/** A reused `out.txt` changes its input many times a day, so after the first time the status bar says it. */
export function announceNewInputs(documents: DocumentStore): vscode.Disposable {
  const announced = new Set<string>();
  return documents.onDidPairAgain(({ now: { outputUri, inputUri }, before }) => {
    const names = [shortName(outputUri), inputName(inputUri), inputName(before.inputUri)];
    const message = vscode.l10n.t('{0} is now checked against {1}, not {2}.', ...names);
    if (before.pairedBy !== 'choice' && announced.has(fileKey(outputUri))) {
      vscode.window.setStatusBarMessage(plainText(message), MESSAGE_MS);
    } else notify('info', message, commandAction(vscode.l10n.t('Select Input File…'), SELECT_INPUT, outputUri));
    announced.add(fileKey(outputUri));
  });
}
