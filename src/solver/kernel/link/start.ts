import { orderDescending, quotientUp } from '../integers';
import { ints, toFloat } from '../machine/primitives';
import { Drawing, Strips } from '../model';
import { copyLinksBack, findGaps } from './linker';
import { BESIDE, Stack, UNLINKED } from './stack';
import { LinkState } from './state';

/**
 * Packs the days one after another, each with its largest booking first, and links the cuts that can stay. A rank keeps
 * yesterday's strip while it fits there. So the search starts with little shortfall, and with days that are alike.
 */
export function startStacks(state: LinkState): void {
  const bookings = state.bookings;
  const stripOfRank = ints(bookings.count);
  for (let day = 0; day < bookings.dayCount; day++) {
    let emptyCount = state.stripCount;
    for (let rank = 0; rank < bookings.count; rank++) {
      const area = bookings.area[day * bookings.stride + rank];
      // An empty strip would lose its wall, so the last bookings go to those that are left.
      const mustBeEmpty = bookings.count - rank <= emptyCount;
      const yesterdays = state.stack(day, stripOfRank[rank]);
      const stays = day > 0 && isOpen(state, yesterdays, mustBeEmpty) && freeArea(state, yesterdays) >= area;
      if (!stays) stripOfRank[rank] = bestFit(state, day, area, mustBeEmpty);
      const stack = state.stack(day, stripOfRank[rank]);
      if (stack.roomCount == 0) emptyCount--;
      stack.insert(stack.roomCount, 2 * rank);
      stack.load += quotientUp(area, stack.width) * stack.width;
    }
    for (let strip = 0; strip < state.stripCount; strip++) {
      const stack = state.stack(day, strip);
      const before = state.stack(day - 1, strip);
      state.measure(stack, day);
      state.linker.link(stack, before, state.stack(day + 1, strip));
      findGaps(stack, stack.linkBefore, before);
      copyLinksBack(before, stack);
    }
  }
}

function isOpen(state: LinkState, stack: Stack, mustBeEmpty: boolean): boolean {
  return mustBeEmpty ? stack.roomCount == 0 : !state.isFull(stack);
}

function freeArea(state: LinkState, stack: Stack): i32 {
  return stack.width * (state.bookings.hallSize - stack.ceiling) - stack.load;
}

/** Returns the strip that the area fills best, or else the one in which it lacks least. */
function bestFit(state: LinkState, day: i32, area: i32, mustBeEmpty: boolean): i32 {
  const hallArea = toFloat(state.bookings.hallSize * state.bookings.hallSize);
  let best = 0;
  let minPrice = Infinity;
  for (let strip = 0; strip < state.stripCount; strip++) {
    const stack = state.stack(day, strip);
    const spare = toFloat(freeArea(state, stack) - area);
    const price = spare >= 0 ? spare : hallArea - spare;
    if (price >= minPrice || !isOpen(state, stack, mustBeEmpty)) continue;
    minPrice = price;
    best = strip;
  }
  return best;
}

function topOf(plan: Drawing, day: i32, item: i32): i32 {
  return plan.corners[plan.at(day, item >> 1)];
}

/** Returns the cut of the stack that has this position in the plan. */
function cutAt(plan: Drawing, day: i32, stack: Stack, position: i32): i32 {
  for (let cut = 0, place = 0; place < stack.roomCount; cut++, place = stack.rowEnd(place)) {
    if (topOf(plan, day, stack.rooms[place]) == position) return cut;
  }
  return UNLINKED;
}

/** Copies a plan as closely as the strips allow, and links the cuts that do not move in the plan. */
export function readStacks(state: LinkState, strips: Strips, plan: Drawing): void {
  const bookings = state.bookings;
  const keys = ints(bookings.count);
  const order = ints(bookings.count);
  const wanted = ints(state.capacity + 1);
  for (let day = 0; day < bookings.dayCount; day++) {
    // 1. Sort the rooms from top to bottom, and then from left to right.
    for (let rank = 0; rank < bookings.count; rank++) {
      keys[rank] = -(topOf(plan, day, 2 * rank) * bookings.hallSize + plan.corners[plan.at(day, rank) + 1]);
    }
    orderDescending(keys, bookings.count, order);

    // 2. Put each room into the strip that contains its centre.
    for (let turn = 0; turn < bookings.count; turn++) {
      const at = plan.at(day, order[turn]);
      let strip = strips.at((plan.corners[at + 1] + plan.corners[at + 3]) >> 1);
      while (state.isFull(state.stack(day, strip))) strip = (strip + 1) % strips.count;
      const stack = state.stack(day, strip);
      const count = stack.roomCount;
      const beside = count > 0 && count < stack.width && topOf(plan, day, stack.rooms[count - 1]) == plan.corners[at];
      stack.insert(count, 2 * order[turn] + (beside ? BESIDE : 0));
    }

    // 3. Link the cuts that have the same position on the previous day.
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
      copyLinksBack(before, stack);
    }
  }
}
