import { Ints, ints } from './machine/primitives';

/** Full-height strips from left to right. */
export class Strips {
  readonly count: i32;
  readonly widths: Ints;

  constructor(count: i32) {
    this.count = count;
    this.widths = ints(count);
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
