import { greater, lesser, quotientUp } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import {
  SLIDE_ANYWHERE_SHARE,
  SLIDE_EXTEND_SHARE,
  SLIDE_JOIN_SHARE,
  SLIDE_MIRROR_SHARE,
  SLIDE_NEW_CUT_CHANCE,
  SLIDE_ONE_DAY_CHANCE,
  SLIDE_REMOVE_SHARE,
  SLIDE_STEP,
  SLIDE_STEP_SHARE,
  SLIDE_STEP_WHOLE_LIFE_CHANCE,
  SLIDE_TRADE_SHARE,
  SLIDE_WHOLE_LIFE_CHANCE,
} from '../tuning';
import { Cuts } from './cuts';
import { changeRun, NO_STRIP } from './runChange';
import { SlideState } from './state';

const TRIES_TO_FIND_A_CUT = 12;

/** The furthest day in `direction` up to which the cut stands without a break. */
function endOfLife(cuts: Cuts, strip: i32, position: i32, day: i32, direction: i32): i32 {
  const limit = direction < 0 ? 0 : cuts.dayCount - 1;
  let top = cuts.top(strip, day);
  for (; day != limit; day += direction) {
    top += direction * cuts.stride;
    if (!cuts.has(top, position)) break;
  }
  return day;
}

/** A strip with a cut on that day, if a few tries find one. */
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

/** A position that gives some booking of the day a snug cell, or 0. */
function pickSnugPosition(state: SlideState, strip: i32, day: i32): i32 {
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

/** Slides, removes or trades one cut, on one day or on the start, the end or all of its life. */
export function moveCut(state: SlideState): void {
  const cuts = state.cuts;
  const random = state.random;
  const day = random.below(cuts.dayCount);
  const strip = pickCutStrip(state, day);
  if (strip == NO_STRIP) return;
  const position = pickCut(state, strip, day);
  let first = day;
  let last = day;
  const span = random.fraction();
  if (span >= SLIDE_ONE_DAY_CHANCE) {
    const whole = span >= 1 - SLIDE_WHOLE_LIFE_CHANCE;
    const backwards = (random.bits() & 1) == 0;
    if (whole || backwards) first = endOfLife(cuts, strip, position, day, -1);
    if (whole || !backwards) last = endOfLife(cuts, strip, position, day, 1);
  }

  let newStrip = strip;
  let newPosition = 0;
  let choice =
    random.fraction() *
    (SLIDE_STEP_SHARE +
      SLIDE_ANYWHERE_SHARE +
      SLIDE_MIRROR_SHARE +
      SLIDE_REMOVE_SHARE +
      SLIDE_TRADE_SHARE +
      SLIDE_JOIN_SHARE +
      SLIDE_EXTEND_SHARE);
  if ((choice -= SLIDE_STEP_SHARE) < 0) {
    const step = 1 + random.below(1 + truncate((SLIDE_STEP * toFloat(cuts.hallSize)) / toFloat(cuts.width[strip])));
    newPosition = (random.bits() & 1) == 0 ? position + step : position - step;
    if (random.fraction() < SLIDE_STEP_WHOLE_LIFE_CHANCE) {
      first = endOfLife(cuts, strip, position, first, -1);
      last = endOfLife(cuts, strip, position, last, 1);
    }
  } else if ((choice -= SLIDE_ANYWHERE_SHARE) < 0) {
    newPosition = pickSnugPosition(state, strip, day);
  } else if ((choice -= SLIDE_MIRROR_SHARE) < 0) {
    const at = cuts.seek(cuts.top(strip, day), position);
    newPosition = cuts.lists[at - 1] + cuts.lists[at + 1] - position;
  } else if ((choice -= SLIDE_REMOVE_SHARE) < 0) {
    changeRun(state, first, last, strip, position, NO_STRIP, 0);
    return;
  } else if ((choice -= SLIDE_TRADE_SHARE) < 0) {
    newStrip = random.below(cuts.stripCount);
    newPosition = pickSnugPosition(state, newStrip, day);
  } else {
    const neighbour = (random.bits() & 1) == 0 ? first - 1 : last + 1;
    if (neighbour < 0 || neighbour == cuts.dayCount) return;
    if (choice >= SLIDE_JOIN_SHARE) newStrip = pickCutStrip(state, neighbour);
    if (newStrip == NO_STRIP || cuts.countAt(cuts.top(newStrip, neighbour)) == 0) return;
    newPosition = pickCut(state, newStrip, neighbour);
  }
  if (newPosition <= 0 || newPosition >= cuts.hallSize || (newStrip == strip && newPosition == position)) return;
  changeRun(state, first, last, strip, position, newStrip, newPosition);
}

/** Adds a cut on a few days: a new one, or one that a neighbouring day has. */
export function addCut(state: SlideState): void {
  const cuts = state.cuts;
  const random = state.random;
  const day = random.below(cuts.dayCount);
  const direction = (random.bits() & 2) - 1;
  const end = greater(0, lesser(cuts.dayCount - 1, day + direction * random.below(1 + random.below(6))));
  let strip = random.below(cuts.stripCount);
  let position = 0;
  const neighbour = day - direction;
  if (random.fraction() < SLIDE_NEW_CUT_CHANCE || neighbour < 0 || neighbour == cuts.dayCount) {
    position = pickSnugPosition(state, strip, day);
  } else {
    strip = pickCutStrip(state, neighbour);
    if (strip != NO_STRIP) position = pickCut(state, strip, neighbour);
  }
  if (position > 0) changeRun(state, lesser(day, end), greater(day, end), NO_STRIP, 0, strip, position);
}
