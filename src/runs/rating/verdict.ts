// Whether a change is real. The method is in docs/ratings.md.
import { marginOfError, mean, signedRankScore, sum } from './statistics';

/** `mixed` is better in one way and worse in another. `unknown` is too few cases to tell. */
export type Conclusion = 'better' | 'worse' | 'mixed' | 'same' | 'noise' | 'unknown';

// Either of two tests can find a change, so each is stricter than 95%. Together they err about one time in twenty.
const RANK_LIMIT = 2.05;
const MEAN_LIMIT = 1.15;
const FEWEST_FOR_NOISE = 5;
/** Without noise, a few small losses do not make a large gain "mixed". */
const CLEAR_SHARE = 0.8;

/** The scores of one input in two runs. 0 is a failure. */
export interface ScorePair {
  readonly score: number;
  readonly before: number;
}

/** What the scores show: −1 for a gain, and 1 for a loss. */
function directionsOfScores(pairs: readonly ScorePair[]): number[] {
  const logs = pairs.map(({ score, before }) => Math.log(score / before));
  const changes = logs.filter(Boolean);
  const net = sum(changes);
  // The ranks find a change that most cases share, whatever one outlier does. The mean finds a large change in a few.
  const byRanks = signedRankScore(changes);
  const found = [
    ...(Math.abs(byRanks) > RANK_LIMIT ? [Math.sign(byRanks)] : []),
    ...(Math.abs(mean(logs) ?? 0) > MEAN_LIMIT * (marginOfError(logs) ?? Infinity) ? [Math.sign(net)] : []),
  ];
  if (found.length || !changes.length) return found;

  // Equal scores show that the program has no noise, except at 1, where any program stops.
  const equal = pairs.filter(({ score, before }) => score === before && score > 1).length;
  if (equal > changes.length && Math.abs(net) >= CLEAR_SHARE * sum(changes.map(Math.abs))) return [Math.sign(net)];
  return equal >= 3 * changes.length ? [-1, 1] : [];
}

/** A case that fails in only one of the runs always counts. */
export function conclude(pairs: readonly ScorePair[]): Conclusion {
  const scored = pairs.filter(({ score, before }) => score && before);
  const byFailures = pairs.map(({ score, before }) => Number(!score) - Number(!before));
  const directions = new Set([...directionsOfScores(scored), ...byFailures]);
  if (directions.has(-1)) return directions.has(1) ? 'mixed' : 'better';
  if (directions.has(1)) return 'worse';
  if (scored.length && scored.every(({ score, before }) => score === before)) return 'same';
  // With so few, even a halved score can fail the tests, and to call that noise would mislead.
  return scored.length < FEWEST_FOR_NOISE ? 'unknown' : 'noise';
}
