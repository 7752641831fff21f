import { floats, Floats, toFloat } from './machine/primitives';
import { Bookings } from './model';
import { interpolate } from './search';
import { SHORTFALL_RATE } from './tuning';

/** The penalties in tuning.ts are for a hall of this size. */
const TUNED_HALL_SIZE: f64 = 1000;

/**
 * What a unit of shortfall costs on each day while a search cools. All days share a base, which grows from `start` to
 * `end`. Each day has its own factor on that, which rises while the day is short and falls back to 1 afterwards. In
 * this way the days that are hard to pack decide the widths of the strips.
 */
export class PenaltySchedule {
  private readonly start: f64;
  private readonly end: f64;
  private readonly hallSize: f64;
  private readonly factors: Floats;
  /** The progress at the last step, or -1 before the first. */
  private progress: f64 = -1;
  private base: f64 = 0;
  private changeIfShort: f64 = 1;
  private changeIfFitting: f64 = 1;

  constructor(bookings: Bookings, start: f64, end: f64) {
    this.start = start;
    this.end = end;
    this.hallSize = toFloat(bookings.hallSize);
    this.factors = floats(bookings.dayCount);
    for (let day = 0; day < bookings.dayCount; day++) this.factors[day] = 1;
  }

  /** Goes on to `progress`. Then call `update` once for each day. */
  step(progress: f64, rise: f64, fall: f64): void {
    const distance = this.progress < 0 ? 0 : Math.max(0, progress - this.progress);
    this.progress = progress;
    this.base = (interpolate(this.start, this.end, progress) * TUNED_HALL_SIZE) / this.hallSize;
    this.changeIfShort = Math.exp(rise * distance);
    this.changeIfFitting = Math.exp(-fall * distance);
  }

  /** Returns the day's new penalty. */
  update(day: i32, shortfall: i32): f64 {
    const factor = this.factors[day] * (shortfall > 0 ? this.changeIfShort : this.changeIfFitting);
    this.factors[day] = Math.max(1, Math.min(factor, SHORTFALL_RATE / this.base));
    return this.base * this.factors[day];
  }
}
