import { Bookings } from '../bookings';
import { Drawing } from '../drawing';
import { greater } from '../integers';
import { quotient } from '../machine/primitives';
import { Strips } from '../strips';
import { SPARE_CELLS } from '../tuning';
import { Cuts } from './cuts';

/** Returns how many cells that adds. */
function addIfNew(cuts: Cuts, top: i32, position: i32): i32 {
  if (position <= 0 || position >= cuts.hallSize || cuts.countAt(top) == cuts.mostCuts) return 0;
  if (cuts.has(top, position)) return 0;
  cuts.add(top, position);
  return 1;
}

/** Cuts that follow a plan as far as the strips allow. Rooms that stood side by side are stacked. */
export function readCuts(bookings: Bookings, strips: Strips, plan: Drawing): Cuts {
  const cuts = new Cuts(bookings, strips);
  const corners = plan.corners;
  for (let day = 0; day < bookings.dayCount; day++) {
    let cells = strips.count;
    // First the rooms' tops; then their bottoms, which are new only above free floor.
    for (let turn = 0; turn < 2 * bookings.count && cells < bookings.count + SPARE_CELLS; turn++) {
      const isTop = turn < bookings.count;
      const at = plan.at(day, isTop ? turn : turn - bookings.count);
      const strip = strips.at((corners[at + 1] + corners[at + 3]) >> 1);
      const indent = greater(0, corners[at + 1] - strips.leftOf(strip));
      const top = corners[at] + quotient(indent * (corners[at + 2] - corners[at]), strips.widths[strip]);
      cells += addIfNew(cuts, cuts.top(strip, day), isTop ? top : corners[at + 2]);
    }
    for (let position = 1; cells < bookings.count; position++) {
      for (let strip = 0; strip < strips.count && cells < bookings.count; strip++) {
        cells += addIfNew(cuts, cuts.top(strip, day), position);
      }
    }
  }
  return cuts;
}
