import { bandsOf, type Band, type Feature } from './bands';
import { mean } from './statistics';
import type { RatedCase, Verdict } from './types';

export interface Summary {
  readonly verdicts: Record<Verdict, number>;
  /** Over all cases, a failed one counting 0, as in the contest. */
  readonly meanRelative?: number;
  /** Over the scored cases. */
  readonly meanScore?: number;
  readonly longestSeconds: number;
  /** Cases whose input has no reference. */
  readonly withoutReference: number;
  readonly bands: Record<Feature, readonly Band[]>;
}

export function summarise(cases: readonly RatedCase[]): Summary {
  const verdicts = { scored: 0, invalid: 0, late: 0, crashed: 0 };
  for (const { verdict } of cases) verdicts[verdict]++;
  return {
    verdicts,
    meanRelative: mean(cases.map(({ relative }) => relative)),
    meanScore: mean(cases.filter(({ verdict }) => verdict === 'scored').map(({ score }) => score)),
    longestSeconds: cases.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
    withoutReference: cases.filter(({ referenceScore }) => referenceScore === undefined).length,
    bands: { D: bandsOf(cases, 'D'), N: bandsOf(cases, 'N'), freeArea: bandsOf(cases, 'freeArea') },
  };
}
