import { greater, lesser } from '../integers';
import { lowestBit, toFloat } from '../machine/primitives';
import {
  LINK_AIM_CHANCE,
  LINK_GIFT_CHANCE,
  LINK_HOPE,
  LINK_NEAR_CHANCE,
  LINK_NEAR_RANKS,
  LINK_REPAIRS,
} from '../tuning';
import { placeRoom } from './placing';
import { Stack } from './stack';
import { Visit } from './visit';

function placeOf(stack: Stack, rank: i32): i32 {
  let place = 0;
  while (stack.rooms[place] >> 1 != rank) place++;
  return place;
}

/** A room at random; while the day overflows, often one from a strip that does. */
function pickRank(visit: Visit): i32 {
  const state = visit.state;
  if (visit.overflow == 0 || state.random.fraction() >= LINK_AIM_CHANCE)
    return state.random.below(state.bookings.count);
  let strip = state.random.below(state.stripCount);
  while (visit.stack(strip).overflow == 0) strip = strip == 0 ? state.stripCount - 1 : strip - 1;
  const stack = visit.stack(strip);
  return stack.rooms[state.random.below(stack.roomCount)] >> 1;
}

/** The area that a stack can still take, rounding aside; negative when it is too full. */
function spareArea(visit: Visit, stack: Stack): i32 {
  return stack.width * visit.state.bookings.hallSize - stack.load;
}

/** The place of the room, not in `leaving`, that best relieves `excess` when moved to a stack with `spare` room. */
function bestRelief(visit: Visit, stack: Stack, leaving: i32, excess: i32, spare: i32): i32 {
  let best = -1;
  let least = excess;
  for (let place = 0; place < stack.roomCount; place++) {
    const area = visit.areaOf(stack.rooms[place]);
    const left = greater(0, excess - area) + greater(0, area - spare);
    if (left >= least || ((leaving >> place) & 1) != 0) continue;
    least = left;
    best = place;
  }
  return best;
}

/** Builds in `target` what `stack` becomes when it loses the rooms `leaving` and gets the rooms `coming` of `other`. */
function build(visit: Visit, target: Stack, stack: Stack, leaving: i32, other: Stack, coming: i32): boolean {
  target.takeRooms(stack);
  let vacated = -1;
  for (let removed = 0; leaving != 0; leaving &= leaving - 1) {
    vacated = lowestBit(leaving) - removed++;
    target.remove(vacated);
  }
  for (; coming != 0; coming &= coming - 1) {
    if (target.roomCount == visit.state.capacity) return false;
    placeRoom(visit, target, other.rooms[lowestBit(coming)], vacated);
  }
  return true;
}

/** The wall between two empty strips would be no room's outline, and so would come down. */
function hasEmptyNeighbour(visit: Visit, strip: i32): boolean {
  const before = strip > 0 && visit.stack(strip - 1).roomCount == 0;
  return before || (strip < visit.state.stripCount - 1 && visit.stack(strip + 1).roomCount == 0);
}

/** Swaps two rooms of different strips or hands one over, then sends further rooms across to even the strips out. */
export function exchangeRooms(visit: Visit): boolean {
  const state = visit.state;
  const random = state.random;
  const rank = pickRank(visit);
  const one = visit.stripOfRank[rank];
  const isGift = random.fraction() < LINK_GIFT_CHANCE;
  let otherRank = random.below(state.bookings.count);
  if (!isGift && random.fraction() < LINK_NEAR_CHANCE) {
    const distance = 1 + random.below(LINK_NEAR_RANKS);
    otherRank = (random.bits() & 1) == 0 ? rank + distance : rank - distance;
    if (otherRank < 0 || otherRank >= state.bookings.count) return false;
  }
  const other = isGift ? random.below(state.stripCount) : visit.stripOfRank[otherRank];
  const oneStack = visit.stack(one);
  const otherStack = visit.stack(other);
  if (other == one || otherStack.width == 0) return false;

  let leaving = 1 << placeOf(oneStack, rank);
  let coming = isGift ? 0 : 1 << placeOf(otherStack, otherRank);
  const flow = visit.areaOf(2 * rank) - (isGift ? 0 : visit.areaOf(2 * otherRank));
  let oneSpare = spareArea(visit, oneStack) + flow;
  let otherSpare = spareArea(visit, otherStack) - flow;
  for (let repair = 0; repair < LINK_REPAIRS && lesser(oneSpare, otherSpare) < 0; repair++) {
    const fromOne = oneSpare < otherSpare;
    const place = fromOne
      ? bestRelief(visit, oneStack, leaving, -oneSpare, otherSpare)
      : bestRelief(visit, otherStack, coming, -otherSpare, oneSpare);
    if (place < 0) break;
    const area = fromOne ? visit.areaOf(oneStack.rooms[place]) : -visit.areaOf(otherStack.rooms[place]);
    if (fromOne) leaving |= 1 << place;
    else coming |= 1 << place;
    oneSpare += area;
    otherSpare -= area;
  }

  const budget = visit.burden(one) + visit.burden(other) + state.temperature * random.allowance();
  const penalty = visit.weight * toFloat(greater(0, -oneSpare) + greater(0, -otherSpare));
  if (penalty + (1 - LINK_HOPE) * toFloat(oneStack.cost + otherStack.cost) > budget) return false;
  if (!build(visit, visit.first, oneStack, leaving, otherStack, coming)) return false;
  if (!build(visit, visit.second, otherStack, coming, oneStack, leaving)) return false;
  if (visit.first.roomCount == 0 && (state.isPlain || hasEmptyNeighbour(visit, one))) return false;
  return visit.offerPair(one, other, budget);
}
