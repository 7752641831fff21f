import { choose, clamp, maskIfBelow, maskIfBitSet, max, min, onlyIf } from '../integers';
import { Ints, lowestBit, toFloat, truncate } from '../machine/primitives';
import {
  LINK_BALANCING_MOVES,
  LINK_COPY_NOISE,
  LINK_COPY_ONE_WAY_CHANCE,
  LINK_COPY_TRIES,
  LINK_GAIN_ESTIMATE,
  LINK_ONE_WAY_CHANCE,
  LINK_SIMILAR_RANKS,
} from '../tuning';
import { placeRoom, rowStart } from './reorder';
import { Stack } from './stack';
import { Visit } from './visit';

/** Picks a random room. While the day has a shortfall, it prefers the strips that are too full. */
function pickRank(visit: Visit): i32 {
  const state = visit.state;
  if (visit.shortfall == 0 || state.random.fraction() >= state.shortStripChance)
    return state.random.below(state.bookings.count);
  let strip = state.random.below(state.stripCount);
  while (visit.stack(strip).shortfall == 0) strip = strip == 0 ? state.stripCount - 1 : strip - 1;
  const stack = visit.stack(strip);
  return stack.rooms[state.random.below(stack.roomCount)] >> 1;
}

/** Picks any room, or one of a similar size. For a strip that is too full, that is a smaller one. */
function pickPartner(visit: Visit, rank: i32): i32 {
  const state = visit.state;
  const random = state.random;
  if (state.similarChance == 0 || random.fraction() >= state.similarChance) return random.below(state.bookings.count);
  const distance = 1 + truncate(LINK_SIMILAR_RANKS * random.exponential());
  const isSmaller = visit.stack(visit.stripOfRank[rank]).shortfall > 0 || (random.bits() & 1) == 0;
  return clamp(isSmaller ? rank + distance : rank - distance, 0, state.bookings.count - 1);
}

/** Returns the free area of a stack, ignoring rounding. It is negative when the stack is too full. */
function spareArea(visit: Visit, stack: Stack): i32 {
  return stack.width * visit.state.bookings.hallSize - stack.load;
}

/**
 * Finds the room whose move to the other stack reduces the shortfall most, and returns its place or -1. This stack has
 * `excess` area too much, and the other has `spare` area free. Rooms in the mask `leaving` are skipped.
 */
function bestRoomToMove(visit: Visit, stack: Stack, leaving: i32, excess: i32, spare: i32): i32 {
  let best = -1;
  let minShortfall = excess;
  for (let place = 0; place < stack.roomCount; place++) {
    const area = visit.areaOf(stack.rooms[place]);
    const shortfall = choose(maskIfBitSet(leaving, place), excess, max(0, excess - area) + max(0, area - spare));
    best = choose(maskIfBelow(shortfall, minShortfall), place, best);
    minShortfall = min(minShortfall, shortfall);
  }
  return best;
}

/** Copies `stack` to `target`, removes the rooms in the mask `leaving`, and adds those of `other` in `coming`. */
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

/** A wall between two empty strips is not the side of any room, so it would disappear. */
function hasEmptyNeighbour(visit: Visit, strip: i32): boolean {
  const before = strip > 0 && visit.stack(strip - 1).roomCount == 0;
  return before || (strip < visit.state.stripCount - 1 && visit.stack(strip + 1).roomCount == 0);
}

/** Swaps two rooms of different strips, or moves one room to another strip. Returns whether it was accepted. */
export function exchangeRooms(visit: Visit): boolean {
  const state = visit.state;
  const random = state.random;
  if (random.fraction() < state.copyChance) return copyRow(visit);
  const rank = pickRank(visit);
  const one = visit.stripOfRank[rank];
  const isOneWay = random.fraction() < LINK_ONE_WAY_CHANCE;
  const otherRank = pickPartner(visit, rank);
  const other = isOneWay ? random.below(state.stripCount) : visit.stripOfRank[otherRank];
  if (other == one || visit.stack(other).width == 0) return false;
  return tryExchange(visit, rank, other, isOneWay ? -1 : visit.placeOfRank[otherRank], -1);
}

function hasLinkTo(links: Ints, rowCount: i32, neighbourCut: i32): boolean {
  for (let cut = 1; cut < rowCount; cut++) if (links[cut] == neighbourCut) return true;
  return false;
}

