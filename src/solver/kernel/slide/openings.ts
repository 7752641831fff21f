import { choose, clamp, maskIfBelow, max, min, onlyIf, quotientUp } from '../integers';
import { floats, Floats, Ints, ints, toFloat, truncate } from '../machine/primitives';
import { REROUTE_IGNORED_SHORTFALL, REROUTE_TOLERANCE } from '../tuning';
import { SlideState } from './state';

/**
 * Lists all places at which one more cut would make the bookings of a day fit. An opening is a range of positions in
 * one cell.
 *
 * The new cut makes two cells. The smaller one must hold the largest booking that has no cell: its area is `needed`.
 * The larger one may be smaller than the old cell's booking, if the next smaller cell can hold that booking, and so on
 * down the ranks. The booking at which this chain stops gives the area that the larger cell must `keep`.
 */
export class Openings {
  count: i32 = 0;
  /** Of each opening, in the order of the strips. */
  readonly strip: Ints;
  readonly low: Ints;
  readonly high: Ints;
  /** The penalty for the shortfall that is left, if the cell is slightly too small. */
  readonly cost: Floats;
  private readonly state: SlideState;
  private needed: i32 = 0;
  /** A chain is a group of ranks with the same area to keep. Only the chains with enough free area are listed. */
  private chainCount: i32 = 0;
  private readonly chainLargest: Ints;
  private readonly chainKeep: Ints;

  constructor(state: SlideState) {
    const maxCells = state.bookings.count + 1;
    this.state = state;
    this.strip = ints(2 * maxCells);
    this.low = ints(2 * maxCells);
    this.high = ints(2 * maxCells);
    this.cost = floats(2 * maxCells);
    this.chainLargest = ints(maxCells);
    this.chainKeep = ints(maxCells);
  }

  /** The shortfall `accepted` may stay. Only the first `stripCount` of `strips` are searched. */
  find(day: i32, accepted: i32, strips: Ints, stripCount: i32): void {
    const state = this.state;
    const cuts = state.cuts;
    const lists = cuts.lists;
    const penalty = state.matching.penalty[day];
    const cheapArea = Math.min(toFloat(cuts.hallSize * cuts.hallSize), state.temperature / penalty);
    const tolerance = accepted + truncate(REROUTE_TOLERANCE * cheapArea);
    const minFree = this.findChains(day, accepted + truncate(REROUTE_IGNORED_SHORTFALL * cheapArea), tolerance);
    this.count = 0;
    const chainCount = this.chainCount;
    if (chainCount == 0) return;
    const chainLargest = this.chainLargest;
    const chainKeep = this.chainKeep;
    const minArea = chainKeep[chainCount - 1] + minFree;
    for (let index = 0; index < stripCount; index++) {
      const strip = strips[index];
      const width = cuts.width[strip];
      const top = cuts.top(strip, day);
      const cutCount = cuts.countAt(top);
      if (width * cuts.hallSize < minArea || cutCount == cuts.maxCuts) continue;
      for (let at = top; at <= top + cutCount; at++) {
        // The cell belongs to the last chain whose largest cell is at least as large.
        const area = width * (lists[at + 1] - lists[at]);
        let chain = 0;
        for (let next = 1; next < chainCount; next++) chain += onlyIf(maskIfBelow(area - 1, chainLargest[next]), 1);
        const keep = chainKeep[chain];
        if (area - keep < minFree || area > chainLargest[0] || area == width) continue;
        this.add(strip, lists[at], lists[at + 1], keep, penalty);
      }
    }
  }

  /** Sets `needed` and the chains, and returns the free area that a cell must have. */
  private findChains(day: i32, ignored: i32, tolerance: i32): i32 {
    const bookings = this.state.bookings;
    const cells = this.state.matching.cells;
    const booked = bookings.area;
    const from = day * bookings.stride;
    let end = from;
    for (let shortfall = 0; end < from + bookings.count; end++) {
      shortfall += max(0, booked[end] - cells[end]);
      if (shortfall > ignored) break;
    }
    const needed = booked[end];
    const minFree = max(1, needed - tolerance);
    const chainLargest = this.chainLargest;
    const chainKeep = this.chainKeep;
    let count = 0;
    let largest = cells[from];
    for (let at = from; at < end; at++) {
      const endsChain = maskIfBelow(ignored + cells[at + 1], booked[at]);
      chainLargest[count] = largest;
      chainKeep[count] = booked[at];
      const hasSpace = maskIfBelow(booked[at] + minFree - 1, largest);
      count += onlyIf(endsChain & hasSpace, 1);
      largest = choose(endsChain, cells[at + 1], largest);
    }
    chainLargest[count] = largest;
    chainKeep[count] = needed;
    this.chainCount = largest - needed >= minFree ? count + 1 : count;
    this.needed = needed;
    return minFree;
  }

  /** Adds the openings of one cell: the smaller part may be at its top or at its bottom. */
  private add(strip: i32, top: i32, bottom: i32, keep: i32, penalty: f64): void {
    const width = this.state.cuts.width[strip];
    const height = bottom - top;
    const small = clamp(quotientUp(this.needed, width), 1, height - 1);
    const large = clamp(quotientUp(keep, width), 1, height - 1);
    const low = min(small, height - large);
    const high = max(small, height - large);
    const shortfall = max(0, this.needed - width * low) + max(0, keep - width * (height - low));
    const cost = penalty * toFloat(shortfall);
    if (2 * high + 1 >= height) {
      this.push(strip, top + min(low, height - high), bottom - min(low, height - high), cost);
    } else {
      this.push(strip, top + low, top + high, cost);
      this.push(strip, bottom - high, bottom - low, cost);
    }
  }

  private push(strip: i32, low: i32, high: i32, cost: f64): void {
    const index = this.count++;
    this.strip[index] = strip;
    this.low[index] = low;
    this.high[index] = high;
    this.cost[index] = cost;
  }
}
