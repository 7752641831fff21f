import * as l10n from '@vscode/l10n';
import { compareNames } from '../../disk/folderFiles';
import { closeSync, openSync, readSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { CaseRecord, Run, Skipped } from '../rating/types';
import { parseRecordLine, type EndLine, type HeaderLine } from './recordLines';
import { errorCode } from '../../disk/fileErrors';
import { statIfThere, unlessItFails } from '../../disk/ifThere';
import { namesIn, type Store } from './store';

const LARGEST_RECORD_BYTES = 256 * 1024 * 1024;
const SILENCE_MARGIN_MS = 60_000;

export interface RunRecord {
  readonly id: string;
  /** Absent when the record cannot be read at all. */
  readonly run?: Run;
  readonly damaged: readonly Skipped[];
}

export const runIds = (store: Store): string[] =>
  namesIn(store.runsFolder)
    .filter((name) => !name.startsWith('.'))
    .sort();

/** Process ids are reused, so a record that has been silent for far longer than a case takes counts as dead too. */
function isBeingWritten({ pid, timeLimit }: HeaderLine, modifiedMs: number): boolean {
  if (Date.now() - modifiedMs > 2000 * timeLimit + SILENCE_MARGIN_MS) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

let buffer = Buffer.alloc(0);

/** The bytes last until the next call. New memory for each record would take most of the time of a search. */
function readBytes(path: string, size: number): Buffer {
  if (buffer.length < size) buffer = Buffer.allocUnsafe(2 * size);
  const file = openSync(path, 'r');
  try {
    let length = 0;
    for (let read = 1; read > 0 && length < size; length += read)
      read = readSync(file, buffer, length, size - length, null);
    return buffer.subarray(0, length);
  } finally {
    closeSync(file);
  }
}

/** The first line, the last, and those that name one of the inputs. Searching bytes is far quicker than parsing. */
function linesAbout(bytes: Buffer, inputs: readonly string[]): string[] {
  const places = [0];
  for (const input of inputs) {
    for (let at = bytes.indexOf(input); at >= 0; at = bytes.indexOf(input, at + 1)) places.push(at);
  }
  return [...places, bytes.lastIndexOf('}')].map((at) => {
    const end = bytes.indexOf('\n', at);
    return bytes.toString('utf8', bytes.lastIndexOf('\n', at) + 1, end < 0 ? undefined : end);
  });
}

/** Reads all that is sound in a record, and says what is not. With `inputs`, other cases and damaged lines are passed over. */
export function readRun(store: Store, id: string, inputs?: readonly string[]): RunRecord {
  const path = store.recordPath(id);
  const shown = relative(store.workspace, path);
  const unreadable = (message: string): RunRecord => ({ id, damaged: [{ path, message }] });

  const stats = statIfThere(path);
  // A run's folder is empty for a moment when the run begins, and when it is deleted.
  if (!stats && namesIn(store.runFolder(id)).every((name) => name === basename(path))) return { id, damaged: [] };
  const bytes =
    stats?.isFile() && stats.size <= LARGEST_RECORD_BYTES && unlessItFails(() => readBytes(path, stats.size));
  if (!stats || !bytes) return unreadable(l10n.t('{0} is missing or unreadable, so the run is skipped.', shown));
  const lines = inputs ? linesAbout(bytes, inputs) : bytes.toString().trimStart().split('\n');
  const first = parseRecordLine(lines[0].trimStart());
  if (first === 'newer') {
    return unreadable(l10n.t('{0} was written by a newer Event Hall. Update to read this run.', shown));
  }
  if (typeof first === 'string' || !('pid' in first)) {
    return unreadable(l10n.t('{0}:1: this line is damaged, so the run is skipped.', shown));
  }

  const cases = new Map<string, CaseRecord>();
  const badLines: number[] = [];
  let ended: EndLine['state'] | undefined;
  for (let index = 1; index < lines.length; index++) {
    if (!lines[index].trim()) continue;
    const line = parseRecordLine(lines[index]);
    if (line === 'unknown') continue;
    if (typeof line === 'string' || 'pid' in line) badLines.push(index + 1);
    else if ('state' in line) ended = line.state;
    else if (inputs?.includes(line.input) ?? true) cases.set(line.name, line);
  }
  const state = ended ?? (isBeingWritten(first, stats.mtimeMs) ? 'running' : 'interrupted');
  // The last line of a live record may be half written.
  if (state === 'running' && badLines.at(-1) === lines.length) badLines.pop();

  const { started, folder, command, build, params, timeLimit, jobs, caseCount, git, source } = first;
  const sorted = [...cases.values()].sort((a, b) => compareNames(a.name, b.name));
  const [firstBad = 0, ...moreBad] = badLines;
  const message = moreBad.length
    ? l10n.t('{0}:{1}: this line and {2} more are damaged, and are skipped.', shown, firstBad, moreBad.length)
    : l10n.t('{0}:{1}: this line is damaged, and is skipped.', shown, firstBad);
  return {
    id,
    run: { id, state, started, folder, command, build, params, timeLimit, jobs, caseCount, git, source, cases: sorted },
    damaged: badLines.length && !inputs ? [{ path, message }] : [],
  };
}
