import { greater, lesser } from '../integers';
import { Ints, ints } from '../machine/primitives';
import { Stack, UNLINKED } from './stack';
import { LinkState } from './state';

/** Gives a strip's cuts their positions at last, from the last day back. All gaps must look back in time. */
export class Positions {
  /** Of the cuts of the stack last placed. */
  ofCut: Ints;
  private spare: Ints;
  private readonly state: LinkState;

  constructor(state: LinkState) {
    this.state = state;
    this.ofCut = ints(state.capacity + 1);
    this.spare = ints(state.capacity + 1);
  }

  /** The stack placed before must be that of the next day, if there is one. */
  place(stack: Stack): void {
    const hallSize = this.state.bookings.hallSize;
    const after = this.ofCut;
    const positions = this.spare;
    this.ofCut = positions;
    this.spare = after;
    const size = stack.rowCount + 1;
    positions[stack.rowCount] = hallSize;
    // That leaves the unlinked cuts at 0.
    for (let cut = 1; cut < stack.rowCount; cut++) positions[cut] = after[stack.linkAfter[cut]];
    for (let cut = 1, place = 0; cut < stack.rowCount; cut++) {
      const rowStart = place;
      place = stack.rowEnd(place);
      if (stack.linkAfter[cut] != UNLINKED) continue;
      let highest = 0;
      let lowest = hallSize;
      for (let upper = 0; upper < cut; upper++) {
        highest = greater(highest, positions[upper] + stack.gaps[upper * size + cut]);
      }
      for (let lower = cut + 1; lower < size; lower++) {
        if (positions[lower] > 0) lowest = lesser(lowest, positions[lower] - stack.gaps[cut * size + lower]);
      }
      // Slack would lengthen a row's dividers, so it goes to the rows that have none.
      if (place - rowStart > 1) positions[cut] = highest;
      else positions[cut] = stack.dividers > 0 ? lowest : this.state.random.between(highest, lowest);
    }
  }
}
