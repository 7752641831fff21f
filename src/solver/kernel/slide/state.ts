import { Bookings } from '../bookings';
import { quotientUp } from '../integers';
import { Ints, ints, toFloat, truncate } from '../machine/primitives';
import { Random } from '../random';
import { Cuts } from './cuts';
import { Matching } from './matching';

/** What the moves of the sliding search work on. Every day has from `count` to `count + SPARE_CELLS` cells. */
export class SlideState {
  readonly bookings: Bookings;
  readonly cuts: Cuts;
  readonly matching: Matching;
  readonly random: Random;
  /** For each strip, how often a cut appears or disappears. */
  readonly changes: Ints;
  /** The strip meant for the largest booking, and the width that this needs. */
  readonly widest: i32;
  readonly leastWidest: i32;
  temperature: f64 = 0;

  constructor(bookings: Bookings, cuts: Cuts, random: Random) {
    this.bookings = bookings;
    this.cuts = cuts;
    this.matching = new Matching(bookings);
    this.random = random;
    this.changes = ints(cuts.stripCount);
    let widest = 0;
    for (let strip = 1; strip < cuts.stripCount; strip++) if (cuts.width[strip] > cuts.width[widest]) widest = strip;
    this.widest = widest;
    this.leastWidest = quotientUp(truncate(bookings.largestAt(0)), bookings.hallSize);
    this.recount();
  }

  recount(): void {
    const cuts = this.cuts;
    for (let day = 0; day < cuts.dayCount; day++) this.matching.recount(cuts, day);
    for (let strip = 0; strip < cuts.stripCount; strip++) this.changes[strip] = cuts.countChanges(strip);
  }

  cutCost(): f64 {
    let cost: f64 = 0;
    for (let strip = 0; strip < this.cuts.stripCount; strip++) {
      cost += toFloat(this.cuts.width[strip]) * toFloat(this.changes[strip]);
    }
    return cost;
  }

  missingArea(): f64 {
    let missing: f64 = 0;
    for (let day = 0; day < this.cuts.dayCount; day++) missing += toFloat(this.matching.missing[day]);
    return missing;
  }
}
