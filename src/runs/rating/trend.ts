import { onePerInput } from './rating';
import { geometricMean } from './statistics';
import type { RatedRun } from './types';

export interface TrendPoint {
  readonly runId: string;
  /** The geometric mean on the chosen run's scored inputs. */
  readonly score: number;
  /** How many of those this run failed. They are taken to have changed as the others did. */
  readonly failed: number;
}

/**
 * The score over the runs that had every input which the chosen run scored, the oldest first. Other runs are left out,
 * because a mean over other inputs would rise and fall for no reason. `runs` has the newest first.
 */
export function scoreTrend(runs: readonly RatedRun[], chosen: RatedRun): TrendPoint[] {
  const own = new Map(
    chosen.cases.filter(({ verdict }) => verdict === 'scored').map(({ input, score }) => [input, score]),
  );
  const level = geometricMean([...own.values()]);
  if (level === undefined) return [];
  const pointOf = ({ id, cases }: RatedRun): TrendPoint[] => {
    const shared = onePerInput(cases).filter(({ input }) => own.has(input));
    if (shared.length < own.size) return [];
    const scored = shared.filter(({ verdict }) => verdict === 'scored');
    const ratio = geometricMean(scored.map(({ input, score }) => score / (own.get(input) ?? score)));
    return ratio === undefined ? [] : [{ runId: id, score: level * ratio, failed: own.size - scored.length }];
  };
  return runs.flatMap(pointOf).reverse();
}
