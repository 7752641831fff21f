// A cache beside each long record, with only what ratings need of its cases. It is many times quicker to read.
// Its three lines are a seal, the inputs and the results, each with a list for every field.
import { rmSync, writeFileSync, type Stats } from 'node:fs';
import type { CaseRecord, Run, RunInfo } from '../rating/types';
import { readIfThere, statIfThere, unlessItFails } from '../../disk/ifThere';
import { sha256 } from './inputs';
import { readRun, type RunRecord } from './readRun';
import type { Store } from './store';

const INDEX_VERSION = 1;
/** A shorter record is read as quickly as an index. */
const LONG_RECORD_BYTES = 8000;

const INPUT_FIELDS = ['name', 'input', 'D', 'N', 'freeArea'] as const;
const RESULT_FIELDS = ['verdict', 'score', 'seconds'] as const;
type Columns<Fields extends readonly (keyof CaseRecord)[]> = { [Field in Fields[number]]: CaseRecord[Field][] };

/** Most runs have the inputs of the run before. Sharing them halves the time and the memory of a long history. */
let lastInputs: { readonly line: string; readonly columns: Columns<typeof INPUT_FIELDS> } | undefined;

function formatIndex({ cases, ...info }: Run): string {
  const columns = (fields: readonly (keyof CaseRecord)[]): object =>
    Object.fromEntries(fields.map((field) => [field, cases.map((each) => each[field])]));
  return `${JSON.stringify(columns(INPUT_FIELDS))}\n${JSON.stringify({ info, ...columns(RESULT_FIELDS) })}\n`;
}

function parseIndex(text: string, id: string): Run {
  const [line, results] = text.split('\n');
  if (lastInputs?.line !== line) lastInputs = { line, columns: JSON.parse(line) as Columns<typeof INPUT_FIELDS> };
  const { name, input, D, N, freeArea } = lastInputs.columns;
  const { info, verdict, score, seconds } = JSON.parse(results) as Columns<typeof RESULT_FIELDS> & { info: RunInfo };
  const cases = name.map((_, at) => ({
    name: name[at],
    input: input[at],
    D: D[at],
    N: N[at],
    freeArea: freeArea[at],
    verdict: verdict[at],
    score: score[at],
    seconds: seconds[at],
  }));
  return { ...info, id, cases };
}

/** Ties an index to this very file of the record, so that a stale, damaged or copied one is never believed. */
const sealOf = ({ size, mtimeMs, ctimeMs }: Stats, text: string | Uint8Array): string =>
  `${JSON.stringify({ version: INDEX_VERSION, size, mtimeMs, ctimeMs, checksum: sha256(text) })}\n`;

function readIndex(path: string, record: Stats): string | undefined {
  const bytes = readIfThere(path);
  const start = (bytes?.indexOf('\n') ?? 0) + 1;
  const isSound = bytes && bytes.toString('utf8', 0, start) === sealOf(record, bytes.subarray(start));
  return isSound ? bytes.toString('utf8', start) : undefined;
}

function writeIndex(path: string, record: Stats, text: string): void {
  // Made anew and without its folder, so that no link is followed and no deleted run comes back.
  rmSync(path, { force: true });
  writeFileSync(path, sealOf(record, text) + text, { flag: 'wx' });
}

/** As `readRun`, but a case has none of its optional fields. */
export function readRunInBrief(store: Store, id: string): RunRecord {
  const stats = statIfThere(store.recordPath(id));
  const isLong = stats !== undefined && stats.size >= LONG_RECORD_BYTES;
  const kept = isLong && readIndex(store.indexPath(id), stats);
  if (kept) return { id, run: parseIndex(kept, id), damaged: [] };

  const { run, damaged } = readRun(store, id);
  if (!run) return { id, damaged };
  const text = formatIndex(run);
  // Damage is reported at each reading, and a run that seems interrupted may only be silent.
  const isSettled = !damaged.length && (run.state === 'finished' || run.state === 'cancelled');
  if (isLong && isSettled) unlessItFails(() => writeIndex(store.indexPath(id), stats, text));
  return { id, run: parseIndex(text, id), damaged };
}
