import { toFloat } from '../machine/primitives';
import { SLIDE_GAIN_ESTIMATE } from '../tuning';
import { Cuts } from './cuts';
import { SlideState } from './state';

/**
 * Returns how the number of changes grows when a cut is added on a run of days. Only the two ends of the run matter.
 * Removing the cut has the opposite effect.
 */
export function changesAtEnds(cuts: Cuts, strip: i32, position: i32, first: i32, last: i32): i32 {
  let changes = 0;
  if (first > 0) changes += cuts.has(cuts.top(strip, first - 1), position) ? -1 : 1;
  if (last < cuts.dayCount - 1) changes += cuts.has(cuts.top(strip, last + 1), position) ? -1 : 1;
  return changes;
}

/**
 * Removes one cut and adds another on the days from `first` to `last`, if the move is accepted. The old cut must
 * exist on all of these days.
 */
export function changeRun(
  state: SlideState,
  first: i32,
  last: i32,
  oldStrip: i32,
  oldPosition: i32,
  newStrip: i32,
  newPosition: i32,
): void {
  const cuts = state.cuts;
  const matching = state.matching;
  const lists = cuts.lists;
  const oldWidth = cuts.width[oldStrip];
  const newWidth = cuts.width[newStrip];

  // 1. Draw the threshold, and subtract the change in partition cost.
  const oldChanges = changesAtEnds(cuts, oldStrip, oldPosition, first, last);
  const newChanges = changesAtEnds(cuts, newStrip, newPosition, first, last);
  const cutChange = newWidth * newChanges - oldWidth * oldChanges;
  let threshold = state.temperature * state.random.exponential() - toFloat(cutChange);

  // 2. Reject the move if even its best case exceeds the threshold: that all shortfall of these days disappears.
  let maxGain: f64 = 0;
  for (let day = first; day <= last; day++) maxGain += matching.penalty[day] * toFloat(matching.shortfall[day]);
  if (threshold + maxGain < 0) return;

  // 3. Subtract each day's change in shortfall cost. Stop when the remaining days are unlikely to save enough.
  for (let day = first; day <= last; day++) {
    // The two cells at the old cut become one, and the cell at the new cut becomes two.
    const oldAt = cuts.seek(cuts.top(oldStrip, day), oldPosition);
    const above = lists[oldAt - 1];
    const below = lists[oldAt + 1];
    const upper = oldWidth * (oldPosition - above);
    const lower = oldWidth * (below - oldPosition);
    let split = 0;
    let newUpper = 0;
    let joined = upper + lower;
    let newLower = 0;
    if (newStrip == oldStrip && above < newPosition && newPosition < below) {
      newUpper = newWidth * (newPosition - above);
      newLower = joined - newUpper;
      joined = 0;
    } else {
      const top = cuts.top(newStrip, day);
      const at = cuts.seek(top, newPosition);
      if (lists[at] == newPosition || lists[top] >= newPosition) return;
      if (cuts.countAt(top) == cuts.maxCuts && newStrip != oldStrip) return;
      newUpper = newWidth * (newPosition - lists[at - 1]);
      newLower = newWidth * (lists[at] - newPosition);
      split = newUpper + newLower;
    }
    const shortfall = matching.tryChange(day, false, upper, lower, split, joined, newUpper, newLower);
    const penalty = matching.penalty[day];
    threshold -= penalty * toFloat(shortfall - matching.shortfall[day]);
    maxGain -= penalty * toFloat(matching.shortfall[day]);
    if (threshold + SLIDE_GAIN_ESTIMATE * maxGain < 0) return;
  }

  // 4. Accept the move.
  for (let day = first; day <= last; day++) {
    cuts.remove(cuts.top(oldStrip, day), oldPosition);
    cuts.add(cuts.top(newStrip, day), newPosition);
    matching.keep(day);
  }
  state.changes[oldStrip] -= oldChanges;
  state.changes[newStrip] += newChanges;
}
