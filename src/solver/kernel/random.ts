import { Floats, floats, multiply, toFloat } from './machine/primitives';

const ALLOWANCES = 1024;

function tabulateAllowances(): Floats {
  const table = floats(ALLOWANCES);
  for (let index = 0; index < ALLOWANCES; index++) table[index] = -Math.log((toFloat(index) + 0.5) / ALLOWANCES);
  return table;
}

const allowances = tabulateAllowances();

/** A counter, scrambled by two multiplications. */
export class Random {
  private state: i32 = 0;

  constructor(seed: i32) {
    this.reseed(seed);
  }

  reseed(seed: i32): void {
    this.state = multiply(seed, 0x2c1b3c6d);
  }

  /** Sixteen random bits. */
  bits(): i32 {
    let mixed = (this.state + 0x61c88647) | 0;
    this.state = mixed;
    mixed = multiply(mixed ^ (mixed >>> 16), 0x21f0aaad);
    return multiply(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 16;
  }

  /** `limit` is at most 32768. */
  below(limit: i32): i32 {
    return (this.bits() * limit) >> 16;
  }

  between(least: i32, most: i32): i32 {
    return least + this.below(most - least + 1);
  }

  fraction(): f64 {
    return toFloat(this.bits()) * (1.0 / 65536);
  }

  /** How much worse a move may be, in temperatures. Drawn first, it lets a bad move be dropped half priced. */
  allowance(): f64 {
    return allowances[this.bits() & (ALLOWANCES - 1)];
  }
}
