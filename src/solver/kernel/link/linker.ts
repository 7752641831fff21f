import { greater, lesser } from '../integers';
import { Ints, ints } from '../machine/primitives';
import { Stack, UNLINKED } from './stack';

/**
 * Links cuts across days. Linked cuts are one node and each row is an edge as long as its least height; a strip
 * fits as long as the longest path from the hall's top to its bottom is no longer than the hall.
 */
export class Linker {
  private readonly hallSize: i32;
  /** The highest that each cut of the neighbouring days can still lie. */
  private readonly highestBefore: Ints;
  private readonly highestAfter: Ints;

  constructor(hallSize: i32, capacity: i32) {
    this.hallSize = hallSize;
    this.highestBefore = ints(capacity + 1);
    this.highestAfter = ints(capacity + 1);
  }

  /** Goes down the stack once and links every cut that can be. The neighbours' gaps must look away from it. */
  link(stack: Stack, before: Stack, after: Stack): void {
    const rowCount = stack.rowCount;
    stack.linksBefore = 0;
    stack.linksAfter = 0;
    if (rowCount == 1) return;
    const highestBefore = this.highestBefore;
    const highestAfter = this.highestAfter;
    const rowsBefore = before.rowCount;
    const rowsAfter = after.rowCount;
    for (let cut = 1; cut < rowsBefore; cut++) highestBefore[cut] = before.gaps[cut];
    for (let cut = 1; cut < rowsAfter; cut++) highestAfter[cut] = after.gaps[cut];
    let lowest = this.hallSize;
    for (let row = 0; row < rowCount; row++) lowest -= stack.heights[row];

    let position = 0;
    let nextBefore = 1;
    let nextAfter = 1;
    for (let cut = 1; cut < rowCount; cut++) {
      position += stack.heights[cut - 1];
      lowest += stack.heights[cut - 1];
      let cutBefore = this.firstFit(before, highestBefore, nextBefore, position, lowest);
      const atBefore = cutBefore == UNLINKED ? position : greater(position, highestBefore[cutBefore]);
      const lowestWithBefore = cutBefore == UNLINKED ? lowest : lesser(lowest, this.lowestOf(before, cutBefore));
      let cutAfter = this.firstFit(after, highestAfter, nextAfter, atBefore, lowestWithBefore);
      if (cutAfter == UNLINKED && cutBefore != UNLINKED) {
        // Only one of the two can be had: take the one that uses up less slack.
        cutAfter = this.firstFit(after, highestAfter, nextAfter, position, atBefore - 1);
        if (cutAfter != UNLINKED) cutBefore = UNLINKED;
      }
      if (cutBefore != UNLINKED) position = atBefore;
      if (cutAfter != UNLINKED) position = greater(position, highestAfter[cutAfter]);
      stack.linkBefore[cut] = cutBefore;
      stack.linkAfter[cut] = cutAfter;
      if (cutBefore != UNLINKED) {
        pushDown(before, highestBefore, cutBefore, position);
        nextBefore = cutBefore + 1;
        stack.linksBefore++;
      }
      if (cutAfter != UNLINKED) {
        pushDown(after, highestAfter, cutAfter, position);
        nextAfter = cutAfter + 1;
        stack.linksAfter++;
      }
    }
  }

  /** Gives the stack those of the `wanted` links to the day before that still fit. */
  keepLinks(stack: Stack, wanted: Ints, before: Stack): void {
    const highest = this.highestBefore;
    for (let cut = 1; cut < before.rowCount; cut++) highest[cut] = before.gaps[cut];
    let lowest = this.hallSize;
    for (let row = 0; row < stack.rowCount; row++) lowest -= stack.heights[row];
    let position = 0;
    stack.linksBefore = 0;
    for (let cut = 1; cut < stack.rowCount; cut++) {
      position += stack.heights[cut - 1];
      lowest += stack.heights[cut - 1];
      const other = wanted[cut];
      stack.linkBefore[cut] = UNLINKED;
      if (other == UNLINKED) continue;
      const at = greater(position, highest[other]);
      if (at > lesser(lowest, this.lowestOf(before, other))) continue;
      position = at;
      pushDown(before, highest, other, position);
      stack.linkBefore[cut] = other;
      stack.linksBefore++;
    }
  }

  private lowestOf(stack: Stack, cut: i32): i32 {
    return this.hallSize - stack.gaps[cut * (stack.rowCount + 1) + stack.rowCount];
  }

  /** The neighbour's first cut from `cut` on that can lie between `from` and `to`. */
  private firstFit(neighbour: Stack, highest: Ints, cut: i32, from: i32, to: i32): i32 {
    if (from > to) return UNLINKED;
    for (; cut < neighbour.rowCount && highest[cut] <= to; cut++) {
      if (greater(from, highest[cut]) <= this.lowestOf(neighbour, cut)) return cut;
    }
    return UNLINKED;
  }
}

function pushDown(neighbour: Stack, highest: Ints, cut: i32, position: i32): void {
  const row = cut * (neighbour.rowCount + 1);
  for (let lower = cut + 1; lower < neighbour.rowCount; lower++) {
    highest[lower] = greater(highest[lower], position + neighbour.gaps[row + lower]);
  }
}

/** Works out the stack's gaps from its own rows and, through `links`, from the gaps of the neighbour behind it. */
export function findGaps(stack: Stack, links: Ints, behind: Stack): void {
  const rowCount = stack.rowCount;
  const gaps = stack.gaps;
  const size = rowCount + 1;
  const sizeBehind = behind.rowCount + 1;
  for (let lower = 1; lower <= rowCount; lower++) {
    const height = stack.heights[lower - 1];
    gaps[(lower - 1) * size + lower - 1] = 0;
    for (let upper = 0; upper < lower; upper++) gaps[upper * size + lower] = gaps[upper * size + lower - 1] + height;
    const end = lower == rowCount ? behind.rowCount : links[lower];
    if (end == UNLINKED) continue;
    for (let via = 0; via < lower; via++) {
      const start = via == 0 ? 0 : links[via];
      if (via > 0 && start == UNLINKED) continue;
      const detour = behind.gaps[start * sizeBehind + end];
      for (let upper = 0; upper <= via; upper++) {
        gaps[upper * size + lower] = greater(gaps[upper * size + lower], gaps[upper * size + via] + detour);
      }
    }
  }
}

/** Tells two stacks of following days about each other's links, going by the later one. */
export function mirrorLinksBack(earlier: Stack, later: Stack): void {
  mirror(later.linkBefore, later.rowCount, earlier.linkAfter, earlier.rowCount);
  earlier.linksAfter = later.linksBefore;
}

export function mirrorLinksOn(earlier: Stack, later: Stack): void {
  mirror(earlier.linkAfter, earlier.rowCount, later.linkBefore, later.rowCount);
  later.linksBefore = earlier.linksAfter;
}

function mirror(links: Ints, rowCount: i32, otherLinks: Ints, otherRowCount: i32): void {
  for (let cut = 1; cut < otherRowCount; cut++) otherLinks[cut] = UNLINKED;
  // An unlinked cut writes to the hall's top, which is never read.
  for (let cut = 1; cut < rowCount; cut++) otherLinks[links[cut]] = cut;
}
