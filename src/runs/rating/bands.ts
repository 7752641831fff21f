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

export function bandIndex(feature: Feature, value: number): number {
  let index = BAND_RANGES[feature].length - 1;
  while (value < BAND_RANGES[feature][index].from) index--;
  return index;
}

/** For each feature and each of its bands: the label, the count, and what `figuresOf` makes of the cases in it. */
export function byBand<Case extends Record<Feature, number>, Figures>(
  cases: readonly Case[],
  figuresOf: (members: readonly Case[], feature: Feature) => Figures,
): Record<Feature, readonly (Band & Figures)[]> {
  const bandsOf = (feature: Feature): (Band & Figures)[] => {
    const groups = BAND_RANGES[feature].map((): Case[] => []);
    for (const each of cases) groups[bandIndex(feature, each[feature])].push(each);
    return groups.map((members, index) => ({
      label: BAND_RANGES[feature][index].label,
      count: members.length,
      ...figuresOf(members, feature),
    }));
  };
  return { D: bandsOf('D'), N: bandsOf('N'), freeArea: bandsOf('freeArea') };
}
