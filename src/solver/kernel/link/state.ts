import { min } from '../integers';
import { floats, Floats, Ints, ints, toFloat } from '../machine/primitives';
import { Bookings, Strips } from '../model';
import { Outliers } from '../outliers';
import { Random } from '../random';
import { interpolate } from '../search';
import {
  LINK_COPY_CHANCE,
  LINK_COPY_CHANCE_HASTY,
  LINK_SHORT_STRIP_CHANCE,
  LINK_SHORT_STRIP_CHANCE_HASTY,
  LINK_SIMILAR_CHANCE_HASTY,
} from '../tuning';
import { findGaps, Linker } from './linker';
import { Stack } from './stack';

/** Returns the total length of the cuts that appear or disappear between two days. */
export function cutCost(one: Stack, other: Stack, links: i32): i32 {
  const all = one.width * (one.rowCount - 1) + other.width * (other.rowCount - 1);
  return all - 2 * links * min(one.width, other.width);
}

export function newStacks(count: i32, capacity: i32): Stack[] {
  const stacks = new Array<Stack>(count);
  for (let index = 0; index < count; index++) stacks[index] = new Stack(capacity);
  return stacks;
}

/**
 * The state of the linking search: the order of the rooms in each strip on each day. A cut has no position. It can only
 * have a link, which says that it is at the same position as a cut of a neighbouring day. A linked cut is free.
 *
 *      day 0       day 1       day 2
 *     +-----+     +-----+     +-----+
 *     |  A  |     |  D  |     |  F  |     `===` is a link.
 *     +-----+     |     |     +-----+
 *     |  B  |     |     |     |  G  |     The strip fits if its longest chain of rows fits:
 *     +-----+ === +-----+ === +-----+     max(A + B, D, F + G) + max(C, E, H) <= hall size
 *     |  C  |     |  E  |     |  H  |
 *     +-----+     +-----+     +-----+
 *
 * These invariants hold between visits:
 * - Each booking is in exactly one stack of its day, and the widths of a day's stacks sum to the size of the hall.
 * - Links do not cross, and both days of a link record it.
 * - The links always fit, so positions exist for all cuts. A stack that is too full has a shortfall instead.
 * - The gaps of the days before the sweep's day include the earlier days. Those after it include the later days.
 */
export class LinkState {
  readonly bookings: Bookings;
  readonly outliers: Outliers;
  readonly stripCount: i32;
  readonly capacity: i32;
  /** The widths of the strips from left to right. */
  readonly widths: Ints;
  /** The stacks, at `index(day, strip)`. An empty day is added before the first day and after the last. */
  readonly stacks: Stack[];
  /** At `index(day, strip)`, the strip whose stack covers this one. It differs only where a wall is removed. */
  readonly owner: Ints;
  /** The current cost of one unit of shortfall on each day. */
  readonly penalty: Floats;
  readonly linker: Linker;
  readonly random: Random;
  readonly shortStripChance: f64;
  readonly copyChance: f64;
  readonly similarChance: f64;
  temperature: f64 = 0;
  /** The sliding search sets this, because its cells cannot be side by side in a strip. */
  oneRoomPerRow: boolean = false;

  constructor(bookings: Bookings, strips: Strips, outliers: Outliers, random: Random, haste: f64) {
    const stripCount = strips.count;
    const widths = strips.widths;
    const capacity = strips.capacityFor(bookings);
    const count = (bookings.dayCount + 2) * stripCount;
    this.bookings = bookings;
    this.outliers = outliers;
    this.stripCount = stripCount;
    this.capacity = capacity;
    this.widths = widths;
    this.stacks = newStacks(count, capacity);
    this.owner = ints(count);
    this.penalty = floats(bookings.dayCount);
    this.linker = new Linker(bookings.hallSize, capacity);
    this.random = random;
    this.shortStripChance = interpolate(LINK_SHORT_STRIP_CHANCE, LINK_SHORT_STRIP_CHANCE_HASTY, haste);
    this.similarChance = haste * LINK_SIMILAR_CHANCE_HASTY;
    this.copyChance = interpolate(LINK_COPY_CHANCE, LINK_COPY_CHANCE_HASTY, haste);
    for (let day = 0; day < bookings.dayCount; day++) {
      for (let strip = 0; strip < stripCount; strip++) {
        this.owner[this.index(day, strip)] = strip;
        this.stack(day, strip).width = widths[strip];
        this.stack(day, strip).ceiling = outliers.ceiling(day, strip);
      }
    }
  }

  index(day: i32, strip: i32): i32 {
    return (day + 1) * this.stripCount + strip;
  }

  stack(day: i32, strip: i32): Stack {
    return this.stacks[this.index(day, strip)];
  }

  isFull(stack: Stack): boolean {
    return stack.roomCount >= min(this.capacity, this.bookings.hallSize - stack.ceiling);
  }

  measure(stack: Stack, day: i32): boolean {
    return stack.measure(this.bookings.area, day * this.bookings.stride, this.bookings.hallSize);
  }

  /** Returns whether the wall on the left of the strip exists on that day. */
  hasWall(day: i32, strip: i32): boolean {
    return this.owner[this.index(day, strip)] != this.owner[this.index(day, strip - 1)];
  }

  shortfallOn(day: i32): i32 {
    let shortfall = 0;
    for (let strip = 0; strip < this.stripCount; strip++) shortfall += this.stack(day, strip).shortfall;
    return shortfall;
  }

  /** Recomputes all gaps so that they include the earlier days. */
  findAllGaps(): void {
    for (let day = 0; day < this.bookings.dayCount; day++) {
      for (let strip = 0; strip < this.stripCount; strip++) {
        const stack = this.stack(day, strip);
        findGaps(stack, stack.linkBefore, this.stack(day - 1, strip));
      }
    }
  }

  /** Returns the cost of a strip's cuts and dividers over all days. */
  stripCost(strip: i32): f64 {
    let cost: f64 = 0;
    for (let day = 0; day < this.bookings.dayCount; day++) {
      const stack = this.stack(day, strip);
      cost += toFloat(this.bookings.sides(day) * stack.dividers);
      if (day > 0) cost += toFloat(cutCost(stack, this.stack(day - 1, strip), stack.linksBefore));
    }
    return cost;
  }

  partitionCost(): f64 {
    let cost = this.outliers.cost;
    for (let strip = 0; strip < this.stripCount; strip++) {
      cost += this.stripCost(strip);
      for (let day = 1; day < this.bookings.dayCount && strip > 0; day++) {
        if (this.hasWall(day, strip) != this.hasWall(day - 1, strip)) cost += toFloat(this.bookings.hallSize);
      }
    }
    return cost;
  }
}
