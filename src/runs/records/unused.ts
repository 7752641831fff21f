// Inputs, with their kept answers, that no run uses any more.
import * as l10n from '@vscode/l10n';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isInputKey } from './storeLayout';
import { visible } from '../../core/text/display';
import { runIds } from './readRun';
import { readIndexed } from './runIndex';
import { isMissing } from '../../disk/fileErrors';
import { statIfThere } from '../../disk/ifThere';
import { namesIn, remove, type Store } from './store';

const KEY_IN_RECORD = /(?<=")[0-9a-f]{16}(?=")/g;

interface UnusedInputs {
  readonly keys: readonly string[];
  readonly bytes: number;
  /** Why there are none: a run may be under way, and its record does not name all its inputs yet. */
  readonly refusal?: string;
}

const describeUnderWay = (id: string, isRunning: boolean): string =>
  isRunning
    ? l10n.t('A run is under way. Try again when it has ended.')
    : l10n.t(
        'The run {0} has no end, and may be suspended or on another system. If it has stopped for good, delete it and try again.',
        visible(id),
      );

export async function findUnused(store: Store): Promise<UnusedInputs> {
  // Listed first: a run keeps its inputs only after it has begun its record.
  const keys = new Set(namesIn(store.inputsFolder).filter(isInputKey));
  for (const id of runIds(store)) {
    const { run, mayGoOn } = readIndexed(store, id);
    if (mayGoOn) return { keys: [], bytes: 0, refusal: describeUnderWay(id, run?.info.state === 'running') };
    // The text is searched, so that a damaged record, or one of a later release, keeps its inputs too.
    const text = await readFile(store.recordPath(id), 'utf8').catch((error: Error) =>
      isMissing(error) ? '' : Promise.reject(error),
    );
    for (const key of text.match(KEY_IN_RECORD) ?? []) keys.delete(key);
  }
  let bytes = 0;
  for (const folder of [...keys].map(store.inputFolder)) {
    for (const name of namesIn(folder)) bytes += statIfThere(join(folder, name))?.size ?? 0;
  }
  return { keys: [...keys], bytes };
}

/** Spares any that a run has begun to use since they were found. Returns how many were removed. */
export async function removeUnused(store: Store, found: UnusedInputs): Promise<number> {
  const stillUnused = new Set((await findUnused(store)).keys);
  const keys = found.keys.filter((key) => stillUnused.has(key));
  for (const key of keys) await remove(store.inputFolder(key));
  return keys.length;
}
