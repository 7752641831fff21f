import * as l10n from '@vscode/l10n';
import { compareNames } from '../../disk/folderFiles';
import { basename, relative } from 'node:path';
import type { CaseRecord, Run, Skipped } from '../rating/types';
import { parseRecordLine, type EndLine } from './recordLines';
import { readIfThere, statIfThere } from '../../disk/ifThere';
import { namesIn, type Store } from './store';
import { mayBeAlive, seemsAlive } from './writer';

const LARGEST_RECORD_BYTES = 256 * 1024 * 1024;

export interface RunRecord<Content = Run> {
  readonly id: string;
  /** Absent when the record cannot be read at all. */
  readonly run?: Content;
  /** It has no end, and its process is not known to have ended. A suspended run looks interrupted, but goes on. */
  readonly mayGoOn?: boolean;
  readonly damaged: readonly Skipped[];
}

export const runIds = (store: Store): string[] =>
  namesIn(store.runsFolder)
    .filter((name) => !name.startsWith('.'))
    .sort();

/** Reads all that is sound in a record, and says what is not. */
export function readRun(store: Store, id: string): RunRecord {
  const path = store.recordPath(id);
  const shown = relative(store.workspace, path);
  const unreadable = (message: string): RunRecord => ({ id, damaged: [{ path, message }] });

  const stats = statIfThere(path);
  // A run's folder is empty for a moment when the run begins, and when it is deleted.
  if (!stats && namesIn(store.runFolder(id)).every((name) => name === basename(path))) return { id, damaged: [] };
  const bytes = stats && stats.size <= LARGEST_RECORD_BYTES && readIfThere(path);
  if (!stats || !bytes) return unreadable(l10n.t('{0} is missing or unreadable, so the run is skipped.', shown));
  const lines = bytes.toString().trimStart().split('\n');
  const first = parseRecordLine(lines[0]);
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
    else cases.set(line.name, line);
  }
  const state = ended ?? (seemsAlive(first, first.timeLimit, stats.mtimeMs) ? 'running' : 'interrupted');
  // The last line of a live record may be half written.
  if (state === 'running' && badLines.at(-1) === lines.length) badLines.pop();

  const { started, folder, startedIn, command, build, params, timeLimit, jobs, caseCount, git, source } = first;
  const header = { started, folder, startedIn, command, build, params, timeLimit, jobs, caseCount, git, source };
  const sorted = [...cases.values()].sort((a, b) => compareNames(a.name, b.name));
  const [firstBad = 0, ...moreBad] = badLines;
  const message = moreBad.length
    ? l10n.t('{0}:{1}: this line and {2} more are damaged, and are skipped.', shown, firstBad, moreBad.length)
    : l10n.t('{0}:{1}: this line is damaged, and is skipped.', shown, firstBad);
  return {
    id,
    run: { id, state, ...header, cases: sorted },
    mayGoOn: !ended && mayBeAlive(first),
    damaged: badLines.length ? [{ path, message }] : [],
  };
}
