import { mean } from './statistics';
import type { RatedCase } from './types';

export const FEATURES = ['D', 'N', 'freeArea'] as const;
export type Feature = (typeof FEATURES)[number];

interface Range {
  readonly label: string;
  /** Included. A range ends where the next begins. */
  readonly from: number;
}

export interface Band {
  readonly label: string;
  readonly count: number;
  /** Absent in an empty band. */
  readonly meanRelative?: number;
}

const COUNT_RANGES: readonly Range[] = [
  { label: '≤10', from: -Infinity },
  { label: '11–20', from: 11 },
  { label: '21–30', from: 21 },
  { label: '31–40', from: 31 },
  { label: '≥41', from: 41 },
];

export const BAND_RANGES: Record<Feature, readonly Range[]> = {
  D: COUNT_RANGES,
  N: COUNT_RANGES,
  freeArea: [
    { label: '<10k', from: -Infinity },
    { label: '10–20k', from: 10_000 },
    { label: '20–50k', from: 20_000 },
    { label: '50–100k', from: 50_000 },
    { label: '100–150k', from: 100_000 },
    { label: '≥150k', from: 150_000 },
  ],
};

export function bandsOf(cases: readonly RatedCase[], feature: Feature): Band[] {
  return BAND_RANGES[feature].map(({ label, from }, index, ranges) => {
    const end = ranges[index + 1]?.from ?? Infinity;
    const members = cases.filter((each) => each[feature] >= from && each[feature] < end);
    return { label, count: members.length, meanRelative: mean(members.map(({ relative }) => relative)) };
  });
}
