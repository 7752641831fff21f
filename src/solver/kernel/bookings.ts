import { Ints, ints, toFloat } from './machine/primitives';

/** Room for spare cells after a day's ranks. */
export const MOST_SPARE_CELLS = 4;

/** The problem as the searches read it. A day's bookings go by rank, largest first. */
export class Bookings {
  readonly hallSize: i32;
  readonly dayCount: i32;
  readonly count: i32;
  /** From one day's areas to the next. The zeros between them let a day be read four ranks at a time. */
  readonly stride: i32;
  /** At `day * stride + rank`. */
  readonly area: Ints;

  constructor(hallSize: i32, dayCount: i32, count: i32) {
    const stride = ((count + MOST_SPARE_CELLS + 3) & ~3) + 4;
    this.hallSize = hallSize;
    this.dayCount = dayCount;
    this.count = count;
    this.stride = stride;
    this.area = ints(dayCount * stride);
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
