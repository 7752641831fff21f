import { Bookings } from '../bookings';
import { copy, greater, lesser } from '../integers';
import { Floats, floats, Ints, ints } from '../machine/primitives';
import { rematch } from '../machine/rematch';
import { SPARE_CELLS } from '../tuning';
import { Cuts } from './cuts';

/**
 * Gives each day's k-th largest booking its k-th largest cell, which misses the least area. So a day is no more
 * than its descending cell areas. A change is first tried, and then kept or forgotten.
 */
export class Matching {
  readonly cellCount: Ints;
  readonly missing: Ints;
  /** What a unit of missing area costs on each day for now. */
  readonly weight: Floats;
  readonly triedMissing: Ints;
  private readonly cells: Ints;
  private readonly tried: Ints;
  private readonly booked: Ints;
  private readonly stride: i32;
  private readonly length: i32;

  constructor(bookings: Bookings) {
    const dayCount = bookings.dayCount;
    this.cellCount = ints(dayCount);
    this.missing = ints(dayCount);
    this.weight = floats(dayCount);
    this.triedMissing = ints(dayCount);
    this.cells = ints(dayCount * bookings.stride);
    this.tried = ints(dayCount * bookings.stride);
    this.booked = bookings.area;
    this.stride = bookings.stride;
    this.length = (bookings.count + SPARE_CELLS + 3) & ~3;
  }

  recount(cuts: Cuts, day: i32): void {
    const from = day * this.stride;
    for (let at = from; at < from + this.length; at++) this.tried[at] = 0;
    let count = 0;
    for (let strip = 0; strip < cuts.stripCount; strip++) {
      const top = cuts.top(strip, day);
      for (let at = top; at <= top + cuts.countAt(top); at++) {
        this.tryChange(day, true, 0, 0, 0, cuts.width[strip] * (cuts.lists[at + 1] - cuts.lists[at]), 0, 0);
        count++;
      }
    }
    this.cellCount[day] = count;
    this.keep(day);
  }

  /** Tries other cells on a day, on top of the last try if `further`. 0 is no cell. Returns the area then missing. */
  tryChange(day: i32, further: boolean, goneA: i32, goneB: i32, goneC: i32, newA: i32, newB: i32, newC: i32): i32 {
    const gone1 = greater(greater(goneA, goneB), goneC);
    const gone3 = lesser(lesser(goneA, goneB), goneC);
    const gone2 = goneA + goneB + goneC - gone1 - gone3;
    const new1 = greater(greater(newA, newB), newC);
    const new3 = lesser(lesser(newA, newB), newC);
    const new2 = newA + newB + newC - new1 - new3;
    const source = further ? this.tried : this.cells;
    const from = day * this.stride;
    const to = from + this.length;
    const missing = rematch(source, this.tried, this.booked, from, to, gone1, gone2, gone3, new1, new2, new3);
    this.triedMissing[day] = missing;
    return missing;
  }

  /** The first rank that has a cell of this area. */
  rankOf(day: i32, area: i32): i32 {
    const cells = this.cells;
    const from = day * this.stride;
    let rank = 0;
    for (let span = this.length; span > 1; span -= span >> 1) {
      rank += (span >> 1) & ((area - cells[from + rank + (span >> 1) - 1]) >> 31);
    }
    return rank;
  }

  keep(day: i32): void {
    copy(this.tried, day * this.stride, this.cells, day * this.stride, this.length);
    this.missing[day] = this.triedMissing[day];
  }
}
