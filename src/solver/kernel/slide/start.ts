import { max } from '../integers';
import { quotient } from '../machine/primitives';
import { Bookings, Drawing } from '../model';
import { Cuts } from './cuts';

/** Adds the cut if that is possible, and returns the number of cells added. */
function addIfNew(cuts: Cuts, top: i32, position: i32): i32 {
  if (position >= cuts.hallSize || cuts.countAt(top) == cuts.maxCuts || !cuts.isFree(top, position)) return 0;
  cuts.add(top, position);
  return 1;
}

/** Copies a plan as closely as the strips allow. Rooms that were side by side are placed one above the other. */
export function readCuts(bookings: Bookings, cuts: Cuts, plan: Drawing): void {
  const strips = cuts.strips;
  const corners = plan.corners;
  for (let day = 0; day < bookings.dayCount; day++) {
    let cells = strips.count;
    // Add the tops of the rooms first, and then their bottoms. A bottom is a new cut only above unused floor.
    for (let turn = 0; turn < 2 * bookings.count && cells < bookings.count; turn++) {
      const isTop = turn < bookings.count;
      const at = plan.at(day, isTop ? turn : turn - bookings.count);
      const strip = strips.at((corners[at + 1] + corners[at + 3]) >> 1);
      const indent = max(0, corners[at + 1] - strips.leftOf(strip));
      const top = corners[at] + quotient(indent * (corners[at + 2] - corners[at]), strips.widths[strip]);
      cells += addIfNew(cuts, cuts.top(strip, day), isTop ? top : corners[at + 2]);
    }
    addMissingCells(bookings, cuts, day);
  }
}

/** Adds thin cells until every booking has a cell. */
function addMissingCells(bookings: Bookings, cuts: Cuts, day: i32): void {
  let cells = cuts.stripCount;
  for (let strip = 0; strip < cuts.stripCount; strip++) cells += cuts.countAt(cuts.top(strip, day));
  for (let position = 1; cells < bookings.count; position++) {
    for (let strip = 0; strip < cuts.stripCount && cells < bookings.count; strip++) {
      cells += addIfNew(cuts, cuts.top(strip, day), position);
    }
  }
}
