// The inputs of the outputs and answers that runs keep.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { CaseRecord, Run } from '../rating/types';
import { inputKey, readKeptInput } from '../records/inputs';
import { readRun } from '../records/readRun';
import { Store } from '../records/store';
import { readStorePath } from '../records/storeLayout';
import type { DocumentStore } from '../../extension/documents/documentStore';
import type { RecordedInputs } from '../../extension/documents/recordedInputs';

export interface StoredCase {
  readonly store: Store;
  readonly run: Run;
  readonly record: CaseRecord;
}

type InputReader = Pick<DocumentStore, 'readInput'>;

const { file } = vscode.Uri;
const ownInputOf = ({ store, run, record }: StoredCase): vscode.Uri =>
  file(resolve(store.workspace, run.folder, record.name));

export function readCase(store: Store, runId: string, name: string): StoredCase | undefined {
  const { run } = readRun(store, runId);
  const record = run?.cases.find((each) => each.name === name);
  return run && record && { store, run, record };
}

/** The user's own input, while it is as the run read it. */
export async function originalInput(documents: InputReader, found: StoredCase): Promise<vscode.Uri | undefined> {
  const own = ownInputOf(found);
  const input = await documents.readInput(own);
  return 'problem' in input && input.problem && inputKey(input.problem) === found.record.input ? own : undefined;
}

/** The user's own input if it is unchanged, and otherwise the copy that the run kept, if that is whole. */
export async function recordedInputOf(
  documents: InputReader,
  output: vscode.Uri,
): ReturnType<RecordedInputs['inputOf']> {
  const place = readStorePath(output.fsPath);
  if (place?.kind !== 'output' && place?.kind !== 'answer') return { consulted: [] };
  const store = new Store(place.workspace);
  const kept = (key: string): vscode.Uri => file(store.inputPath(key));
  const keptIfWhole = (key: string): vscode.Uri | undefined => readKeptInput(store, key) && kept(key);
  if ('key' in place) return { inputUri: keptIfWhole(place.key), consulted: [kept(place.key)] };

  const found = readCase(store, place.runId, place.name);
  // A case's line is written after its output.
  if (!found) return { consulted: [file(store.recordPath(place.runId))] };
  const key = found.record.input;
  const inputUri = (await originalInput(documents, found)) ?? keptIfWhole(key);
  return { inputUri, consulted: [kept(key), ownInputOf(found)] };
}
