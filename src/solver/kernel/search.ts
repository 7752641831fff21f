import { Drawing } from './drawing';
import { Random } from './random';

/** One annealing run. Its caller owns the clock. */
export abstract class Search {
  readonly random: Random;

  constructor(random: Random) {
    this.random = random;
  }

  /** Makes a short burst of moves at the temperature for `progress`, from 0 to 1, and returns how many. */
  abstract advance(progress: f64): i32;
  /** What the search expects its answer to cost. Comparable between searches of one kind at equal progress. */
  abstract outlook(): f64;
  /** Writes the best answer so far, which is always valid. */
  abstract draw(drawing: Drawing): void;
}

/** The value at `progress` on the geometric way from `first` to `last`. */
export function glide(first: f64, last: f64, progress: f64): f64 {
  return first * Math.pow(last / first, progress);
}
