import { Bookings } from './bookings';
import { clamp, lesser, quotientUp } from './integers';
import { Ints, ints } from './machine/primitives';

const LEAST_CAPACITY = 14;
/** A set of rooms of one strip is a bit mask. */
const MOST_CAPACITY = 30;

/** Full-height strips from left to right. */
export class Strips {
  readonly count: i32;
  readonly widths: Ints;

  constructor(count: i32) {
    this.count = count;
    this.widths = ints(count);
  }

  /** The most rooms that one strip may hold. */
  capacityFor(bookings: Bookings): i32 {
    return lesser(bookings.hallSize, clamp(3 * quotientUp(bookings.count, this.count), LEAST_CAPACITY, MOST_CAPACITY));
  }

  leftOf(strip: i32): i32 {
    let left = 0;
    for (let other = 0; other < strip; other++) left += this.widths[other];
    return left;
  }

  /** The strip that a distance from the hall's left edge falls in. */
  at(distance: i32): i32 {
    let strip = 0;
    while (distance >= this.widths[strip]) distance -= this.widths[strip++];
    return strip;
  }
}
