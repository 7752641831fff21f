import { Ints, ints, quotient, toFloat } from '../machine/primitives';
import { LINK_WIDTH_HEAT } from '../tuning';
import { findGaps, mirrorLinksBack } from './linker';
import { Stack } from './stack';
import { cutCost, LinkState, newStacks } from './state';

/** The giver, the taker, and strips that cover one of them on some day. */
const MOST_STRIPS_TOUCHED = 6;

/** Passes width between two strips on all days. All gaps must look back in time, and still do afterwards. */
export class WidthMove {
  private readonly state: LinkState;
  private readonly touched: Ints;
  private touchedCount: i32 = 0;
  /** For each strip touched, its stacks as they would be. */
  private readonly tried: Stack[];
  private giver: i32 = 0;
  private taker: i32 = 0;
  private amount: i32 = 0;

  constructor(state: LinkState) {
    this.state = state;
    this.touched = ints(MOST_STRIPS_TOUCHED);
    this.tried = newStacks(MOST_STRIPS_TOUCHED * state.bookings.dayCount, state.capacity);
  }

  attempt(): boolean {
    const state = this.state;
    const random = state.random;
    const dayCount = state.bookings.dayCount;
    this.giver = random.below(state.stripCount);
    this.taker = random.below(state.stripCount);
    this.amount = 1 + random.below(1 + random.below(1 + quotient(state.bookings.hallSize >> 5, state.stripCount)));
    if (this.giver == this.taker || state.widths[this.giver] <= this.amount) return false;

    this.touchedCount = 0;
    let budget = LINK_WIDTH_HEAT * state.temperature * random.allowance();
    for (let day = 0; day < dayCount; day++) {
      if (!this.touch(state.owner[state.index(day, this.giver)])) return false;
      if (!this.touch(state.owner[state.index(day, this.taker)])) return false;
    }
    for (let turn = 0; turn < this.touchedCount; turn++) budget -= this.tryStrip(turn);
    if (budget < 0) return false;

    for (let turn = 0; turn < this.touchedCount; turn++) {
      for (let day = 0; day < dayCount; day++) {
        const at = state.index(day, this.touched[turn]);
        const stack = this.tried[turn * dayCount + day];
        this.tried[turn * dayCount + day] = state.stacks[at];
        state.stacks[at] = stack;
        mirrorLinksBack(state.stacks[at - state.stripCount], stack);
        if (day == dayCount - 1) mirrorLinksBack(stack, state.stacks[at + state.stripCount]);
      }
    }
    state.widths[this.giver] -= this.amount;
    state.widths[this.taker] += this.amount;
    return true;
  }

  private touch(strip: i32): boolean {
    for (let turn = 0; turn < this.touchedCount; turn++) if (this.touched[turn] == strip) return true;
    if (this.touchedCount == MOST_STRIPS_TOUCHED) return false;
    this.touched[this.touchedCount++] = strip;
    return true;
  }

  /** Returns how much dearer the strip gets. */
  private tryStrip(turn: i32): f64 {
    const state = this.state;
    const strip = this.touched[turn];
    let change = -state.stripCost(strip);
    let before = state.stack(-1, strip);
    for (let day = 0; day < state.bookings.dayCount; day++) {
      const old = state.stack(day, strip);
      const stack = this.tried[turn * state.bookings.dayCount + day];
      stack.takeRooms(old);
      if (state.owner[state.index(day, this.giver)] == strip) stack.width -= this.amount;
      if (state.owner[state.index(day, this.taker)] == strip) stack.width += this.amount;
      if (!state.measure(stack, day)) return Infinity;
      state.linker.keepLinks(stack, old.linkBefore, before);
      findGaps(stack, stack.linkBefore, before);
      change += state.weight[day] * toFloat(stack.overflow - old.overflow) + toFloat(state.sides(day) * stack.dividers);
      if (day > 0) change += toFloat(cutCost(stack, before, stack.linksBefore));
      before = stack;
    }
    return change;
  }
}
