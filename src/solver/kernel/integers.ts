import { copy, Ints, max, min, quotient } from './machine/primitives';

export { copy, max, min };

export function clamp(value: i32, low: i32, high: i32): i32 {
  return min(high, max(low, value));
}

export function abs(value: i32): i32 {
  return max(value, -value);
}

// A processor cannot predict the comparisons of the inner loops, so those loops use masks and no branches. A mask is
// all ones where its condition holds, and 0 otherwise.

export function maskIfBelow(value: i32, limit: i32): i32 {
  return (value - limit) >> 31;
}

export function maskIfBitSet(bits: i32, index: i32): i32 {
  return -((bits >> index) & 1);
}

/** Returns the value where the mask is set, and 0 otherwise. */
export function onlyIf(mask: i32, value: i32): i32 {
  return mask & value;
}

export function choose(mask: i32, ifSet: i32, otherwise: i32): i32 {
  return otherwise + onlyIf(mask, ifSet - otherwise);
}

/** Divides and rounds up. */
export function quotientUp(dividend: i32, divisor: i32): i32 {
  return quotient(dividend + divisor - 1, divisor);
}

/** Fills `order` with the indices below `length`, largest key first. */
export function orderDescending(keys: Ints, length: i32, order: Ints): void {
  for (let index = 0; index < length; index++) {
    let place = index;
    for (; place > 0 && keys[order[place - 1]] < keys[index]; place--) order[place] = order[place - 1];
    order[place] = index;
  }
}
