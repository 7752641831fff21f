// Several runs side by side, on the inputs that they all have.
import * as l10n from '@vscode/l10n';
import { byBand, type Band, type Feature } from './bands';
import { compareRuns, isSameKind } from './comparison';
import { onePerInput, scoreOf } from './rating';
import { geometricMean } from './statistics';
import type { RatedRun } from './types';
import type { Conclusion } from './verdict';
import { conclusionName, formatScoreChange, formatWhole } from './wording';

const MOST_UNASKED = 8;

export interface VersionCell {
  /** The geometric mean. A failed case is taken to be as far from the best of the versions as the others are. */
  readonly score?: number;
  readonly failed: number;
  /** It has the fewest failures of its column, and among those the lowest score. */
  readonly isBest?: boolean;
}

export interface VersionRow extends VersionCell {
  /** Absent in the last row, which takes the best of the versions on each input. */
  readonly id?: string;
  readonly bands: Record<Feature, readonly (Band & VersionCell)[]>;
  /** Against the best version. */
  readonly scoreChange?: number;
  readonly conclusion?: Conclusion;
}

export interface Versions {
  readonly inputs: number;
  readonly rows: readonly VersionRow[];
}

interface SharedInput extends Record<Feature, number> {
  /** One for each version, and then the lowest of them. */
  readonly scores: readonly (number | undefined)[];
}

/** A cell for each of `rowCount` rows. */
function columnOf(inputs: readonly SharedInput[], rowCount: number): VersionCell[] {
  const level = geometricMean(inputs.flatMap(({ scores }) => scores.at(-1) ?? [])) ?? 0;
  const cells = Array.from({ length: rowCount }, (_, row) => {
    const ratios = inputs.flatMap(({ scores }) => (scores[row] ? scores[row] / (scores.at(-1) ?? 1) : []));
    const ratio = geometricMean(ratios);
    return { score: ratio && level * ratio, failed: inputs.length - ratios.length };
  });
  const [best] = cells.slice(0, -1).sort((a, b) => a.failed - b.failed || (a.score ?? 0) - (b.score ?? 0));
  return cells.map(({ score, failed }, row) => ({
    score,
    failed,
    isBest: row < rowCount - 1 && score !== undefined && score === best.score && failed === best.failed,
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

export function compareVersions(runs: readonly RatedRun[]): Versions {
  const byInput = runs.map(({ cases }) => new Map(onePerInput(cases).map((each) => [each.input, each])));
  const shared = [...(byInput[0]?.values() ?? [])].filter(({ input }) => byInput.every((cases) => cases.has(input)));
  const inputs = shared.map(({ input, D, N, freeArea }): SharedInput => {
    const scores = byInput.map((cases) => scoreOf(cases.get(input)));
    const lowest = Math.min(...scores.map((score) => score ?? Infinity));
    return { D, N, freeArea, scores: [...scores, lowest < Infinity ? lowest : undefined] };
  });
  const all = columnOf(inputs, runs.length + 1);
  const bands = byBand(inputs, (members) => ({ cells: columnOf(members, all.length) }));
  const best = all.findIndex(({ isBest }) => isBest);
  const bestCases = shared.flatMap(({ input }) => byInput[best]?.get(input) ?? []);

  const rows = all.map((cell, row): VersionRow => {
    const run = runs.at(row);
    const cellsOf = (feature: Feature): (Band & VersionCell)[] =>
      bands[feature].map(({ cells, ...band }) => ({ ...band, ...cells[row] }));
    const bestScore = all[best]?.score;
    return {
      id: run?.id,
      ...cell,
      scoreChange: cell.score && bestScore && cell.score / bestScore - 1,
      conclusion: run && bestScore && row !== best ? compareRuns(run.cases, bestCases).conclusion : undefined,
      bands: { D: cellsOf('D'), N: cellsOf('N'), freeArea: cellsOf('freeArea') },
    };
  });
  return { inputs: inputs.length, rows };
}

export function formatVersionCell({ score, failed }: VersionCell): string {
  if (!failed) return formatWhole(score);
  return score ? l10n.t('{0} ({1} failed)', formatWhole(score), failed) : l10n.t('{0} failed', failed);
}

/** `+3.2% within the noise` */
export function describeAgainstBest({ isBest, scoreChange, conclusion }: VersionRow): string {
  if (isBest && !conclusion) return l10n.t('the best');
  const parts = [scoreChange !== undefined && formatScoreChange(scoreChange), conclusion && conclusionName(conclusion)];
  return parts.filter(Boolean).join(' ');
}

export const bestOfEachName = (): string => l10n.t('Best on each case');

export const describeVersions = ({ inputs }: Versions): string =>
  inputs
    ? l10n.t('Scores are geometric means on the inputs that all these runs have ({0}). Lower is better.', inputs)
    : l10n.t('These runs have no input in common.');
