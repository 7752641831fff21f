import { Bookings } from '../bookings';
import { lesser } from '../integers';
import { Floats, floats, Ints, ints, toFloat } from '../machine/primitives';
import { Random } from '../random';
import { Strips } from '../strips';
import { findGaps, Linker } from './linker';
import { Stack } from './stack';

/** The cuts that appear or disappear between two days, times their width. */
export function cutCost(one: Stack, other: Stack, links: i32): i32 {
  const all = one.width * (one.rowCount - 1) + other.width * (other.rowCount - 1);
  return all - 2 * links * lesser(one.width, other.width);
}

export function newStacks(count: i32, capacity: i32): Stack[] {
  const stacks = new Array<Stack>(count);
  for (let index = 0; index < count; index++) stacks[index] = new Stack(capacity);
  return stacks;
}

/** What the moves of the linking search work on. The links always fit. */
export class LinkState {
  readonly bookings: Bookings;
  readonly stripCount: i32;
  readonly capacity: i32;
  /** From left to right. */
  readonly widths: Ints;
  /** At `index(day, strip)`, with an empty day before the first and after the last. */
  readonly stacks: Stack[];
  /** At `index(day, strip)`: the strip whose stack covers this one. Itself, unless a wall is down that day. */
  readonly owner: Ints;
  /** What a unit of overflow costs on each day for now. */
  readonly weight: Floats;
  readonly linker: Linker;
  readonly random: Random;
  temperature: f64 = 0;
  /** Whether every row must hold exactly one room. */
  isPlain: boolean = false;

  constructor(bookings: Bookings, strips: Strips, random: Random) {
    const stripCount = strips.count;
    const widths = strips.widths;
    const capacity = strips.capacityFor(bookings);
    const count = (bookings.dayCount + 2) * stripCount;
    this.bookings = bookings;
    this.stripCount = stripCount;
    this.capacity = capacity;
    this.widths = widths;
    this.stacks = newStacks(count, capacity);
    this.owner = ints(count);
    this.weight = floats(bookings.dayCount);
    this.linker = new Linker(bookings.hallSize, capacity);
    this.random = random;
    for (let day = 0; day < bookings.dayCount; day++) {
      for (let strip = 0; strip < stripCount; strip++) {
        this.owner[this.index(day, strip)] = strip;
        this.stack(day, strip).width = widths[strip];
      }
    }
  }

  index(day: i32, strip: i32): i32 {
    return (day + 1) * this.stripCount + strip;
  }

  stack(day: i32, strip: i32): Stack {
    return this.stacks[this.index(day, strip)];
  }

  measure(stack: Stack, day: i32): boolean {
    return stack.measure(this.bookings.area, day * this.bookings.stride, this.bookings.hallSize);
  }

  /** How many neighbouring days a day has: so often is a partition of its own paid for. */
  sides(day: i32): i32 {
    return (day > 0 ? 1 : 0) + (day < this.bookings.dayCount - 1 ? 1 : 0);
  }

  /** Whether the wall on the left of a strip stands. */
  hasWall(day: i32, strip: i32): boolean {
    return this.owner[this.index(day, strip)] != this.owner[this.index(day, strip - 1)];
  }

  overflowOn(day: i32): i32 {
    let overflow = 0;
    for (let strip = 0; strip < this.stripCount; strip++) overflow += this.stack(day, strip).overflow;
    return overflow;
  }

  /** Makes all gaps look back in time. */
  findAllGaps(): void {
    for (let day = 0; day < this.bookings.dayCount; day++) {
      for (let strip = 0; strip < this.stripCount; strip++) {
        const stack = this.stack(day, strip);
        findGaps(stack, stack.linkBefore, this.stack(day - 1, strip));
      }
    }
  }

  /** The cost of a strip's cuts and dividers over all days. */
  stripCost(strip: i32): f64 {
    let cost: f64 = 0;
    for (let day = 0; day < this.bookings.dayCount; day++) {
      const stack = this.stack(day, strip);
      cost += toFloat(this.sides(day) * stack.dividers);
      if (day > 0) cost += toFloat(cutCost(stack, this.stack(day - 1, strip), stack.linksBefore));
    }
    return cost;
  }

  partitionCost(): f64 {
    let cost: f64 = 0;
    for (let strip = 0; strip < this.stripCount; strip++) {
      cost += this.stripCost(strip);
      for (let day = 1; day < this.bookings.dayCount && strip > 0; day++) {
        if (this.hasWall(day, strip) != this.hasWall(day - 1, strip)) cost += toFloat(this.bookings.hallSize);
      }
    }
    return cost;
  }
}
