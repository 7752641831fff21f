import { toFloat } from '../machine/primitives';
import { LINK_JOIN_CHANCE, LINK_JOIN_REACH, LINK_STAY_CHANCE } from '../tuning';
import { BESIDE, Stack } from './stack';
import { Visit } from './visit';

/** The start of the row that holds `place`, or the end of the stack. */
export function rowStart(stack: Stack, place: i32): i32 {
  while (place < stack.roomCount && (stack.rooms[place] & BESIDE) != 0) place--;
  return place;
}

/** The end of the row with the least area, if a room of `area` would need a shorter partition there than a cut. */
function endOfLowRow(visit: Visit, stack: Stack, area: i32): i32 {
  let least = LINK_JOIN_REACH * toFloat(stack.width * stack.width) - toFloat(area);
  if (least <= 0) return 0;
  let found = 0;
  for (let place = 0; place < stack.roomCount;) {
    const end = stack.rowEnd(place);
    let rowArea = 0;
    for (; place < end; place++) rowArea += visit.areaOf(stack.rooms[place]);
    if (toFloat(rowArea) >= least) continue;
    least = toFloat(rowArea);
    found = end;
  }
  return found;
}

/** Adds a room beside small ones or as a row of its own, most likely at `vacated` if that is a place. */
export function placeRoom(visit: Visit, stack: Stack, entry: i32, vacated: i32): void {
  const random = visit.state.random;
  const end = visit.state.isPlain ? 0 : endOfLowRow(visit, stack, visit.areaOf(entry));
  if (end > 0 && random.fraction() < LINK_JOIN_CHANCE) {
    stack.insert(end, entry | BESIDE);
    return;
  }
  const place = vacated >= 0 && random.fraction() < LINK_STAY_CHANCE ? vacated : random.below(stack.roomCount + 1);
  stack.insert(rowStart(stack, place), entry & ~BESIDE);
}
