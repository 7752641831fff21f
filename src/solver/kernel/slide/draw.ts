import { orderDescending } from '../integers';
import { Ints, ints } from '../machine/primitives';
import { Bookings, Drawing } from '../model';
import { NO_PAIR } from '../outliers';
import { Cuts } from './cuts';

/** Turns cuts into rooms. */
export class CutDrawer {
  private readonly bookings: Bookings;
  private readonly order: Ints;
  private readonly lefts: Ints;
  private readonly areas: Ints;
  private readonly strips: Ints;
  private readonly places: Ints;

  constructor(bookings: Bookings) {
    this.bookings = bookings;
    this.order = ints(bookings.count);
    this.lefts = ints(bookings.count);
    this.areas = ints(bookings.count);
    this.strips = ints(bookings.count);
    this.places = ints(bookings.count);
  }

  draw(cuts: Cuts, drawing: Drawing): void {
    for (let strip = 0; strip < cuts.stripCount; strip++) this.lefts[strip] = cuts.strips.leftOf(strip);
    for (let day = 0; day < cuts.dayCount; day++) {
      let count = 0;
      for (let strip = 0; strip < cuts.stripCount; strip++) {
        const top = cuts.top(strip, day);
        for (let at = top; at <= top + cuts.countAt(top); at++) {
          this.areas[count] = cuts.width[strip] * (cuts.lists[at + 1] - cuts.lists[at]);
          this.strips[count] = strip;
          this.places[count++] = at;
        }
      }
      orderDescending(this.areas, count, this.order);
      for (let rank = 0; rank < this.bookings.count; rank++) {
        const strip = this.strips[this.order[rank]];
        const at = this.places[this.order[rank]];
        const left = this.lefts[strip];
        drawing.put(day, rank, cuts.lists[at], left, cuts.lists[at + 1], left + cuts.width[strip]);
      }
    }
    const pair = cuts.outliers.pair;
    if (pair != NO_PAIR) cuts.outliers.draw(drawing, this.lefts[pair], this.lefts[pair + 1] + cuts.width[pair + 1]);
  }
}
