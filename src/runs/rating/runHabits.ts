// What a program does differently from another, over a sample of a run's cases.
import * as l10n from '@vscode/l10n';
import type { Habits } from '../../core/comparison/habits';
import { describeGap } from '../../core/comparison/habitsWording';
import { onePerInput } from './rating';
import type { RatedCase, RatedRun } from './types';

/** Finding the avoidable cost of one answer can take a second. */
const SAMPLE_SIZE = 12;

export interface RunHabits {
  readonly own: Habits;
  /** Of the other run or the best known answers. Absent when the run's own answers are all the best known. */
  readonly other?: Habits;
  readonly against: 'best' | 'other';
  /** The cases that it could have covered. */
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

/** The sentence above the table. */
export function describeHabits({ own, other }: RunHabits): string {
  if (!own.answers) return l10n.t('There is no scored answer to look at.');
  return other
    ? describeGap(own, other)
    : l10n.t('No better answers are known. Compute the reference, or compare with another run.');
}

export const habitTitles = ({ other, against }: RunHabits): string[] => [
  l10n.t('This run'),
  ...(other ? [against === 'other' ? l10n.t('Other run') : l10n.t('Best known')] : []),
];

export const describeSample = ({ own: { answers }, outOf }: RunHabits): string =>
  answers < outOf
    ? l10n.t('Means over a sample: {0} of the {1} scored cases.', answers, outOf)
    : l10n.t('Means over the scored cases ({0}).', answers);
