import { MOST_SPARE_CELLS } from '../bookings';
import { copy, lesser } from '../integers';
import { Ints, ints, toFloat } from '../machine/primitives';
import { findGaps, mirrorLinksBack, mirrorLinksOn } from './linker';
import { Stack } from './stack';
import { cutCost, LinkState, newStacks } from './state';

/**
 * Work on one day while all others stand still. The gaps of the days before it look back in time and those of the
 * days after it look ahead, so one pass down a strip tells exactly which links fit.
 */
export class Visit {
  readonly state: LinkState;
  day: i32 = 0;
  /** Where the day's areas start, and its stacks. */
  areasAt: i32 = 0;
  stacksAt: i32 = 0;
  weight: f64 = 0;
  overflow: i32 = 0;
  readonly stripOfRank: Ints;
  /** Where a move builds the stacks that it proposes. */
  first: Stack;
  second: Stack;
  private hasBefore: i32 = 0;
  private hasAfter: i32 = 0;
  /** The stacks replaced since the day last had no overflow. */
  private readonly saved: Stack[];
  private readonly savedOwner: Ints;
  private readonly isSaved: Ints;
  private savedCount: i32 = 0;
  private hasFitted: boolean = false;

  constructor(state: LinkState) {
    this.state = state;
    this.stripOfRank = ints(state.bookings.count + MOST_SPARE_CELLS);
    this.first = new Stack(state.capacity);
    this.second = new Stack(state.capacity);
    this.saved = newStacks(state.stripCount, state.capacity);
    this.savedOwner = ints(state.stripCount);
    this.isSaved = ints(state.stripCount);
  }

  stack(strip: i32): Stack {
    return this.state.stacks[this.stacksAt + strip];
  }

  areaOf(entry: i32): i32 {
    return this.state.bookings.area[this.areasAt + (entry >> 1)];
  }

  begin(day: i32): void {
    const state = this.state;
    this.day = day;
    this.areasAt = day * state.bookings.stride;
    this.stacksAt = state.index(day, 0);
    this.hasBefore = day > 0 ? 1 : 0;
    this.hasAfter = day < state.bookings.dayCount - 1 ? 1 : 0;
    this.weight = state.weight[day];
    this.overflow = state.overflowOn(day);
    for (let strip = 0; strip < state.stripCount; strip++) {
      const stack = this.stack(strip);
      stack.cost = this.costWith(stack, strip, stack.linksBefore, stack.linksAfter);
      for (let place = 0; place < stack.roomCount; place++) this.stripOfRank[stack.rooms[place] >> 1] = strip;
    }
    this.forgetSaved();
    this.hasFitted = false;
    this.noteFit();
  }

  /** Leaves for the day in `direction`. With `mustFit`, an overflow that the visit brought in is undone. */
  end(direction: i32, mustFit: boolean): void {
    const state = this.state;
    if (mustFit && this.hasFitted && this.overflow > 0) this.restore();
    for (let strip = 0; strip < state.stripCount; strip++) {
      const stack = this.stack(strip);
      const before = state.stack(this.day - 1, strip);
      const after = state.stack(this.day + 1, strip);
      mirrorLinksBack(before, stack);
      mirrorLinksOn(stack, after);
      if (direction > 0) findGaps(stack, stack.linkBefore, before);
      else findGaps(stack, stack.linkAfter, after);
    }
  }

  /** What the stack now in the strip costs, with its overflow. */
  burden(strip: i32): f64 {
    const stack = this.stack(strip);
    return toFloat(stack.cost) + this.weight * toFloat(stack.overflow);
  }

  /** The least that a measured stack could cost in the strip, were all its cuts linked. */
  leastCost(stack: Stack, strip: i32): i32 {
    const at = this.stacksAt + strip;
    const linksBefore = lesser(stack.rowCount, this.state.stacks[at - this.state.stripCount].rowCount) - 1;
    const linksAfter = lesser(stack.rowCount, this.state.stacks[at + this.state.stripCount].rowCount) - 1;
    return this.costWith(stack, strip, linksBefore, linksAfter);
  }

  link(stack: Stack, strip: i32): i32 {
    const state = this.state;
    const at = this.stacksAt + strip;
    state.linker.link(stack, state.stacks[at - state.stripCount], state.stacks[at + state.stripCount]);
    stack.cost = this.costWith(stack, strip, stack.linksBefore, stack.linksAfter);
    return stack.cost;
  }

  /** Puts `first` and `second` into two strips if they cost at most `budget` together. */
  offerPair(one: i32, other: i32, budget: f64): boolean {
    const first = this.first;
    const second = this.second;
    if (!this.state.measure(first, this.day) || !this.state.measure(second, this.day)) return false;
    budget -= this.weight * toFloat(first.overflow + second.overflow);
    const leastOfSecond = this.leastCost(second, other);
    if (toFloat(this.leastCost(first, one) + leastOfSecond) > budget) return false;
    if (toFloat(this.link(first, one) + leastOfSecond) > budget) return false;
    if (toFloat(first.cost + this.link(second, other)) > budget) return false;
    this.first = this.replace(one, first);
    this.second = this.replace(other, second);
    return true;
  }

  /** Puts `first` into the strip if it costs at most `budget`. */
  offerOne(strip: i32, budget: f64): boolean {
    const first = this.first;
    if (!this.state.measure(first, this.day)) return false;
    if (toFloat(this.link(first, strip)) + this.weight * toFloat(first.overflow) > budget) return false;
    this.first = this.replace(strip, first);
    return true;
  }

  /** To be called after each move that was taken. */
  noteFit(): void {
    if (this.overflow > 0) return;
    this.hasFitted = true;
    if (this.savedCount > 0) this.forgetSaved();
  }

  private costWith(stack: Stack, strip: i32, linksBefore: i32, linksAfter: i32): i32 {
    const state = this.state;
    const at = this.stacksAt + strip;
    const before = cutCost(stack, state.stacks[at - state.stripCount], linksBefore) + stack.dividers;
    const after = cutCost(stack, state.stacks[at + state.stripCount], linksAfter) + stack.dividers;
    return this.hasBefore * before + this.hasAfter * after;
  }

  /** Returns a stack that is free to build in. */
  private replace(strip: i32, stack: Stack): Stack {
    const old = this.stack(strip);
    this.state.stacks[this.stacksAt + strip] = stack;
    this.overflow += stack.overflow - old.overflow;
    for (let place = 0; place < stack.roomCount; place++) this.stripOfRank[stack.rooms[place] >> 1] = strip;
    if (this.isSaved[strip] == 1) return old;
    if (this.savedCount++ == 0) copy(this.state.owner, this.stacksAt, this.savedOwner, 0, this.state.stripCount);
    const free = this.saved[strip];
    this.saved[strip] = old;
    this.isSaved[strip] = 1;
    return free;
  }

  private forgetSaved(): void {
    for (let strip = 0; strip < this.state.stripCount; strip++) this.isSaved[strip] = 0;
    this.savedCount = 0;
  }

  private restore(): void {
    for (let strip = 0; strip < this.state.stripCount; strip++) {
      if (this.isSaved[strip] == 0) continue;
      const dropped = this.stack(strip);
      this.state.stacks[this.stacksAt + strip] = this.saved[strip];
      this.saved[strip] = dropped;
    }
    copy(this.savedOwner, 0, this.state.owner, this.stacksAt, this.state.stripCount);
    this.overflow = 0;
  }
}
