// Helpers for the tests of diagnostics, hints and fixes inside the extension host.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from './eventually';
import { workspaceWith } from './host';
import { SAMPLE_INPUT } from './sampleFiles';

export const show = async (uri: vscode.Uri) => (await vscode.window.showTextDocument(uri, { preview: false })).document;

/** Writes `in/a.txt` and `out/a.txt`, and shows the output. */
export async function openPair(output: string | Uint8Array, input = SAMPLE_INPUT) {
  const file = workspaceWith({ 'in/a.txt': input, 'out/a.txt': output });
  return { file, output: await show(file('out/a.txt')) };
}

/** Each as `code line:column-column`. */
export const problemsOf = ({ uri }: vscode.TextDocument) =>
  vscode.languages
    .getDiagnostics(uri)
    .map(({ code, range: { start, end } }) => `${code} ${start.line}:${start.character}-${end.character}`);

export async function expectProblems(document: vscode.TextDocument, expected: string[]) {
  await eventually(() => assert.deepEqual(problemsOf(document), expected));
  return vscode.languages.getDiagnostics(document.uri);
}

/** Asks the editor for a feature, as in `ask('Hover', document, position)`. */
export const ask = async (feature: string, { uri }: vscode.TextDocument, ...args) =>
  (await vscode.commands.executeCommand(`vscode.execute${feature}Provider`, uri, ...args)) ?? [];