/** Tries to gain a link: it brings in a room of the size that a neighbouring day has beside an unlinked cut. */
function copyRow(visit: Visit): boolean {
  const state = visit.state;
  const random = state.random;
  for (let tries = 0; tries < LINK_COPY_TRIES; tries++) {
    // 1. Pick a cut of the day before or after, to which this day has no link.
    const strip = random.below(state.stripCount);
    const bits = random.bits();
    const isBefore = (bits & 2) == 0;
    const stack = visit.stack(strip);
    const neighbour = state.stack(visit.day + (bits & 2) - 1, strip);
    if (neighbour.rowCount == 1 || stack.roomCount == 0) continue;
    const cut = random.between(1, neighbour.rowCount - 1);
    if (hasLinkTo(isBefore ? stack.linkBefore : stack.linkAfter, stack.rowCount, cut)) continue;

    // 2. Find the room that is most like the row above or below that cut.
    const row = cut - (bits & 1);
    const freeArea = toFloat(max(0, spareArea(visit, neighbour) + spareArea(visit, stack)));
    const noise = truncate(LINK_COPY_NOISE * freeArea * (random.fraction() - 0.5));
    const rank = nearestRank(visit, neighbour.heights[row] * stack.width + noise);
    if (visit.stripOfRank[rank] == strip) return false;

    // 3. Put it in the same row, or at the bottom if that row is the last.
    const swapPlace = random.fraction() < LINK_COPY_ONE_WAY_CHANCE ? -1 : random.below(stack.roomCount);
    return tryExchange(visit, rank, strip, swapPlace, row == neighbour.rowCount - 1 ? state.capacity : row);
  }
  return false;
}

/** Finds, by binary search, the booking whose area is nearest. */
function nearestRank(visit: Visit, area: i32): i32 {
  let rank = 0;
  for (let span = visit.state.bookings.count; span > 1; span -= span >> 1) {
    const middle = 2 * (rank + (span >> 1));
    rank += onlyIf(maskIfBelow(2 * area, visit.areaOf(middle - 2) + visit.areaOf(middle)), span >> 1);
  }
  return rank;
}

/**
 * Moves the room `rank` to the strip `other`, and the room at `swapPlace` there back, unless that is -1. The first room
 * goes to `newPlace`, or with -1 mostly to the place that a room has left.
 */
function tryExchange(visit: Visit, rank: i32, other: i32, swapPlace: i32, newPlace: i32): boolean {
  const state = visit.state;
  const random = state.random;
  const one = visit.stripOfRank[rank];
  const oneStack = visit.stack(one);
  const otherStack = visit.stack(other);

  // 1. While one of the strips is too full, move one more room from it to the other.
  const moved = 1 << visit.placeOfRank[rank];
  let leaving = moved;
  let coming = swapPlace < 0 ? 0 : 1 << swapPlace;
  const flow = visit.areaOf(2 * rank) - (swapPlace < 0 ? 0 : visit.areaOf(otherStack.rooms[swapPlace]));
  let oneSpare = spareArea(visit, oneStack) + flow;
  let otherSpare = spareArea(visit, otherStack) - flow;
  for (let moves = 0; moves < LINK_BALANCING_MOVES && min(oneSpare, otherSpare) < 0; moves++) {
    const fromOne = oneSpare < otherSpare;
    const place = fromOne
      ? bestRoomToMove(visit, oneStack, leaving, -oneSpare, otherSpare)
      : bestRoomToMove(visit, otherStack, coming, -otherSpare, oneSpare);
    if (place < 0) break;
    const area = fromOne ? visit.areaOf(oneStack.rooms[place]) : -visit.areaOf(otherStack.rooms[place]);
    if (fromOne) leaving |= 1 << place;
    else coming |= 1 << place;
    oneSpare += area;
    otherSpare -= area;
  }

  // 2. Reject the move early if the areas alone show that it is unlikely to be accepted.
  const threshold = visit.penalizedCost(one) + visit.penalizedCost(other) + state.temperature * random.exponential();
  const minShortfallCost = visit.penalty * toFloat(max(0, -oneSpare) + max(0, -otherSpare));
  if (minShortfallCost + (1 - LINK_GAIN_ESTIMATE) * toFloat(oneStack.cost + otherStack.cost) > threshold) return false;

  // 3. Build the two new stacks and compute their exact cost.
  if (!build(visit, visit.first, oneStack, leaving, otherStack, coming)) return false;
  const second = visit.second;
  if (!build(visit, second, otherStack, coming, oneStack, newPlace < 0 ? leaving : leaving ^ moved)) return false;
  if (newPlace >= 0) {
    if (second.roomCount == state.capacity) return false;
    second.insert(rowStart(second, min(newPlace, second.roomCount)), 2 * rank);
  }
  if (visit.first.roomCount == 0 && (state.oneRoomPerRow || hasEmptyNeighbour(visit, one))) return false;
  return visit.offerPair(one, other, threshold);
}
