import * as l10n from '@vscode/l10n';
import { stat } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import pMap from 'p-map';
import { asInput, explainFailure, FILES_AT_ONCE, inputFoldersIn, mapFiles, type FolderFile } from '../disk/folderFiles';
import { fileError, readInput } from '../disk/readFiles';
import type { Skipped } from './rating/types';
import { inputKey, keepInput } from './records/inputs';
import type { Store } from './records/store';

export interface Case {
  readonly name: string;
  /** The user's file. */
  readonly path: string;
  /** The key of its content, under which the store holds it. */
  readonly input: string;
}

export interface CaseList {
  readonly folder: string;
  readonly cases: readonly Case[];
  /** Files that are meant as inputs, but cannot be used. */
  readonly broken: readonly Skipped[];
  /** Names of the files that are neither inputs nor outputs. */
  readonly others: readonly string[];
}

async function readFolder(folder: string, only: (name: string) => boolean): Promise<CaseList> {
  const read = (file: FolderFile): (Omit<FolderFile, 'content'> & { input?: string; message?: string }) | undefined => {
    const [{ name, path }, found] = [file, asInput(file)];
    if (found.kind === 'input') return { name, path, input: inputKey(found.problem) };
    if (found.kind === 'broken') return { name, path, message: found.message };
    return found.kind === 'other' ? { name, path } : undefined;
  };
  const files = await mapFiles(folder, read, only);
  return {
    folder,
    cases: files.flatMap(({ name, path, input }) => (input ? { name, path, input } : [])),
    broken: files.flatMap(({ path, message }) => (message ? { path, message } : [])),
    others: files.filter(({ input, message }) => !input && !message).map(({ name }) => name),
  };
}

async function readOneFile(path: string): Promise<CaseList> {
  const name = basename(path);
  // Readers of a record refuse such a name.
  if (name.startsWith('.')) throw fileError(path, l10n.t('The name of a case cannot begin with a dot. Rename it.'));
  const { problem } = await readInput(path);
  return { folder: dirname(path), cases: [{ name, path, input: inputKey(problem) }], broken: [], others: [] };
}

/**
 * The one input that `path` names, or the inputs in that folder, or else those in its likeliest folder of inputs. It
 * writes nothing. A file whose name fails `only` is not even read.
 */
export async function findCases(path: string, only: (name: string) => boolean = () => true): Promise<CaseList> {
  const stats = await stat(path).catch((error: Error) => explainFailure(path, error));
  if (stats.isFile()) {
    return only(basename(path)) ? readOneFile(path) : { folder: dirname(path), cases: [], broken: [], others: [] };
  }
  if (!stats.isDirectory()) throw fileError(path, l10n.t('This is a pipe or a device. Save the input as a file.'));
  const holdsInputs = ({ cases, broken }: CaseList): boolean => cases.length + broken.length > 0;
  const found = await readFolder(path, only);
  if (holdsInputs(found)) return found;
  for (const folder of await inputFoldersIn(path)) {
    const inner = await readFolder(folder, only);
    if (holdsInputs(inner)) return inner;
  }
  return found;
}

/**
 * Copies the inputs to the store, so that a run holds only names in memory and an edit under way does not upset it.
 * The files are read again, because they may have been saved since they were found.
 */
export function keepCases(store: Store, cases: readonly Case[]): Promise<Case[]> {
  const keep = async (each: Case): Promise<Case> => {
    const { problem } = await readInput(each.path);
    return { ...each, input: await keepInput(store, problem) };
  };
  return pMap(cases, keep, { concurrency: FILES_AT_ONCE });
}
