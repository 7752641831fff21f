// Which habit of a program costs it the most relative score.
import * as l10n from '@vscode/l10n';
import { faultsOf, type Fault, type Habit } from '../../core/comparison/faults';
import type { Profile } from '../../core/comparison/profile';
import { onePerInput } from './rating';
import type { RatedCase, RatedRun } from './types';

/** Reading this many pairs of answers takes a second or two. */
const SAMPLE_SIZE = 100;

/** A case of the run, beside the answer that it is measured against. */
export interface ComparedCase {
  readonly name: string;
  readonly own: Profile;
  readonly other: Profile;
  /** The best known score, which relative scores are shares of. */
  readonly bestScore: number;
}

export interface RankedHabit {
  readonly habit: Habit;
  /** An estimate of what mending it would add to the mean relative score, where 1 is 100%. */
  readonly gain: number;
  /** On how many of the compared cases it occurs. */
  readonly cases: number;
  /** The case on which mending it would gain most. */
  readonly worst: Fault & { readonly name: string };
}

export interface RunHabits {
  /** The most costly first. */
  readonly habits: readonly RankedHabit[];
  readonly against: 'best' | 'other';
  readonly compared: number;
  /** The scored cases, of both runs if there are two. */
  readonly outOf: number;
}

/** Cases that `other` scored too, spread evenly over the free area, which shapes an answer most. */
export function sampleCases(run: RatedRun, other?: RatedRun): { sample: RatedCase[]; outOf: number } {
  const scored = ({ cases }: RatedRun): RatedCase[] => onePerInput(cases).filter(({ verdict }) => verdict === 'scored');
  const inputs = new Set(scored(other ?? run).map(({ input }) => input));
  const all = scored(run)
    .filter(({ input }) => inputs.has(input))
    .sort((a, b) => a.freeArea - b.freeArea);
  const size = Math.min(SAMPLE_SIZE, all.length);
  const sample = Array.from({ length: size }, (_, index) => all[Math.floor(((index + 0.5) * all.length) / size)]);
  return { sample, outOf: all.length };
}

/** By relative score, as the contest ranks: by cost, one case with a huge shortfall would outweigh all the others. */
export function rankHabits(cases: readonly ComparedCase[]): RankedHabit[] {
  const found = cases
    .flatMap(({ name, own, other, bestScore }) =>
      faultsOf(own, other).map((fault) => ({
        fault: { name, ...fault },
        gain: bestScore / fault.mendedScore - bestScore / own.score,
      })),
    )
    .sort((a, b) => b.gain - a.gain);
  return [...new Set(found.map(({ fault }) => fault.habit))]
    .map((habit) => {
      const each = found.filter(({ fault }) => fault.habit === habit);
      const gain = each.reduce((sum, one) => sum + one.gain, 0) / cases.length;
      return { habit, gain, cases: each.length, worst: each[0].fault };
    })
    .sort((a, b) => b.gain - a.gain);
}

/** Stands for the list when that is empty. */
export function describeNoHabits({ against, compared, outOf }: RunHabits): string {
  if (outOf === 0) return l10n.t('There is no scored answer to look at.');
  if (compared === 0) return l10n.t('No better answers are known. Compute the reference, or compare with another run.');
  return against === 'other'
    ? l10n.t('No habit of this run is clearly worse than in the other run.')
    : l10n.t('No habit of this run is clearly worse than in the best known answers.');
}

/** In whole points of relative score, since it is an estimate. A first try seldom mends a habit wholly. */
export function describeGain({ gain }: RankedHabit): string {
  const points = Math.round(100 * gain);
  if (points > 1) return l10n.t('up to about +{0} points', points);
  return points === 1 ? l10n.t('about +1 point') : l10n.t('under 1 point');
}

export const describeSpread = ({ cases }: RankedHabit, { compared }: RunHabits): string =>
  l10n.t('on {0} of {1} cases', cases, compared);

/** What the figures mean, and which cases they leave out. */
export function describeEstimate({ against, compared, outOf }: RunHabits): string {
  const meaning =
    against === 'other'
      ? l10n.t(
          'Each gain is an estimate: the relative score that you would win by matching the other run in that habit alone.',
        )
      : l10n.t(
          'Each gain is an estimate: the relative score that you would win by matching the best known answers in that habit alone.',
        );
  return compared < outOf
    ? `${meaning} ${l10n.t('{0} of the {1} scored cases were compared.', compared, outOf)}`
    : meaning;
}
