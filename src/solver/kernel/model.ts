import { clamp, min, quotientUp } from './integers';
import { Ints, ints, toFloat } from './machine/primitives';

/** The problem as the searches read it. A booking is named by its rank: rank 0 is the largest of its day. */
export class Bookings {
  readonly hallSize: i32;
  readonly dayCount: i32;
  readonly count: i32;
  /** The distance between two days in `area`. Zeros fill the rest, so that SIMD can read four ranks at a time. */
  readonly stride: i32;
  /** The area of a booking is at `day * stride + rank`. */
  readonly area: Ints;

  constructor(hallSize: i32, dayCount: i32, count: i32) {
    const stride = ((count + 3) & ~3) + 4;
    this.hallSize = hallSize;
    this.dayCount = dayCount;
    this.count = count;
    this.stride = stride;
    this.area = ints(dayCount * stride);
  }

  /** Returns the number of neighbouring days. A partition that only this day has is paid once for each. */
  sides(day: i32): i32 {
    return (day > 0 ? 1 : 0) + (day < this.dayCount - 1 ? 1 : 0);
  }

  /** The other bookings move up one rank, and the last rank gets an area of 1. */
  dropLargest(day: i32): void {
    const last = day * this.stride + this.count - 1;
    for (let at = day * this.stride; at < last; at++) this.area[at] = this.area[at + 1];
    this.area[last] = 1;
  }

  meanAt(rank: i32): f64 {
    let sum: f64 = 0;
    for (let day = 0; day < this.dayCount; day++) sum += toFloat(this.area[day * this.stride + rank]);
    return sum / toFloat(this.dayCount);
  }

  largestAt(rank: i32): f64 {
    let largest: f64 = 0;
    for (let day = 0; day < this.dayCount; day++) {
      largest = Math.max(largest, toFloat(this.area[day * this.stride + rank]));
    }
    return largest;
  }

  /** The mean share of the hall that is not booked. */
  freeShare(): f64 {
    let booked: f64 = 0;
    for (let rank = 0; rank < this.count; rank++) booked += this.meanAt(rank);
    return 1 - booked / toFloat(this.hallSize * this.hallSize);
  }
}

const MIN_CAPACITY = 14;
/** A set of rooms of one strip must fit in a 32-bit mask. */
const MAX_CAPACITY = 30;

/** The strips from left to right. Each is as high as the hall, and a wall stands between two of them. */
export class Strips {
  readonly count: i32;
  readonly widths: Ints;

  constructor(count: i32) {
    this.count = count;
    this.widths = ints(count);
  }

  /** Returns the maximum number of rooms in one strip. */
  capacityFor(bookings: Bookings): i32 {
    return min(bookings.hallSize, clamp(3 * quotientUp(bookings.count, this.count), MIN_CAPACITY, MAX_CAPACITY));
  }

  leftOf(strip: i32): i32 {
    let left = 0;
    for (let other = 0; other < strip; other++) left += this.widths[other];
    return left;
  }

  /** Returns the strip at this distance from the left edge of the hall. */
  at(distance: i32): i32 {
    let strip = 0;
    while (distance >= this.widths[strip]) distance -= this.widths[strip++];
    return strip;
  }
}

/** A plan, indexed by day and rank. Answers enter and leave the searches in this form. */
export class Drawing {
  /** Each room has four numbers: top, left, bottom and right. */
  readonly corners: Ints;
  private readonly roomsPerDay: i32;

  constructor(bookings: Bookings) {
    this.corners = ints(4 * bookings.dayCount * bookings.count);
    this.roomsPerDay = bookings.count;
  }

  at(day: i32, rank: i32): i32 {
    return 4 * (day * this.roomsPerDay + rank);
  }

  /** The other rooms move up one rank, and the last rank gets the bottom edge of the room that is dropped. */
  dropLargest(day: i32): void {
    const corners = this.corners;
    const first = this.at(day, 0);
    const left = corners[first + 1];
    const bottom = corners[first + 2];
    for (let at = first; at < this.at(day, this.roomsPerDay - 1); at++) corners[at] = corners[at + 4];
    this.put(day, this.roomsPerDay - 1, bottom, left, bottom, left);
  }

  put(day: i32, rank: i32, top: i32, left: i32, bottom: i32, right: i32): void {
    const at = this.at(day, rank);
    this.corners[at] = top;
    this.corners[at + 1] = left;
    this.corners[at + 2] = bottom;
    this.corners[at + 3] = right;
  }
}
