import { quotientUp } from '../integers';
import { Ints, ints, toFloat, truncate } from '../machine/primitives';
import { Bookings } from '../model';
import { Random } from '../random';
import { SLIDE_CROWDED_FROM, SLIDE_CROWDED_POWER, SLIDE_HARD_DAY_FRACTION, SLIDE_TRADE_SHARE } from '../tuning';
import { Cuts } from './cuts';
import { Matching } from './matching';

export const NO_DAY = -1;

/**
 * The state of the sliding search: the widths of the strips and the positions of the cuts. It does not store which
 * booking is in which cell, because `Matching` finds that by sorting.
 *
 *        day 0          day 1          day 2
 *     +-----+---+    +-----+---+    +-----+---+
 *     |     |   |    |     |   |    |     |   |     The cut `a` never moves, so it is free.
 *     +--a--+   |    +--a--+   |    +--a--+-c-+     The cut `b` has the run of days 0 to 1.
 *     |     +-b-+    |     +-b-+    |     |   |     Removing `b` and adding `c` are two changes,
 *     |     |   |    |     |   |    |     |   |     and each costs the width of the strip.
 *     +-----+---+    +-----+---+    +-----+---+
 *
 * These invariants hold between moves:
 * - The widths are positive, are the same on all days, and sum to the size of the hall.
 * - The cuts of a strip are strictly ascending, and there are at most `cuts.maxCuts` of them.
 * - Each day has one cell for each booking.
 * - `changes` and `matching` are equal to what `recount` would compute.
 */
export class SlideState {
  readonly bookings: Bookings;
  readonly cuts: Cuts;
  readonly matching: Matching;
  readonly random: Random;
  /** See `HASTY` in tuning.ts. */
  readonly haste: f64;
  /** It is 1 unless the hall is crowded. See `SLIDE_CROWDED_FROM`. */
  readonly gentleness: f64;
  readonly tradeShare: f64;
  /** For each strip, the number of times that a cut appears or disappears. */
  readonly changes: Ints;
  /** The strip that is reserved for the largest booking, and the width that this booking needs. */
  readonly widest: i32;
  readonly minWidthOfWidest: i32;
  /** For each strip, the day that last stopped it from giving width away. */
  readonly tightestDay: Ints;
  temperature: f64 = 0;
  /** The day whose shortfall costs most, if that is much. It gets extra moves. */
  hardDay: i32 = NO_DAY;

  constructor(bookings: Bookings, cuts: Cuts, random: Random, haste: f64) {
    const gentleness = Math.pow(Math.min(1, SLIDE_CROWDED_FROM / toFloat(bookings.count)), SLIDE_CROWDED_POWER);
    this.bookings = bookings;
    this.cuts = cuts;
    this.matching = new Matching(bookings);
    this.random = random;
    this.haste = haste;
    this.gentleness = gentleness;
    this.tradeShare = SLIDE_TRADE_SHARE * gentleness * gentleness;
    this.changes = ints(cuts.stripCount);
    this.tightestDay = ints(cuts.stripCount);
    let widest = 0;
    for (let strip = 1; strip < cuts.stripCount; strip++) if (cuts.width[strip] > cuts.width[widest]) widest = strip;
    this.widest = widest;
    this.minWidthOfWidest = quotientUp(truncate(bookings.largestAt(0)), bookings.hallSize);
    this.recount();
  }

  pickDay(): i32 {
    const isHard = this.hardDay != NO_DAY && this.random.fraction() < SLIDE_HARD_DAY_FRACTION;
    return isHard ? this.hardDay : this.random.below(this.cuts.dayCount);
  }

  recount(): void {
    const cuts = this.cuts;
    for (let day = 0; day < cuts.dayCount; day++) this.matching.recount(cuts, day);
    for (let strip = 0; strip < cuts.stripCount; strip++) this.changes[strip] = cuts.countChanges(strip);
  }

  cutCost(): f64 {
    let cost = this.cuts.outliers.cost;
    for (let strip = 0; strip < this.cuts.stripCount; strip++) {
      cost += toFloat(this.cuts.width[strip]) * toFloat(this.changes[strip]);
    }
    return cost;
  }

  totalShortfall(): f64 {
    let shortfall: f64 = 0;
    for (let day = 0; day < this.cuts.dayCount; day++) shortfall += toFloat(this.matching.shortfall[day]);
    return shortfall;
  }
}
