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

/** A run in brief. Lists of fields take far less memory than an object for each case. */
export interface RunIndex {
  readonly info: RunInfo;
  readonly inputs: Columns<typeof INPUT_FIELDS>;
  readonly results: Columns<typeof RESULT_FIELDS>;
}

/** Most runs have the inputs of the run before. Sharing them halves the time and the memory of a long history. */
let lastInputs: { readonly line: string; readonly columns: Columns<typeof INPUT_FIELDS> } | undefined;

function formatIndex({ cases, ...info }: Run): string {
  const columns = (fields: readonly (keyof CaseRecord)[]): object =>
    Object.fromEntries(fields.map((field) => [field, cases.map((each) => each[field])]));
  return `${JSON.stringify(columns(INPUT_FIELDS))}\n${JSON.stringify({ info, ...columns(RESULT_FIELDS) })}\n`;
}

function parseIndex(text: string, id: string): RunIndex {
  const [line, rest] = text.split('\n');
  if (lastInputs?.line !== line) lastInputs = { line, columns: JSON.parse(line) as RunIndex['inputs'] };
  const { info, ...results } = JSON.parse(rest) as RunIndex['results'] & { info: RunInfo };
  return { info: { ...info, id }, inputs: lastInputs.columns, results };
}

/** Its cases have none of their optional fields. With `wanted`, it has only the cases on those inputs. */
export function runInBrief({ info, inputs, results }: RunIndex, wanted?: ReadonlySet<string>): Run {
  const { name, input, D, N, freeArea } = inputs;
  const { verdict, score, seconds } = results;
  const cases: CaseRecord[] = [];
  for (let at = 0; at < name.length; at++) {
    if (wanted && !wanted.has(input[at])) continue;
    cases.push({
      name: name[at],
      input: input[at],
      D: D[at],
      N: N[at],
      freeArea: freeArea[at],
      verdict: verdict[at],
      score: score[at],
      seconds: seconds[at],
    });
  }
  return { ...info, cases };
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

/** Reads the record itself only if it has no sound index. */
export function readIndexed(store: Store, id: string): RunRecord<RunIndex> {
  const stats = statIfThere(store.recordPath(id));
  const isLong = stats !== undefined && stats.size >= LONG_RECORD_BYTES;
  const kept = isLong && readIndex(store.indexPath(id), stats);
  if (kept) return { id, run: parseIndex(kept, id), damaged: [] };

  const { run, mayGoOn, damaged } = readRun(store, id);
  if (!run) return { id, damaged };
  const text = formatIndex(run);
  // Damage is reported at each reading, and a run that seems interrupted may only be silent.
  const isSettled = !damaged.length && (run.state === 'finished' || run.state === 'cancelled');
  if (isLong && isSettled) unlessItFails(() => writeIndex(store.indexPath(id), stats, text));
  return { id, run: parseIndex(text, id), mayGoOn, damaged };
}
