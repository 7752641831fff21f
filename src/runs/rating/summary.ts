import { byBand, type Band, type Feature } from './bands';
import { contestCases, estimatePlace, placeOf, type Place } from './place';
import { geometricMean, mean } from './statistics';
import type { Basis, RatedCase, RatedRun, Verdict } from './types';

/** Fewer cases show no weakness of a band, only their own luck. */
const FEWEST_FOR_WEAKEST = 3;

/** The mean relative score that is shown: only over the cases that have something to be measured against. */
export interface Measured {
  readonly against: Basis;
  readonly cases: number;
  readonly meanRelative: number;
}

export interface BandSummary extends Band {
  /** Absent in an empty band. */
  readonly meanRelative?: number;
  readonly measured?: Measured;
  /** In the bands of free area, for a run that has a place. */
  readonly estimatedPlace?: number;
}

export interface Summary {
  readonly verdicts: Record<Verdict, number>;
  /** Over all cases, a failed one counting 0, as in the contest. */
  readonly meanRelative?: number;
  readonly measured?: Measured;
  /** Over the scored cases. */
  readonly meanScore?: number;
  /** Absent if a case failed or the run did not finish, so that a tuner cannot take either for a gain. */
  readonly geometricMeanScore?: number;
  readonly longestSeconds: number;
  /** Cases whose input has no reference. */
  readonly withoutReference: number;
  readonly estimatedPlace?: number;
  /** The same estimate with its range. */
  readonly place?: Place;
  readonly bands: Record<Feature, readonly BandSummary[]>;
}

const meanRelativeOf = (cases: readonly RatedCase[]): number | undefined => mean(cases.map(({ relative }) => relative));

const scoresOf = (cases: readonly RatedCase[]): number[] =>
  cases.filter(({ verdict }) => verdict === 'scored').map(({ score }) => score);

/** The geometric mean of the scored cases. No later run changes it, and no single case rules it. */
export const stableScore = (cases: readonly RatedCase[]): number | undefined => geometricMean(scoresOf(cases));

export function measure(cases: readonly RatedCase[]): Measured | undefined {
  const measured = cases.filter(({ measuredAgainst }) => measuredAgainst);
  const against = measured.at(0)?.measuredAgainst;
  return against && { against, cases: measured.length, meanRelative: meanRelativeOf(measured) ?? 0 };
}

export function summarise({ cases, timeLimit, state }: RatedRun): Summary {
  const verdicts = { scored: 0, invalid: 0, late: 0, crashed: 0 };
  for (const { verdict } of cases) verdicts[verdict]++;
  const place = placeOf(cases, timeLimit);
  return {
    verdicts,
    meanRelative: meanRelativeOf(cases),
    measured: measure(cases),
    meanScore: mean(scoresOf(cases)),
    geometricMeanScore: state === 'finished' && verdicts.scored === cases.length ? stableScore(cases) : undefined,
    longestSeconds: cases.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
    withoutReference: cases.filter(({ referenceScore }) => referenceScore === undefined).length,
    estimatedPlace: place?.place,
    place,
    bands: byBand(cases, (members, feature) => ({
      meanRelative: meanRelativeOf(members),
      measured: measure(members),
      estimatedPlace: place && feature === 'freeArea' ? estimatePlace(contestCases(members))?.place : undefined,
    })),
  };
}

/** The band with the lowest mean, once every case is measured and the bands differ. */
export function weakestBand(bands: readonly BandSummary[]): BandSummary | undefined {
  if (bands.some(({ count, measured }) => count !== (measured?.cases ?? 0))) return undefined;
  const means = bands.flatMap(({ meanRelative }) => meanRelative ?? []);
  if (new Set(means).size < 2) return undefined;
  return bands.find(({ count, meanRelative }) => count >= FEWEST_FOR_WEAKEST && meanRelative === Math.min(...means));
}
