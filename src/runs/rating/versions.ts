// Several runs side by side. Those that have finished are ranked, on the inputs that they all have.
import * as l10n from '@vscode/l10n';
import { someNames } from '../../core/text/counts';
import { byBand, type Band, type Feature } from './bands';
import { compareRuns, differingSettings, isSameKind } from './comparison';
import { onePerInput, scoreOf } from './rating';
import { geometricMean } from './statistics';
import type { Params, RatedRun, RunInfo } from './types';
import type { Conclusion } from './verdict';
import { conclusionName, describeParams, formatScoreChange, formatWhole, stateName } from './wording';

const MOST_UNASKED = 8;
const MOST_NAMED = 20;

export interface VersionCell {
  /** The geometric mean, without the inputs that all versions failed. Absent if this one failed any other. */
  readonly score?: number;
  readonly failed: number;
  /** It has the fewest failures of its column, and among those the lowest score on the inputs that they all scored. */
  readonly isBest?: boolean;
}

export interface VersionRow extends VersionCell {
  /** Absent in the last row, which takes the best of the versions on each input. */
  readonly id?: string;
  readonly bands: Record<Feature, readonly (Band & VersionCell)[]>;
  /** For a run that did not finish. It has no figures, and changes none of the others'. */
  readonly unfinished?: Pick<RunInfo, 'state' | 'caseCount'> & { readonly done: number };
  /** Against the best version, on the inputs that both scored. */
  readonly scoreChange?: number;
  readonly conclusion?: Conclusion;
}

export interface Versions {
  /** The inputs that all the finished runs have. */
  readonly inputs: number;
  /** The inputs that only some of them have. */
  readonly leftOut: number;
  /** Several finished, and on each input they gave the same score. */
  readonly allEqual: boolean;
  readonly rows: readonly VersionRow[];
  /** The values of a sweep that was stopped before their turn. */
  readonly notRun: readonly Params[];
}

interface SharedInput extends Record<Feature, number> {
  /** One for each finished run, and then the lowest of them. */
  readonly scores: readonly (number | undefined)[];
}

/** A cell for each of `count` finished runs, and then one for the best of them on each input. */
function columnOf(inputs: readonly SharedInput[], count: number): VersionCell[] {
  const scoredBy = (rows: readonly number[]): SharedInput[] =>
    inputs.filter(({ scores }) => rows.every((row) => scores[row]));
  const meanOf = (row: number, some: readonly SharedInput[]): number | undefined =>
    geometricMean(some.flatMap(({ scores }) => scores[row] ?? []));
  const failures = Array.from({ length: count + 1 }, (_, row) => inputs.length - scoredBy([row]).length);

  const fewest = Math.min(...failures.slice(0, count));
  const leaders = [...failures.keys()].filter((row) => row < count && failures[row] === fewest);
  const common = scoredBy(leaders);
  const lowest = Math.min(...leaders.map((row) => meanOf(row, common) ?? Infinity));
  return failures.map((failed, row) => ({
    score: failed === failures[count] ? meanOf(row, inputs) : undefined,
    failed,
    isBest: leaders.includes(row) && meanOf(row, common) === lowest,
  }));
}

/** The runs to show unasked: the latest that had all the inputs of `chosen`, the oldest first. `runs` has the newest first. */
export function likelyVersions(runs: readonly RatedRun[], chosen: RatedRun): RatedRun[] {
  const hasItsInputs = ({ cases }: RatedRun): boolean => {
    const inputs = new Set(cases.map(({ input }) => input));
    return chosen.cases.every(({ input }) => inputs.has(input));
  };
  const latest = runs
    .filter((run) => run !== chosen && isSameKind(run, chosen) && hasItsInputs(run))
    .slice(0, MOST_UNASKED - 1);
  return runs.filter((run) => run === chosen || latest.includes(run)).reverse();
}

