// The inputs of the outputs and answers that runs keep. docs/records.md describes their folder.
import * as vscode from 'vscode';
import { isInputKey, isInStore, readStorePath, StoreLayout } from '../../core/files/storeLayout';
import { formatProblem } from '../../core/text/format';
import type { RecordedInputs } from './recordedInputs';
import type { Workspace } from './workspace';

function fieldsOf(line: string | undefined): Record<string, unknown> {
  try {
    return Object(JSON.parse(line ?? '')) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** The user's own input while it is as the run read it, and otherwise the copy that the run kept, if that is whole. */
async function originalInput(workspace: Workspace, own: vscode.Uri, kept: vscode.Uri): Promise<vscode.Uri | undefined> {
  const inputs = await Promise.all([own, kept].map((uri) => workspace.readInput(uri)));
  const [ownText, keptText] = inputs.map(
    (input) => 'problem' in input && input.problem && formatProblem(input.problem),
  );
  return keptText ? (ownText === keptText ? own : kept) : undefined;
}

/** Adds to `consulted` the files that the result depends on. */
async function inputOfRunOutput(
  workspace: Workspace,
  output: vscode.Uri,
  consulted: vscode.Uri[],
): Promise<vscode.Uri | undefined> {
  const stored = readStorePath(output.path);
  if (!stored) return undefined;
  const layout = new StoreLayout(stored.workspace);
  const choose = (key: string, own?: vscode.Uri): Promise<vscode.Uri | undefined> => {
    const kept = output.with({ path: layout.inputPath(key) });
    consulted.push(kept, own ?? kept);
    return originalInput(workspace, own ?? kept, kept);
  };
  if (stored.kind !== 'output') return stored.kind === 'answer' ? choose(stored.key) : undefined;

  const { name, runId } = stored;
  const record = output.with({ path: layout.recordPath(runId) });
  const file = await workspace.read(record);
  const lines = 'text' in file ? file.text.split('\n') : [];
  const mentions = lines.filter((line) => line.includes(JSON.stringify(name))).map(fieldsOf);
  const key = mentions.find((fields) => fields.type === 'case' && fields.name === name)?.input;
  // The case's line is written after its output.
  if (typeof key !== 'string' || !isInputKey(key)) return void consulted.push(record);
  const { folder } = fieldsOf(lines[0]);
  const root = output.with({ path: stored.workspace });
  return choose(key, vscode.Uri.joinPath(root, typeof folder === 'string' ? folder : 'in', name));
}

export const recordedInputsOf = (workspace: Workspace): RecordedInputs => ({
  holds: ({ path }) => isInStore(path),
  async inputOf(output) {
    const consulted: vscode.Uri[] = [];
    return { inputUri: await inputOfRunOutput(workspace, output, consulted), consulted };
  },
});
