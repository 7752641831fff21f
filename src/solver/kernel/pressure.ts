import { Floats, floats } from './machine/primitives';
import { SHORTFALL_RATE } from './tuning';

/** For each day, a factor on the price of its missing area, which grows while the day is short and then wears off. */
export class Pressure {
  private readonly factors: Floats;

  constructor(dayCount: i32) {
    this.factors = floats(dayCount);
    for (let day = 0; day < dayCount; day++) this.factors[day] = 1;
  }

  /** Multiplies the day's factor by `change`, and returns its price. */
  weigh(day: i32, basePrice: f64, change: f64): f64 {
    this.factors[day] = Math.max(1, Math.min(this.factors[day] * change, SHORTFALL_RATE / basePrice));
    return basePrice * this.factors[day];
  }
}
