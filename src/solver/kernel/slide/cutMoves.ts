import { quotientUp } from '../integers';
import { SLIDE_EXTEND_SHARE, SLIDE_JOIN_SHARE, SLIDE_ONE_DAY_CHANCE, SLIDE_WHOLE_RUN_CHANCE } from '../tuning';
import { Cuts } from './cuts';
import { changeRun } from './runChange';
import { SlideState } from './state';

const NO_STRIP = -1;
const TRIES_TO_FIND_A_CUT = 12;

/** Returns the last day on the way to `limit` until which the cut exists on every day. */
export function endOfRun(cuts: Cuts, strip: i32, position: i32, day: i32, limit: i32): i32 {
  const direction = limit < day ? -1 : 1;
  let top = cuts.top(strip, day);
  for (; day != limit; day += direction) {
    top += direction * cuts.stride;
    if (!cuts.has(top, position)) break;
  }
  return day;
}

/** Returns a strip that has a cut on that day, or `NO_STRIP` if a few tries find none. */
function pickCutStrip(state: SlideState, day: i32): i32 {
  const cuts = state.cuts;
  for (let tries = 0; tries < TRIES_TO_FIND_A_CUT; tries++) {
    const strip = state.random.below(cuts.stripCount);
    if (cuts.countAt(cuts.top(strip, day)) > 0) return strip;
  }
  return NO_STRIP;
}

function pickCut(state: SlideState, strip: i32, day: i32): i32 {
  const top = state.cuts.top(strip, day);
  return state.cuts.lists[top + 1 + state.random.below(state.cuts.countAt(top))];
}

/** Returns a position that makes a cell just large enough for a random booking, or 0 if the cell is too low. */
function pickFittingPosition(state: SlideState, strip: i32, day: i32): i32 {
  const cuts = state.cuts;
  const random = state.random;
  const top = cuts.top(strip, day);
  const at = top + random.below(cuts.countAt(top) + 1);
  const length = cuts.lists[at + 1] - cuts.lists[at];
  if (length < 2) return 0;
  const area = state.bookings.area[day * state.bookings.stride + random.below(state.bookings.count)];
  let height = quotientUp(area, cuts.width[strip]);
  if (height >= length) height = 1 + random.below(length - 1);
  return (random.bits() & 1) == 0 ? cuts.lists[at] + height : cuts.lists[at + 1] - height;
}

/** Moves one cut on a run of consecutive days. */
export function moveCut(state: SlideState): void {
  const cuts = state.cuts;
  const random = state.random;

  // 1. Pick a cut on a random day.
  const day = state.pickDay();
  const strip = pickCutStrip(state, day);
  if (strip == NO_STRIP) return;
  const position = pickCut(state, strip, day);

  // 2. Pick the days: this day alone, or also the days before it, after it, or both, as far as the cut exists.
  let first = day;
  let last = day;
  const span = random.fraction();
  if (span >= SLIDE_ONE_DAY_CHANCE) {
    const whole = span >= 1 - SLIDE_WHOLE_RUN_CHANCE;
    const backwards = (random.bits() & 1) == 0;
    if (whole || backwards) first = endOfRun(cuts, strip, position, day, 0);
    if (whole || !backwards) last = endOfRun(cuts, strip, position, day, cuts.dayCount - 1);
  }

  // 3. Pick where the cut goes.
  let newStrip = strip;
  let newPosition = 0;
  const choice = random.fraction() * (state.tradeShare + SLIDE_JOIN_SHARE + SLIDE_EXTEND_SHARE) - state.tradeShare;
  if (choice < 0) {
    // Trade: replace it with a cut in any strip.
    newStrip = random.below(cuts.stripCount);
    newPosition = pickFittingPosition(state, newStrip, day);
  } else {
    // Join or extend: replace it with a cut of the day next to the run, from this strip or from any strip.
    const neighbour = (random.bits() & 1) == 0 ? first - 1 : last + 1;
    if (neighbour < 0 || neighbour == cuts.dayCount) return;
    if (choice >= SLIDE_JOIN_SHARE) newStrip = pickCutStrip(state, neighbour);
    if (newStrip == NO_STRIP || cuts.countAt(cuts.top(newStrip, neighbour)) == 0) return;
    newPosition = pickCut(state, newStrip, neighbour);
  }

  // 4. Evaluate the move.
  if (newPosition <= 0 || newPosition >= cuts.hallSize || (newStrip == strip && newPosition == position)) return;
  changeRun(state, first, last, strip, position, newStrip, newPosition);
}
