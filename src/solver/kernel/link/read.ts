import { Bookings } from '../bookings';
import { Drawing } from '../drawing';
import { orderDescending } from '../integers';
import { ints } from '../machine/primitives';
import { Random } from '../random';
import { Strips } from '../strips';
import { findGaps, mirrorLinksBack } from './linker';
import { BESIDE, Stack, UNLINKED } from './stack';
import { LinkState } from './state';

function topOf(plan: Drawing, day: i32, entry: i32): i32 {
  return plan.corners[plan.at(day, entry >> 1)];
}

/** The cut of the stack that lay at `position` in the plan. */
function cutAt(plan: Drawing, day: i32, stack: Stack, position: i32): i32 {
  for (let cut = 0, place = 0; place < stack.roomCount; cut++, place = stack.rowEnd(place)) {
    if (topOf(plan, day, stack.rooms[place]) == position) return cut;
  }
  return UNLINKED;
}

/** Stacks that follow a plan as far as the strips allow, linked where its cuts stayed in place. */
export function readStacks(bookings: Bookings, strips: Strips, plan: Drawing, random: Random): LinkState {
  const state = new LinkState(bookings, strips, random);
  const keys = ints(bookings.count);
  const order = ints(bookings.count);
  const wanted = ints(state.capacity + 1);
  for (let day = 0; day < bookings.dayCount; day++) {
    for (let rank = 0; rank < bookings.count; rank++) {
      keys[rank] = -(topOf(plan, day, 2 * rank) * bookings.hallSize + plan.corners[plan.at(day, rank) + 1]);
    }
    orderDescending(keys, bookings.count, order);
    for (let turn = 0; turn < bookings.count; turn++) {
      const at = plan.at(day, order[turn]);
      let strip = strips.at((plan.corners[at + 1] + plan.corners[at + 3]) >> 1);
      while (state.stack(day, strip).roomCount == state.capacity) strip = (strip + 1) % strips.count;
      const stack = state.stack(day, strip);
      const count = stack.roomCount;
      const beside = count > 0 && count < stack.width && topOf(plan, day, stack.rooms[count - 1]) == plan.corners[at];
      stack.insert(count, 2 * order[turn] + (beside ? BESIDE : 0));
    }
    for (let strip = 0; strip < strips.count; strip++) {
      const stack = state.stack(day, strip);
      const before = state.stack(day - 1, strip);
      state.measure(stack, day);
      for (let cut = 0, place = 0, last = 0; place < stack.roomCount; cut++, place = stack.rowEnd(place)) {
        const other = cutAt(plan, day - 1, before, topOf(plan, day, stack.rooms[place]));
        wanted[cut] = other > last ? other : UNLINKED;
        if (cut > 0 && other > last) last = other;
      }
      state.linker.keepLinks(stack, wanted, before);
      findGaps(stack, stack.linkBefore, before);
      mirrorLinksBack(before, stack);
    }
  }
  return state;
}
