import { Bookings } from './bookings';
import { Ints, ints } from './machine/primitives';

/** A plan by day and rank: how answers pass in and out of the searches. */
export class Drawing {
  /** Top, left, bottom and right of each room. */
  readonly corners: Ints;
  private readonly roomsPerDay: i32;

  constructor(bookings: Bookings) {
    this.corners = ints(4 * bookings.dayCount * bookings.count);
    this.roomsPerDay = bookings.count;
  }

  at(day: i32, rank: i32): i32 {
    return 4 * (day * this.roomsPerDay + rank);
  }

  put(day: i32, rank: i32, top: i32, left: i32, bottom: i32, right: i32): void {
    const at = this.at(day, rank);
    this.corners[at] = top;
    this.corners[at + 1] = left;
    this.corners[at + 2] = bottom;
    this.corners[at + 3] = right;
  }
}
