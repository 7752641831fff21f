import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { lstat, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { CaseRecord, RunHeader } from '../rating/types';
import { writeFailure } from '../../disk/writeFiles';
import { RECORD_VERSION, type RecordLine } from './recordLines';
import { keepSource, type SourceCopy } from './sourceCopy';
import { namesIn, remove, type Store } from './store';
import { thisWriter } from './writer';

const format = (line: RecordLine): string => `${JSON.stringify(line)}\n`;

/** Starts a record in a folder of its own, which no other run writes to, and gives its id. */
export async function beginRun(
  store: Store,
  { note, ...header }: RunHeader & { readonly note?: string },
  copy: SourceCopy,
): Promise<string> {
  const time = header.started.replace(/[-:]|\..*/g, '').replace('T', '-');
  const id = `${time}-${randomBytes(3).toString('hex')}`;
  const program = { git: copy.git, source: copy.source };
  const first = format({ type: 'run', version: RECORD_VERSION, ...header, ...program, ...thisWriter() });
  try {
    await store.writeWhole(store.recordPath(id), first);
    for (const folder of [store.outputFolder(id), store.stderrFolder(id)]) await mkdir(folder);
    if (note) await setNote(store, id, note);
    await keepSource(store, id, copy);
  } catch (error) {
    await deleteRun(store, id).catch(() => undefined);
    throw error;
  }
  return id;
}

export const appendLine = (store: Store, id: string, line: RecordLine): void =>
  write(store.recordPath(id), format(line), 'a');

/** The files are written before the line, so that a recorded case always has them. `stderr` is UTF-8. */
export function addCase(store: Store, id: string, record: CaseRecord, output: Uint8Array, stderr: Uint8Array): void {
  write(store.outputPath(id, record.name), output);
  if (stderr.length) write(store.stderrPath(id, record.name), stderr);
  appendLine(store, id, { type: 'case', ...record });
}

/** Synchronous, so that the lines of cases that end together cannot mix. */
function write(path: string, content: string | Uint8Array, flag = 'w'): void {
  try {
    writeFileSync(path, content, { flag });
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** The note has a file of its own, so that it can change while the record is being written. An empty one is none. */
export const setNote = (store: Store, id: string, note: string): Promise<void> =>
  store.writeWhole(store.notePath(id), `${note.trim()}\n`);

/** The record goes last, so that a run that is half deleted is still listed. The best answers that it found stay. */
export async function deleteRun(store: Store, id: string): Promise<void> {
  const folder = store.runFolder(id);
  // A link is removed, never followed.
  if ((await lstat(folder).catch(() => undefined))?.isDirectory()) {
    const paths = namesIn(folder).map((name) => join(folder, name));
    for (const path of paths) if (path !== store.recordPath(id)) await remove(path);
  }
  await remove(folder);
}
