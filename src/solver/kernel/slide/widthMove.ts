import { quotient, toFloat } from '../machine/primitives';
import { SLIDE_WIDTH_HOPE } from '../tuning';
import { SlideState } from './state';

/** Tries a day with `amount` of width passed between two strips, three cells at a time. */
function tryDay(state: SlideState, day: i32, giver: i32, taker: i32, amount: i32): i32 {
  const cuts = state.cuts;
  const lists = cuts.lists;
  let further = false;
  let waiting = 0;
  let goneA = 0;
  let goneB = 0;
  let newA = 0;
  let newB = 0;
  for (let side = 0; side < 2; side++) {
    const strip = side == 0 ? giver : taker;
    const width = cuts.width[strip];
    const newWidth = side == 0 ? width - amount : width + amount;
    const top = cuts.top(strip, day);
    for (let at = top; at <= top + cuts.countAt(top); at++) {
      const height = lists[at + 1] - lists[at];
      if (waiting == 2) {
        state.matching.tryChange(day, further, goneA, goneB, width * height, newA, newB, newWidth * height);
        further = true;
        waiting = goneA = goneB = newA = newB = 0;
      } else {
        goneB = goneA;
        newB = newA;
        goneA = width * height;
        newA = newWidth * height;
        waiting++;
      }
    }
  }
  if (waiting > 0) state.matching.tryChange(day, further, goneA, goneB, 0, newA, newB, 0);
  return state.matching.triedMissing[day];
}

/** Passes a little width from one strip to another, on all days. The cuts stay where they are. */
export function passWidth(state: SlideState): void {
  const cuts = state.cuts;
  const matching = state.matching;
  const random = state.random;
  const giver = random.below(cuts.stripCount);
  const taker = random.below(cuts.stripCount);
  const amount = 1 + random.below(1 + random.below(1 + quotient(cuts.hallSize >> 4, cuts.stripCount)));
  if (giver == taker || cuts.width[giver] <= amount) return;
  // Once too narrow for the largest booking, the widest strip would hardly ever win its width back.
  if (giver == state.widest && cuts.width[giver] - amount < state.leastWidest) return;

  const cutChange = toFloat(amount) * toFloat(state.changes[taker] - state.changes[giver]);
  let budget = state.temperature * random.allowance() - cutChange;
  let penalty: f64 = 0;
  for (let day = 0; day < cuts.dayCount; day++) penalty += matching.weight[day] * toFloat(matching.missing[day]);
  for (let day = 0; day < cuts.dayCount; day++) {
    budget -= matching.weight[day] * toFloat(tryDay(state, day, giver, taker, amount) - matching.missing[day]);
    penalty -= matching.weight[day] * toFloat(matching.missing[day]);
    if (budget + SLIDE_WIDTH_HOPE * penalty < 0) return;
  }
  for (let day = 0; day < cuts.dayCount; day++) matching.keep(day);
  cuts.width[giver] -= amount;
  cuts.width[taker] += amount;
}
