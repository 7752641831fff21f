import { byBand, type Band, type Feature } from './bands';
import { onePerInput } from './rating';
import { geometricMean, mean, median, standardError } from './statistics';
import type { CaseRecord, RatedCase, RatedRun, RunHeader } from './types';
import { conclude, type Conclusion } from './verdict';

const MOST_CHANGED = 3;

export interface CaseChange {
  readonly name: string;
  /** Absent when only one of the runs scored it. */
  readonly scoreChange?: number;
  readonly failed: boolean;
}

export interface BandChange extends Band {
  /** The mean change of the relative score. */
  readonly meanRelative?: number;
  readonly scoreChange?: number;
}

export interface Comparison {
  /** The other run's case on the same input, by the name of this run's case. */
  readonly counterparts: ReadonlyMap<string, RatedCase>;
  readonly better: number;
  readonly worse: number;
  readonly equal: number;
  /** This run's inputs that the other run lacks. */
  readonly leftOut: number;
  /** Of the relative score, over the inputs that both runs have. */
  readonly meanChange?: number;
  readonly standardError?: number;
  /** The geometric mean over the inputs that both runs scored: −0.5 when the scores are halved. */
  readonly scoreChange?: number;
  /** The change of the middle case. */
  readonly medianChange?: number;
  readonly newlyFailed: number;
  readonly newlyScored: number;
  readonly conclusion: Conclusion;
  /** The first newly failed and newly scored case, and then those whose scores changed most. */
  readonly mostChanged: readonly CaseChange[];
  readonly bands: Record<Feature, readonly BandChange[]>;
}

const scoreRatio = (each: CaseRecord, other: CaseRecord | undefined): number | undefined =>
  each.verdict === 'scored' && other?.verdict === 'scored' ? each.score / other.score : undefined;

const asChange = (ratio: number | undefined): number | undefined => (ratio === undefined ? undefined : ratio - 1);

export const scoreChangeOf = (each: CaseRecord, other: CaseRecord | undefined): number | undefined =>
  asChange(scoreRatio(each, other));

/** Pairs cases by the content of their input, so that renamed or regenerated files are never confused. */
export function compareRuns(cases: readonly RatedCase[], others: readonly RatedCase[]): Comparison {
  const byName = new Map(others.map((other) => [other.name, other]));
  const byInput = new Map(onePerInput(others).map((other) => [other.input, other]));
  const counterparts = new Map<string, RatedCase>();
  for (const { name, input } of cases) {
    const other = byName.get(name)?.input === input ? byName.get(name) : byInput.get(input);
    if (other) counterparts.set(name, other);
  }
  const own = onePerInput(cases);
  const pairs = own.flatMap((each) => {
    const other = byInput.get(each.input);
    if (!other) return [];
    return { ...each, before: other.score, change: each.relative - other.relative, ratio: scoreRatio(each, other) };
  });
  const changesOf = (some: readonly (typeof pairs)[number][]): number[] => some.map(({ change }) => change);
  const ratiosOf = (some: readonly (typeof pairs)[number][]): number[] => some.flatMap(({ ratio }) => ratio ?? []);
  const changes = changesOf(pairs);
  const newlyFailed = pairs.filter(({ score, before }) => !score && before);
  const newlyScored = pairs.filter(({ score, before }) => score && !before);
  const sizeOf = ({ ratio = 1 }): number => Math.abs(Math.log(ratio));
  const largestOf = <Some extends { ratio?: number }>(some: Some[]): Some[] =>
    some.filter(sizeOf).sort((a, b) => sizeOf(b) - sizeOf(a));
  // An input goes by the name of its first copy, which need not be the one that changed.
  const copiesOf = ({ input }: RatedCase): (RatedCase & { ratio?: number })[] =>
    cases
      .filter((each) => each.input === input)
      .map((each) => ({ ...each, ratio: scoreRatio(each, counterparts.get(each.name)) }));
  const largest = largestOf(pairs)
    .slice(0, MOST_CHANGED)
    .map((pair) => largestOf(copiesOf(pair)).at(0) ?? pair);
  const mostChanged = [...newlyFailed.slice(0, 1), ...newlyScored.slice(0, 1), ...largest];
  return {
    counterparts,
    better: changes.filter((change) => change > 0).length,
    worse: changes.filter((change) => change < 0).length,
    equal: changes.filter((change) => change === 0).length,
    leftOut: own.length - pairs.length,
    meanChange: mean(changes),
    standardError: standardError(changes),
    scoreChange: asChange(geometricMean(ratiosOf(pairs))),
    medianChange: asChange(median(ratiosOf(pairs))),
    newlyFailed: newlyFailed.length,
    newlyScored: newlyScored.length,
    conclusion: conclude(pairs),
    mostChanged: mostChanged.map(({ name, ratio, score }) => ({ name, scoreChange: asChange(ratio), failed: !score })),
    bands: byBand(pairs, (members) => ({
      meanRelative: mean(changesOf(members)),
      scoreChange: asChange(geometricMean(ratiosOf(members))),
    })),
  };
}

const SETTINGS = ['timeLimit', 'jobs', 'params'] as const;
type Setting = (typeof SETTINGS)[number];

const textOf = (value: RunHeader[Setting] = {}): string =>
  JSON.stringify(typeof value === 'number' ? value : Object.entries(value).sort());

/** What, apart from the program, can have made the scores of these runs differ. */
export function differingSettings(runs: readonly RunHeader[]): Setting[] {
  return SETTINGS.filter((setting) => new Set(runs.map((run) => textOf(run[setting]))).size > 1);
}

/** The bundled solver and the user's programs are not compared with each other unasked. */
export const isSameKind = (a: RunHeader, b: RunHeader): boolean => !a.command.length === !b.command.length;

/** Whether `earlier` can be "last time" for `run`. A sweep tries other values, and says nothing of a change in the code. */
export const isPredecessor = (earlier: RunHeader, run: RunHeader): boolean =>
  isSameKind(earlier, run) && textOf(earlier.params) === textOf(run.params);

/** The latest predecessor that had at least half of this run's inputs. `runs` has the newest first. */
export function previousRun(runs: readonly RatedRun[], run: RatedRun): RatedRun | undefined {
  const inputs = new Set(run.cases.map(({ input }) => input));
  const sharesInputs = ({ cases }: RatedRun): boolean =>
    inputs.size > 0 && 2 * onePerInput(cases).filter(({ input }) => inputs.has(input)).length >= inputs.size;
  return runs
    .slice(runs.findIndex(({ id }) => id === run.id) + 1)
    .find((other) => other.id !== run.id && isPredecessor(other, run) && sharesInputs(other));
}
