import { setImmediate as pause } from 'node:timers/promises';
import { previousRun } from '../rating/comparison';
import { givesPlace, isInContestRanges } from '../rating/place';
import { raterFor, type KnownScores } from '../rating/rating';
import type { RatedRun, Run, Skipped } from '../rating/types';
import { decodeText } from '../../core/text/decode';
import { readIfThere, statIfThere } from '../../disk/ifThere';
import { knownAnswers } from './answers';
import { readRun, runIds, type RunRecord } from './readRun';
import { readIndexed, runInBrief, type RunIndex } from './runIndex';
import type { Store } from './store';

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

/**
 * Makes a function that reads a value for each name. It reads again only where the name's path has changed or the
 * value is not settled, and remembers only the names of its last call.
 */
function cachedReader<Value>(
  pathOf: (name: string) => string,
  read: (name: string) => Value,
  isSettled: (value: Value) => boolean = () => true,
): (names: Iterable<string>) => Promise<Map<string, Value>> {
  const entries = new Map<string, { readonly stamp: string; readonly value: Value }>();
  return async (names) => {
    const values = new Map<string, Value>();
    for (const name of names) {
      const stamp = stampOf(pathOf(name));
      let entry = entries.get(name);
      if (entry?.stamp !== stamp || !isSettled(entry.value)) {
        entries.set(name, (entry = { stamp, value: read(name) }));
        // Reading is synchronous, and the editor must not wait for all of a long history.
        await pause();
      }
      values.set(name, entry.value);
    }
    for (const name of entries.keys()) if (!values.has(name)) entries.delete(name);
    return values;
  };
}

function readInputFacts(store: Store, key: string): InputFacts {
  const { best, reference, problem, damaged } = knownAnswers(store, key);
  const scores = {
    bestScore: best?.score,
    referenceScore: reference?.score,
    referenceSolver: reference?.solver,
    inContestRanges: problem && givesPlace(reference?.solver) ? isInContestRanges(problem) : undefined,
  };
  return { scores, damaged };
}

type Indexed = RunRecord<RunIndex>;

const newestFirst = (records: readonly Indexed[]): RunIndex[] =>
  records.flatMap(({ run }) => run ?? []).sort((a, b) => Date.parse(b.info.started) - Date.parse(a.info.started));

/** Most runs share one list of inputs. */
const inputsOf = (records: readonly Indexed[]): Set<string> =>
  new Set([...new Set(records.map(({ run }) => run?.inputs.input ?? []))].flat());

/**
 * Reads runs and rates them against the answers known today. Reading again costs only what has changed.
 * Runs come in brief, from their indexes. Only `inFull` reads all that a record says.
 */
export class HistoryReader {
  private readonly indexesOf: (ids: Iterable<string>) => Promise<Map<string, Indexed>>;
  private readonly factsOf: (inputs: Iterable<string>) => Promise<Map<string, InputFacts>>;

  constructor(private readonly store: Store) {
    // A run's process can die without touching the file.
    const hasEnded = ({ run }: Indexed): boolean => run?.info.state !== 'running';
    this.indexesOf = cachedReader(store.recordPath, (id) => readIndexed(store, id), hasEnded);
    this.factsOf = cachedReader(store.inputFolder, (key) => readInputFacts(store, key));
  }

  /** Changes whenever `read` would give something new. Notes and answers arrive through the scratch folder. */
  async stamp(): Promise<string> {
    const records = await this.readRecords();
    const progress = records.map(({ id, run }) => [id, run?.info.state, stampOf(this.store.recordPath(id))]);
    return JSON.stringify([progress, stampOf(this.store.scratchFolder)]);
  }

  /** All runs, the newest first, and not rated. With `inputs`, they have only their cases on those. */
  async list(inputs?: Iterable<string>): Promise<Run[]> {
    const wanted = inputs && new Set(inputs);
    return newestFirst(await this.readRecords()).map((index) => this.withNote(runInBrief(index, wanted)));
  }

  /** All runs, rated. */
  async read(): Promise<History> {
    const records = await this.readRecords();
    const unreadable = records.filter(({ run, damaged }) => !run && damaged.length).map(({ id }) => id);
    return { unreadable, ...(await this.rate(records, records)) };
  }

  /** These runs rated and in full, and the one before the last of them. Damage elsewhere is not reported. */
  async readRuns(
    ids: readonly string[],
  ): Promise<{ runs: RatedRun[]; previous?: RatedRun; damaged: readonly Skipped[] }> {
    const records = await this.readRecords();
    const own = records.filter(({ id }) => ids.includes(id));
    const { runs: all, damaged } = await this.rate(records, own, inputsOf(own));
    const runs = ids.flatMap((id) => all.find((run) => run.id === id) ?? []).map((run) => this.inFull(run));
    return { runs, previous: runs.length ? previousRun(all, runs[runs.length - 1]) : undefined, damaged };
  }

  /** Adds the optional fields of the cases' records, such as the costs, the figures and the cause of a failure. */
  inFull<Brief extends Run>(run: Brief): Brief {
    const records = new Map(readRun(this.store, run.id).run?.cases.map((each) => [each.name, each]));
    return { ...run, cases: run.cases.map((each) => ({ ...records.get(each.name), ...each })) };
  }

  private async readRecords(): Promise<Indexed[]> {
    return [...(await this.indexesOf(runIds(this.store))).values()];
  }

  /** The damage is that of the `reported` records and their inputs. With `wanted`, the runs have only those inputs. */
  private async rate(
    records: readonly Indexed[],
    reported: readonly Indexed[],
    wanted?: ReadonlySet<string>,
  ): Promise<Omit<History, 'unreadable'>> {
    const facts = await this.factsOf(wanted ?? inputsOf(reported));
    const indexes = newestFirst(records);
    function* briefs(): Iterable<Run> {
      for (const index of indexes) yield runInBrief(index, wanted);
    }
    const rate = raterFor(briefs(), (key) => facts.get(key)?.scores ?? {});
    return {
      runs: Array.from(briefs(), (run) => rate(this.withNote(run))),
      damaged: [...reported, ...facts.values()].flatMap(({ damaged }) => damaged),
    };
  }

  private withNote(run: Run): Run {
    const bytes = readIfThere(this.store.notePath(run.id));
    // The user may have edited it in any editor.
    return { ...run, note: (bytes && decodeText(bytes).text.trim()) || undefined };
  }
}
