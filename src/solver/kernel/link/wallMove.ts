import { toFloat } from '../machine/primitives';
import { placeRoom } from './placing';
import { Visit } from './visit';

/** How much dearer the day's walls get when the one on the left of `strip` goes up or comes down. */
function wallChange(visit: Visit, strip: i32): i32 {
  const state = visit.state;
  const stands = state.hasWall(visit.day, strip);
  let changes = 0;
  if (visit.day > 0) changes += state.hasWall(visit.day - 1, strip) == stands ? 1 : -1;
  if (visit.day < state.bookings.dayCount - 1) changes += state.hasWall(visit.day + 1, strip) == stands ? 1 : -1;
  return changes * state.bookings.hallSize;
}

/** Deals the rooms of two stacks to `first` and `second`, largest first, each to the one with more room left. */
function deal(visit: Visit, one: i32, other: i32): boolean {
  const hallSize = visit.state.bookings.hallSize;
  let lead = (visit.first.width - visit.second.width) * hallSize;
  visit.first.roomCount = 0;
  visit.second.roomCount = 0;
  for (let rank = 0; rank < visit.state.bookings.count; rank++) {
    if (visit.stripOfRank[rank] != one && visit.stripOfRank[rank] != other) continue;
    const toFirst = visit.second.width == 0 || (visit.first.width > 0 && lead >= 0);
    const target = toFirst ? visit.first : visit.second;
    if (target.roomCount == visit.state.capacity) return false;
    placeRoom(visit, target, 2 * rank, -1);
    lead += toFirst ? -visit.areaOf(2 * rank) : visit.areaOf(2 * rank);
  }
  return (
    (visit.first.width == 0 || visit.first.roomCount > 0) && (visit.second.width == 0 || visit.second.roomCount > 0)
  );
}

/** Takes a wall down for this day, which makes one strip of two, or puts it back. */
export function toggleWall(visit: Visit): boolean {
  const state = visit.state;
  if (state.stripCount < 2) return false;
  const owner = state.owner;
  const at = visit.stacksAt;
  const wall = state.random.between(1, state.stripCount - 1);
  let left = owner[at + wall - 1];
  let right = owner[at + wall];
  const merging = left != right;
  const allowed = state.temperature * state.random.allowance() - toFloat(wallChange(visit, wall));
  if (merging && allowed + visit.burden(left) + visit.burden(right) < 0) return false;

  let from = wall - 1;
  let to = wall;
  let leftWidth = state.widths[from];
  let rightWidth = state.widths[to];
  while (from > 0 && owner[at + from - 1] == left) leftWidth += state.widths[--from];
  while (to < state.stripCount - 1 && owner[at + to + 1] == right) rightWidth += state.widths[++to];
  let keeper = left;
  if (merging) {
    keeper = leftWidth >= rightWidth ? left : right;
    visit.first.width = keeper == left ? leftWidth + rightWidth : 0;
    visit.second.width = keeper == left ? 0 : leftWidth + rightWidth;
  } else {
    if (keeper < wall) right = wall;
    else left = wall - 1;
    visit.first.width = leftWidth;
    visit.second.width = rightWidth;
  }
  if (!deal(visit, left, right)) return false;
  if (!visit.offerPair(left, right, allowed + visit.burden(left) + visit.burden(right))) return false;
  for (let strip = from; strip <= to; strip++) owner[at + strip] = merging ? keeper : strip < wall ? left : right;
  return true;
}
