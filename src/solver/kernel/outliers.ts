import { copy, max, quotientUp } from './integers';
import { Ints, ints, toFloat } from './machine/primitives';
import { Bookings, Drawing, Strips } from './model';
import { SHORTFALL_RATE } from './tuning';

export const NO_PAIR = -2;

/**
 * An outlier is a day's largest booking that is too large for every strip. It lies across the top of a pair of strips,
 * whose wall is down there for that day. So one day need not set the widths for all days.
 *
 *     +-------+---+    +-----------+    +-------+---+
 *     |       |   |    |  outlier  |    |       +---+
 *     +-------+   |    |           |    |       |   |
 *     |       +---+    +-------+---+    +-------+   |     The ceiling of the pair on that day.
 *     |       |   |    |       |   |    |       |   |
 *     +-------+---+    +-------+---+    +-------+---+
 *
 * The searches see only the ceiling. The outlier leaves the bookings, and a last booking of area 1 keeps their count.
 */
export class Outliers {
  /** The left one of the two strips, or `NO_PAIR` if there is no outlier. */
  readonly pair: i32;
  /** What the walls and cuts around the outliers cost. */
  readonly cost: f64;
  private readonly bookings: Bookings;
  private readonly ceilings: Ints;
  private readonly minPairWidth: i32;

  /** Takes the outliers out of `bookings`, and out of `plan` if there is one. */
  constructor(bookings: Bookings, strips: Strips, plan: Drawing | null) {
    const hallSize = bookings.hallSize;
    const ceilings = ints(bookings.dayCount);
    const pair = widestPair(strips);
    const hasSpace = (strips.count - 2) * strips.capacityFor(bookings) >= bookings.count;
    const pairWidth = hasSpace ? strips.widths[pair] + strips.widths[pair + 1] : 0;
    let widest = 0;
    for (let strip = 0; strip < strips.count; strip++) widest = max(widest, strips.widths[strip]);
    let minPairWidth = 0;
    let cost: f64 = 0;
    for (let day = 0; day < bookings.dayCount; day++) {
      const area = bookings.area[day * bookings.stride];
      const isShortfallCheaper = SHORTFALL_RATE * toFloat(area - widest * hallSize) <= toFloat(2 * hallSize);
      if (isShortfallCheaper || area > pairWidth * (hallSize - 1)) continue;
      ceilings[day] = quotientUp(area, pairWidth);
      minPairWidth = max(minPairWidth, quotientUp(area, ceilings[day]));
      cost += toFloat(bookings.sides(day) * (ceilings[day] + pairWidth));
      bookings.dropLargest(day);
      if (plan) plan.dropLargest(day);
    }
    this.pair = minPairWidth > 0 ? pair : NO_PAIR;
    this.cost = cost;
    this.bookings = bookings;
    this.ceilings = ceilings;
    this.minPairWidth = minPairWidth;
  }

  private isInPair(strip: i32): boolean {
    return strip == this.pair || strip == this.pair + 1;
  }

  /** Returns the position at which the strip's own rooms begin on that day. */
  ceiling(day: i32, strip: i32): i32 {
    return this.isInPair(strip) ? this.ceilings[day] : 0;
  }

  /** Returns whether the outliers still fit after a width move. */
  allows(widths: Ints, giver: i32, taker: i32, amount: i32): boolean {
    if (!this.isInPair(giver) || this.isInPair(taker)) return true;
    return widths[this.pair] + widths[this.pair + 1] - amount >= this.minPairWidth;
  }

  /** Adds the outliers to a drawing of the other rooms. The pair lies from `left` to `right`. */
  draw(drawing: Drawing, left: i32, right: i32): void {
    const count = this.bookings.count;
    for (let day = 0; day < this.bookings.dayCount; day++) {
      if (this.ceilings[day] == 0) continue;
      // With no room below it, the outlier needs no cut.
      let bottom = this.bookings.hallSize;
      for (let rank = count - 1; rank > 0; rank--) {
        const at = drawing.at(day, rank - 1);
        if (drawing.corners[at + 1] >= left && drawing.corners[at + 1] < right) bottom = this.ceilings[day];
        copy(drawing.corners, at, drawing.corners, at + 4, 4);
      }
      drawing.put(day, 0, 0, left, bottom, right);
    }
  }
}

function widestPair(strips: Strips): i32 {
  const widths = strips.widths;
  let pair = 0;
  for (let strip = 1; strip < strips.count - 1; strip++) {
    if (widths[strip] + widths[strip + 1] > widths[pair] + widths[pair + 1]) pair = strip;
  }
  return pair;
}