export function compareVersions(runs: readonly RatedRun[], notRun: readonly Params[] = []): Versions {
  const ranked = runs.filter(({ state }) => state === 'finished');
  const byInput = ranked.map(({ cases }) => new Map(onePerInput(cases).map((each) => [each.input, each])));
  const shared = [...(byInput[0]?.values() ?? [])].filter(({ input }) => byInput.every((cases) => cases.has(input)));
  const inputs = shared.map(({ input, D, N, freeArea }): SharedInput => {
    const scores = byInput.map((cases) => scoreOf(cases.get(input)));
    const lowest = Math.min(...scores.map((score) => score ?? Infinity));
    return { D, N, freeArea, scores: [...scores, lowest < Infinity ? lowest : undefined] };
  });
  const all = columnOf(inputs, ranked.length);
  const bands = byBand(inputs, (members) => ({ cells: columnOf(members, ranked.length) }));
  const best = all.findIndex(({ isBest }) => isBest);
  const bestCases = shared.flatMap(({ input }) => byInput[best]?.get(input) ?? []);

  const rowOf = (cellIn: (column: readonly VersionCell[]) => VersionCell): VersionRow => {
    const cellsOf = (feature: Feature): (Band & VersionCell)[] =>
      bands[feature].map(({ cells, ...band }) => ({ ...band, ...cellIn(cells) }));
    return { ...cellIn(all), bands: { D: cellsOf('D'), N: cellsOf('N'), freeArea: cellsOf('freeArea') } };
  };
  const rows = runs.map((run): VersionRow => {
    const { id, state, caseCount, cases } = run;
    const row = ranked.indexOf(run);
    if (row < 0) return { id, ...rowOf(() => ({ failed: 0 })), unfinished: { state, caseCount, done: cases.length } };
    const { scoreChange, conclusion } = best < 0 ? ({} as VersionRow) : compareRuns(cases, bestCases);
    return { id, ...rowOf((column) => column[row]), scoreChange, conclusion: row === best ? undefined : conclusion };
  });
  const [bestScore, lowestScore] = [all[best]?.score, all[ranked.length].score];
  const bestOfEach = rowOf((column) => column[ranked.length]);
  return {
    inputs: inputs.length,
    leftOut: new Set(byInput.flatMap((cases) => [...cases.keys()])).size - inputs.length,
    allEqual: ranked.length > 1 && best >= 0 && inputs.every(({ scores }) => new Set(scores).size === 1),
    rows: [...rows, { ...bestOfEach, scoreChange: lowestScore && bestScore && lowestScore / bestScore - 1 }],
    notRun,
  };
}

export function formatVersionCell({ score, failed }: VersionCell): string {
  if (!failed) return formatWhole(score);
  return score ? l10n.t('{0} ({1} failed)', formatWhole(score), failed) : l10n.t('{0} failed', failed);
}

/** `+3.2% within the noise` */
export function describeAgainstBest(row: VersionRow, { allEqual }: Versions): string {
  const { unfinished, isBest, score, failed, scoreChange, conclusion } = row;
  if (unfinished) {
    return l10n.t('not ranked: {0} {1}/{2}', stateName(unfinished.state), unfinished.done, unfinished.caseCount);
  }
  if (allEqual) return conclusionName('same');
  if (isBest && !conclusion) return l10n.t('the best');
  if (scoreChange === undefined) return conclusion ? conclusionName(conclusion) : '';
  const change = formatScoreChange(scoreChange);
  if (!score) return l10n.t('fails on {0}; {1} on the rest', failed, change);
  // A few large losses have outweighed many small gains.
  if (conclusion === 'better') return l10n.t('{0}, but better on most inputs', change);
  return conclusion ? `${change} ${conclusionName(conclusion)}` : change;
}

export const bestOfEachName = (): string => l10n.t('Best on each case');

/** What the scores of the table are. */
export function describeVersions({ inputs, rows }: Versions): string {
  if (rows.every(({ id, unfinished }) => !id || unfinished)) return l10n.t('None of these runs has finished.');
  return inputs
    ? l10n.t('Scores are geometric means on the inputs that all ranked runs have ({0}). Lower is better.', inputs)
    : l10n.t('These runs have no input in common.');
}

/** What a reader must know before trusting the ranking, a sentence each. */
export function versionWarnings({ inputs, leftOut, allEqual, notRun }: Versions, runs: readonly RunInfo[]): string[] {
  const isSweep = differingSettings(runs.filter(({ state }) => state === 'finished')).includes('params');
  const equal = isSweep
    ? l10n.t('All values gave the same score on every input. Check that the program uses the parameter.')
    : l10n.t('These versions gave the same score on every input.');
  const values = notRun.map((params) => describeParams({ params }));
  return [
    allEqual ? equal : '',
    inputs && leftOut ? l10n.t('Inputs left out, because only some of the runs have them: {0}.', leftOut) : '',
    values.length ? l10n.t('Never run: {0}.', values.length > MOST_NAMED ? someNames(values) : values.join(', ')) : '',
  ].filter(Boolean);
}
