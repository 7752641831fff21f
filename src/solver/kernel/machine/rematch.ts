import { greater, lesser } from '../integers';
import { Ints } from './primitives';

/**
 * Takes three areas out of a day's descending cell areas and puts three in, writes the new list to `target`, and
 * returns the area that the day's bookings then miss. Both triples descend, and 0 stands for no cell.
 *
 * Each rank depends only on its neighbours, without a branch, so rematch.wasm.ts can do four at a time.
 */
export function rematch(
  source: Ints,
  target: Ints,
  booked: Ints,
  from: i32,
  to: i32,
  gone1: i32,
  gone2: i32,
  gone3: i32,
  new1: i32,
  new2: i32,
  new3: i32,
): i32 {
  let missing = 0;
  let back1 = new1;
  let back2 = new1;
  let back3 = new1;
  for (let at = from; at < to; at++) {
    const kept = source[at + (source[at] > gone1 ? 0 : source[at + 1] > gone2 ? 1 : source[at + 2] > gone3 ? 2 : 3)];
    const cell = greater(greater(kept, lesser(back1, new1)), greater(lesser(back2, new2), lesser(back3, new3)));
    target[at] = cell;
    missing += greater(0, booked[at] - cell);
    back3 = back2;
    back2 = back1;
    back1 = kept;
  }
  return missing;
}
