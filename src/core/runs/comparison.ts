import { bandsOf, type Band, type Feature } from './bands';
import { mean, standardError } from './statistics';
import type { RatedCase } from './types';

export interface Comparison {
  /** The other run's case on the same input, by the name of this run's case. */
  readonly counterparts: ReadonlyMap<string, RatedCase>;
  readonly better: number;
  readonly worse: number;
  readonly equal: number;
  /** Of the relative score, over the inputs that both runs have. */
  readonly meanChange?: number;
  readonly standardError?: number;
  /** Each band's `meanRelative` is the mean change. */
  readonly bands: Record<Feature, readonly Band[]>;
}

/** Pairs cases by the content of their input, so that renamed or regenerated files are never confused. */
export function compareRuns(cases: readonly RatedCase[], others: readonly RatedCase[]): Comparison {
  const byName = new Map(others.map((other) => [other.name, other]));
  const byInput = new Map(others.map((other) => [other.input, other]));
  const counterparts = new Map<string, RatedCase>();
  const changed: RatedCase[] = [];
  for (const each of cases) {
    const namesake = byName.get(each.name);
    const other = namesake?.input === each.input ? namesake : byInput.get(each.input);
    if (!other) continue;
    counterparts.set(each.name, other);
    changed.push({ ...each, relative: each.relative - other.relative });
  }
  const changes = changed.map(({ relative }) => relative);
  return {
    counterparts,
    better: changes.filter((change) => change > 0).length,
    worse: changes.filter((change) => change < 0).length,
    equal: changes.filter((change) => change === 0).length,
    meanChange: mean(changes),
    standardError: standardError(changes),
    bands: { D: bandsOf(changed, 'D'), N: bandsOf(changed, 'N'), freeArea: bandsOf(changed, 'freeArea') },
  };
}
