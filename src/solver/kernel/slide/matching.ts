import { copy, maskIfBelow, max, min, onlyIf } from '../integers';
import { floats, Floats, Ints, ints } from '../machine/primitives';
import { rematch } from '../machine/rematch';
import { Bookings } from '../model';
import { Cuts } from './cuts';

/**
 * Gives the k-th largest booking of a day the k-th largest cell, which minimizes the shortfall. So a day is only a list
 * of cell areas in descending order. `tryChange` works on a copy of the list, and `keep` accepts the copy.
 */
export class Matching {
  readonly shortfall: Ints;
  /** The current cost of one unit of shortfall on each day. */
  readonly penalty: Floats;
  readonly triedShortfall: Ints;
  /** Counts the updates of a day's list, which is most of the work of a move. */
  updateCount: i32 = 0;
  readonly cells: Ints;
  private readonly tried: Ints;
  private readonly unsorted: Ints;
  private readonly booked: Ints;
  private readonly stride: i32;
  private readonly length: i32;

  constructor(bookings: Bookings) {
    const dayCount = bookings.dayCount;
    this.shortfall = ints(dayCount);
    this.penalty = floats(dayCount);
    this.triedShortfall = ints(dayCount);
    this.cells = ints(dayCount * bookings.stride);
    this.tried = ints(dayCount * bookings.stride);
    this.unsorted = ints(bookings.stride);
    this.booked = bookings.area;
    this.stride = bookings.stride;
    this.length = (bookings.count + 3) & ~3;
  }

  recount(cuts: Cuts, day: i32): void {
    const from = day * this.stride;
    const cells = this.cells;
    const areas = this.unsorted;
    let count = 0;
    for (let strip = 0; strip < cuts.stripCount; strip++) {
      const top = cuts.top(strip, day);
      for (let at = top; at <= top + cuts.countAt(top); at++) {
        areas[count++] = cuts.width[strip] * (cuts.lists[at + 1] - cuts.lists[at]);
      }
    }
    areas[count] = 0;
    areas[count + 1] = 0;

    // This is an insertion sort, three cells at a time. Only the last pass must cover the whole day, for its shortfall.
    for (let at = from; at < from + this.length; at++) cells[at] = 0;
    for (let next = 0; next < count; next += 3) {
      const largest = max(max(areas[next], areas[next + 1]), areas[next + 2]);
      const smallest = min(min(areas[next], areas[next + 1]), areas[next + 2]);
      const middle = areas[next] + areas[next + 1] + areas[next + 2] - largest - smallest;
      const to = from + (next + 3 < count ? (next + 6) & ~3 : this.length);
      this.shortfall[day] = rematch(cells, cells, this.booked, from, to, 0, 0, 0, largest, middle, smallest);
    }
    this.updateCount += count >> 2;
  }

  /**
   * Replaces up to three cells of a day and returns the new shortfall. An area of 0 means no cell. With `further`, the
   * change is added to the previous try.
   */
  tryChange(day: i32, further: boolean, goneA: i32, goneB: i32, goneC: i32, newA: i32, newB: i32, newC: i32): i32 {
    const gone1 = max(max(goneA, goneB), goneC);
    const gone3 = min(min(goneA, goneB), goneC);
    const gone2 = goneA + goneB + goneC - gone1 - gone3;
    const new1 = max(max(newA, newB), newC);
    const new3 = min(min(newA, newB), newC);
    const new2 = newA + newB + newC - new1 - new3;
    const source = further ? this.tried : this.cells;
    const from = day * this.stride;
    const to = from + this.length;
    const shortfall = rematch(source, this.tried, this.booked, from, to, gone1, gone2, gone3, new1, new2, new3);
    this.triedShortfall[day] = shortfall;
    this.updateCount++;
    return shortfall;
  }

  /** Replaces a cell by two cells of these areas, with no try first. */
  split(day: i32, upper: i32, lower: i32): void {
    this.replace(day, upper + lower, 0, max(upper, lower), min(upper, lower));
  }

  /** Replaces two cells of these areas by one, with no try first. */
  join(day: i32, upper: i32, lower: i32): void {
    this.replace(day, max(upper, lower), min(upper, lower), upper + lower, 0);
  }

  private replace(day: i32, gone1: i32, gone2: i32, new1: i32, new2: i32): void {
    const from = day * this.stride;
    const cells = this.cells;
    this.shortfall[day] = rematch(cells, cells, this.booked, from, from + this.length, gone1, gone2, 0, new1, new2, 0);
    this.updateCount++;
  }

  /** Finds, by binary search, the first rank whose cell has this area. */
  rankOf(day: i32, area: i32): i32 {
    const cells = this.cells;
    const from = day * this.stride;
    let rank = 0;
    for (let span = this.length; span > 1; span -= span >> 1) {
      rank += onlyIf(maskIfBelow(area, cells[from + rank + (span >> 1) - 1]), span >> 1);
    }
    return rank;
  }

  keep(day: i32): void {
    copy(this.tried, day * this.stride, this.cells, day * this.stride, this.length);
    this.shortfall[day] = this.triedShortfall[day];
  }
}
