// Inputs, with their kept answers, that no run uses any more.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isInputKey } from '../../core/files/storeLayout';
import { readRun, runIds } from './readRun';
import { isMissing } from '../../disk/fileErrors';
import { statIfThere } from '../../disk/ifThere';
import { namesIn, remove, type Store } from './store';

const KEY_IN_RECORD = /(?<=")[0-9a-f]{16}(?=")/g;

export interface UnusedInputs {
  readonly keys: readonly string[];
  readonly bytes: number;
}

/** Gives nothing while a run is under way, since its record does not name all its inputs yet. */
async function unusedKeys(store: Store): Promise<string[] | undefined> {
  // Listed first: a run keeps its inputs only after it has begun its record.
  const keys = new Set(namesIn(store.inputsFolder).filter(isInputKey));
  for (const id of runIds(store)) {
    if (readRun(store, id, []).run?.state === 'running') return undefined;
    // The text is searched, so that a damaged record, or one of a later release, keeps its inputs too.
    const text = await readFile(store.recordPath(id), 'utf8').catch((error: Error) =>
      isMissing(error) ? '' : Promise.reject(error),
    );
    for (const key of text.match(KEY_IN_RECORD) ?? []) keys.delete(key);
  }
  return [...keys];
}

/** Gives nothing while a run is under way. */
export async function findUnused(store: Store): Promise<UnusedInputs | undefined> {
  const keys = await unusedKeys(store);
  let bytes = 0;
  for (const folder of keys?.map(store.inputFolder) ?? []) {
    for (const name of namesIn(folder)) bytes += statIfThere(join(folder, name))?.size ?? 0;
  }
  return keys && { keys, bytes };
}

/** Spares any that a run has begun to use since they were found. Returns how many were removed. */
export async function removeUnused(store: Store, found: UnusedInputs): Promise<number> {
  const stillUnused = new Set(await unusedKeys(store));
  const keys = found.keys.filter((key) => stillUnused.has(key));
  for (const key of keys) await remove(store.inputFolder(key));
  return keys.length;
}
