import { setImmediate as pause } from 'node:timers/promises';
import { previousRun } from '../rating/comparison';
import { givesPlace, isInContestRanges } from '../rating/place';
import { rateRuns, type KnownScores } from '../rating/rating';
import type { RatedRun, Run, Skipped } from '../rating/types';
import { decodeText } from '../../core/text/decode';
import { readIfThere, statIfThere } from '../../disk/ifThere';
import { knownAnswers } from './answers';
import { readKeptInput } from './inputs';
import { readRun, runIds, type RunRecord } from './readRun';
import { readRunInBrief } from './runIndex';
import type { Store } from './store';

/** Up to so many inputs, it is quicker to search the records for each than to read their indexes. */
const FEW_INPUTS = 5;

export interface History {
  /** The newest first. */
  readonly runs: readonly RatedRun[];
  /** Ids of the runs that cannot be read at all. */
  readonly unreadable: readonly string[];
  readonly damaged: readonly Skipped[];
}

/** Of the newest run, readable or not. An id begins with the second in which its run began. */
export function newestId({ runs, unreadable }: History): string | undefined {
  const second = (id = ''): string => /^\d{8}-\d{6}/.exec(id)?.[0] ?? '';
  const readable = runs.at(0)?.id;
  return unreadable.filter((id) => second(id) >= second(readable)).at(-1) ?? readable;
}

interface InputFacts {
  readonly scores: KnownScores;
  readonly damaged: readonly Skipped[];
}

function stampOf(path: string): string {
  const stats = statIfThere(path);
  return `${stats?.mtimeMs}/${stats?.size}`;
}

/** What was read from each path, for as long as the path stays unchanged and the value is settled. */
function cacheByPath<Value>(isSettled: (value: Value) => boolean = () => true) {
  const entries = new Map<string, { stamp: string; value: Value }>();
  return async (path: string, read: () => Value | Promise<Value>): Promise<Value> => {
    const stamp = stampOf(path);
    const entry = entries.get(path);
    if (entry?.stamp === stamp && isSettled(entry.value)) return entry.value;
    const value = await read();
    entries.set(path, { stamp, value });
    return value;
  };
}

/** Reading is synchronous, and the editor must not wait for all of a long history. */
async function readEach<Value>(names: readonly string[], read: (name: string) => Promise<Value>): Promise<Value[]> {
  const values: Value[] = [];
  for (const name of names) {
    values.push(await read(name));
    await pause();
  }
  return values;
}

/** A run's process can die without touching the file. */
const hasEnded = ({ run }: RunRecord): boolean => run?.state !== 'running';

const runsOf = (records: readonly RunRecord[]): Run[] =>
  records.flatMap(({ run }) => run ?? []).sort((a, b) => Date.parse(b.started) - Date.parse(a.started));

function inputsOf(records: readonly RunRecord[]): string[] {
  const inputs = new Set<string>();
  for (const { run } of records) run?.cases.forEach(({ input }) => inputs.add(input));
  return [...inputs];
}

/** Reads runs and rates them against the answers known today. Reading again costs only what has changed. */
export class HistoryReader {
  private readonly records = cacheByPath(hasEnded);
  private readonly briefs = cacheByPath(hasEnded);
  private readonly headers = cacheByPath(hasEnded);
  private readonly inputs = cacheByPath<InputFacts>();

  constructor(private readonly store: Store) {}

  /** Changes whenever `read` would give something new. Notes and answers arrive through the scratch folder. */
  async stamp(): Promise<string> {
    const records = await this.readRecords([]);
    const progress = records.map(({ id, run }) => [id, run?.state, stampOf(this.store.recordPath(id))]);
    return JSON.stringify([progress, stampOf(this.store.scratchFolder)]);
  }

  /** The runs come in brief: see `inFull`. With `inputs`, they may lack their cases on other inputs. */
  async read(inputs?: readonly string[]): Promise<History> {
    return this.rate(await this.readRecords(inputs));
  }

  /** Adds the optional fields of the cases' records, such as the costs, the figures and the cause of a failure. */
  async inFull(run: RatedRun): Promise<RatedRun> {
    const records = new Map((await this.readWhole(run.id)).run?.cases.map((each) => [each.name, each]));
    return { ...run, cases: run.cases.map((each) => ({ ...records.get(each.name), ...each })) };
  }

  /** These runs in full, and the one before the last of them. Damage elsewhere in the store is not reported. */
  async readRuns(
    ids: readonly string[],
  ): Promise<{ runs: RatedRun[]; previous?: RatedRun; damaged: readonly Skipped[] }> {
    const own = await Promise.all(ids.map((id) => this.readRecord(id)));
    const others = (await this.readRecords(inputsOf(own))).filter(({ id }) => !ids.includes(id));
    const { runs: all, damaged } = await this.rate([...others, ...own], own);
    const rated = ids.flatMap((id) => all.find((run) => run.id === id) ?? []);
    const runs = await Promise.all(rated.map((run) => this.inFull(run)));
    return { runs, previous: runs.length ? previousRun(all, runs[runs.length - 1]) : undefined, damaged };
  }

  /** Reads a record only when it is asked for, and rates nothing. */
  async *newestFirst(): AsyncIterable<Run> {
    for (const { id } of runsOf(await this.readRecords([]))) {
      const { run } = await this.readWhole(id);
      if (run) yield { ...run, note: this.readNote(run) };
    }
  }

  /** Kept answers are read only for the inputs of the records that are wanted. */
  private async rate(records: readonly RunRecord[], wanted = records): Promise<History> {
    const inputs = new Map(await readEach(inputsOf(wanted), async (key) => [key, await this.readInput(key)] as const));
    const rated = rateRuns(runsOf(records), (key) => inputs.get(key)?.scores ?? {});
    return {
      runs: rated.map((run) => ({ ...run, note: this.readNote(run) })),
      unreadable: wanted.filter(({ run, damaged }) => !run && damaged.length).map(({ id }) => id),
      damaged: [...wanted, ...inputs.values()].flatMap(({ damaged }) => damaged),
    };
  }

  private readRecords(inputs?: readonly string[]): Promise<RunRecord[]> {
    const few = inputs && inputs.length <= FEW_INPUTS ? inputs : undefined;
    return readEach(runIds(this.store), (id) => this.readRecord(id, few));
  }

  private async readRecord(id: string, inputs?: readonly string[]): Promise<RunRecord> {
    const path = this.store.recordPath(id);
    if (!inputs) return this.briefs(path, () => readRunInBrief(this.store, id));
    const search = (): RunRecord => readRun(this.store, id, inputs);
    return inputs.length ? search() : this.headers(path, search);
  }

  private readWhole(id: string): Promise<RunRecord> {
    return this.records(this.store.recordPath(id), () => readRun(this.store, id));
  }

  private readNote({ id }: Run): string | undefined {
    const bytes = readIfThere(this.store.notePath(id));
    // The user may have edited it in any editor.
    const decoded = bytes && decodeText(bytes);
    return (decoded?.binary === false && decoded.text.trim()) || undefined;
  }

  private readInput(key: string): Promise<InputFacts> {
    return this.inputs(this.store.inputFolder(key), () => {
      const { best, reference, damaged } = knownAnswers(this.store, key);
      const problem = givesPlace(reference?.solver) ? readKeptInput(this.store, key) : undefined;
      const scores = {
        bestScore: best?.score,
        referenceScore: reference?.score,
        referenceSolver: reference?.solver,
        inContestRanges: problem && isInContestRanges(problem),
      };
      return { scores, damaged };
    });
  }
}
