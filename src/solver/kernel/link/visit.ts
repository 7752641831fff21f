import { copy, min } from '../integers';
import { Ints, ints, toFloat } from '../machine/primitives';
import { copyLinksBack, copyLinksForward, findGaps } from './linker';
import { Stack } from './stack';
import { cutCost, LinkState, newStacks } from './state';

/**
 * Changes one day while all other days are fixed. The gaps of the previous day include all earlier days, and the gaps
 * of the next day include all later days. So one pass down a strip shows exactly which links fit.
 */
export class Visit {
  readonly state: LinkState;
  day: i32 = 0;
  /** The indices at which the day's areas and its stacks start. */
  areasAt: i32 = 0;
  stacksAt: i32 = 0;
  penalty: f64 = 0;
  shortfall: i32 = 0;
  readonly stripOfRank: Ints;
  readonly placeOfRank: Ints;
  /** A move builds the stacks that it proposes in these two. */
  first: Stack;
  second: Stack;
  private hasBefore: i32 = 0;
  private hasAfter: i32 = 0;
  /** The stacks that were replaced since the day last had no shortfall. */
  private readonly saved: Stack[];
  private readonly savedOwner: Ints;
  private readonly isSaved: Ints;
  private savedCount: i32 = 0;
  private hasFitted: boolean = false;

  constructor(state: LinkState) {
    this.state = state;
    this.stripOfRank = ints(state.bookings.count);
    this.placeOfRank = ints(state.bookings.count);
    this.first = new Stack(state.capacity);
    this.second = new Stack(state.capacity);
    this.saved = newStacks(state.stripCount, state.capacity);
    this.savedOwner = ints(state.stripCount);
    this.isSaved = ints(state.stripCount);
  }

  stack(strip: i32): Stack {
    return this.state.stacks[this.stacksAt + strip];
  }

  areaOf(item: i32): i32 {
    return this.state.bookings.area[this.areasAt + (item >> 1)];
  }

  begin(day: i32): void {
    const state = this.state;
    this.day = day;
    this.areasAt = day * state.bookings.stride;
    this.stacksAt = state.index(day, 0);
    this.hasBefore = day > 0 ? 1 : 0;
    this.hasAfter = day < state.bookings.dayCount - 1 ? 1 : 0;
    this.penalty = state.penalty[day];
    this.shortfall = state.shortfallOn(day);
    for (let strip = 0; strip < state.stripCount; strip++) {
      const stack = this.stack(strip);
      stack.cost = this.costWith(stack, strip, stack.linksBefore, stack.linksAfter);
      this.locateRooms(stack, strip);
    }
    this.forgetSaved();
    this.hasFitted = false;
    this.noteFit();
  }

  /** Prepares for the next day in `direction`. With `mustFit`, it undoes a shortfall that this visit caused. */
  end(direction: i32, mustFit: boolean): void {
    const state = this.state;
    if (mustFit && this.hasFitted && this.shortfall > 0) this.restore();
    for (let strip = 0; strip < state.stripCount; strip++) {
      const stack = this.stack(strip);
      const before = state.stack(this.day - 1, strip);
      const after = state.stack(this.day + 1, strip);
      copyLinksBack(before, stack);
      copyLinksForward(stack, after);
      if (direction > 0) findGaps(stack, stack.linkBefore, before);
      else findGaps(stack, stack.linkAfter, after);
    }
  }

  /** Returns the cost of the strip's current stack, including the penalty for its shortfall. */
  penalizedCost(strip: i32): f64 {
    const stack = this.stack(strip);
    return toFloat(stack.cost) + this.penalty * toFloat(stack.shortfall);
  }

  /** Returns a lower bound on the cost of a measured stack: the cost if as many cuts as possible were linked. */
  minCost(stack: Stack, strip: i32): i32 {
    const at = this.stacksAt + strip;
    const linksBefore = min(stack.rowCount, this.state.stacks[at - this.state.stripCount].rowCount) - 1;
    const linksAfter = min(stack.rowCount, this.state.stacks[at + this.state.stripCount].rowCount) - 1;
    return this.costWith(stack, strip, linksBefore, linksAfter);
  }

  link(stack: Stack, strip: i32): i32 {
    const state = this.state;
    const at = this.stacksAt + strip;
    state.linker.link(stack, state.stacks[at - state.stripCount], state.stacks[at + state.stripCount]);
    stack.cost = this.costWith(stack, strip, stack.linksBefore, stack.linksAfter);
    return stack.cost;
  }

  /** Puts `first` and `second` into two strips if their total cost is at most `threshold`. */
  offerPair(one: i32, other: i32, threshold: f64): boolean {
    const first = this.first;
    const second = this.second;
    if (!this.state.measure(first, this.day) || !this.state.measure(second, this.day)) return false;
    threshold -= this.penalty * toFloat(first.shortfall + second.shortfall);
    // Linking is slow, so test the lower bounds first.
    const minOfSecond = this.minCost(second, other);
    if (toFloat(this.minCost(first, one) + minOfSecond) > threshold) return false;
    if (toFloat(this.link(first, one) + minOfSecond) > threshold) return false;
    if (toFloat(first.cost + this.link(second, other)) > threshold) return false;
    this.first = this.replace(one, first);
    this.second = this.replace(other, second);
    return true;
  }

  /** Puts `first` into the strip if its cost is at most `threshold`. */
  offerOne(strip: i32, threshold: f64): boolean {
    const first = this.first;
    if (!this.state.measure(first, this.day)) return false;
    if (toFloat(this.link(first, strip)) + this.penalty * toFloat(first.shortfall) > threshold) return false;
    this.first = this.replace(strip, first);
    return true;
  }

  /** Call this after each accepted move. */
  noteFit(): void {
    if (this.shortfall > 0) return;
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

  /** Puts the stack into the strip, and returns an unused stack for the next move to build in. */
  private replace(strip: i32, stack: Stack): Stack {
    const old = this.stack(strip);
    this.state.stacks[this.stacksAt + strip] = stack;
    this.shortfall += stack.shortfall - old.shortfall;
    this.locateRooms(stack, strip);
    if (this.isSaved[strip] == 1) return old;
    if (this.savedCount++ == 0) copy(this.state.owner, this.stacksAt, this.savedOwner, 0, this.state.stripCount);
    const free = this.saved[strip];
    this.saved[strip] = old;
    this.isSaved[strip] = 1;
    return free;
  }

  private locateRooms(stack: Stack, strip: i32): void {
    for (let place = 0; place < stack.roomCount; place++) {
      const rank = stack.rooms[place] >> 1;
      this.stripOfRank[rank] = strip;
      this.placeOfRank[rank] = place;
    }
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
    this.shortfall = 0;
  }
}
