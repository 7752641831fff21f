import { Drawing } from './model';
import { Random } from './random';

/**
 * One run of simulated annealing. The caller watches the clock and passes `progress`, from 0 to 1.
 *
 * All three searches minimize `partition cost + penalty × shortfall`. The penalty is far below the real rate at first,
 * so a search can pass through answers in which some rooms are too small.
 *
 * Annealing accepts a move that adds `delta` to the cost with the probability `exp(-delta / temperature)`. We use an
 * equal rule: draw `threshold = temperature × -ln(u)` first, and accept the move if `delta <= threshold`. Because the
 * threshold is known first, most bad moves are rejected before their whole cost is computed.
 */
export abstract class Search {
  readonly random: Random;
  /** The cost of the answer that `draw` writes. */
  bestCost: f64 = Infinity;

  constructor(random: Random) {
    this.random = random;
  }

  /** Makes a small batch of moves at the temperature for `progress`, and returns the work done. The unit of work is
   * the time of one move of the linking search, so that equal work takes about equal time in every search.
   */
  abstract advance(progress: f64): i32;
  /** Estimates the final cost. Compare it only between searches of the same kind at the same progress. */
  abstract estimate(): f64;
  /** Writes the best answer so far, which is always valid. */
  abstract draw(drawing: Drawing): void;
}

/** Interpolates geometrically: equal steps of `progress` multiply the value by equal factors. */
export function interpolate(start: f64, end: f64, progress: f64): f64 {
  return start * Math.pow(end / start, progress);
}
