import { Drawing } from '../drawing';
import { clamp, greater, lesser, quotientUp } from '../integers';
import { Ints, ints } from '../machine/primitives';
import { BESIDE, Stack, UNLINKED } from './stack';
import { LinkState } from './state';

/** Gives the cuts their positions at last, from the last day back. All gaps must look back in time. */
export class StackDrawer {
  private readonly state: LinkState;
  private positions: Ints;
  private positionsAfter: Ints;

  constructor(state: LinkState) {
    this.state = state;
    this.positions = ints(state.capacity + 1);
    this.positionsAfter = ints(state.capacity + 1);
  }

  draw(drawing: Drawing): void {
    const state = this.state;
    for (let strip = 0; strip < state.stripCount; strip++) {
      for (let day = state.bookings.dayCount - 1; day >= 0; day--) {
        const stack = state.stack(day, strip);
        this.placeCuts(stack);
        let left = 0;
        for (let other = 0; other < strip && state.owner[state.index(day, other)] != strip; other++) {
          left += state.widths[other];
        }
        this.drawRooms(drawing, stack, day, left);
      }
    }
  }

  private placeCuts(stack: Stack): void {
    const after = this.positions;
    const positions = this.positionsAfter;
    this.positions = positions;
    this.positionsAfter = after;
    const size = stack.rowCount + 1;
    positions[stack.rowCount] = this.state.bookings.hallSize;
    for (let cut = 1; cut < stack.rowCount; cut++) positions[cut] = after[stack.linkAfter[cut]];
    for (let cut = 1, place = 0; cut < stack.rowCount; cut++) {
      const rowStart = place;
      place = stack.rowEnd(place);
      if (stack.linkAfter[cut] != UNLINKED) continue;
      let highest = 0;
      let lowest = this.state.bookings.hallSize;
      for (let upper = 0; upper < cut; upper++) {
        highest = greater(highest, positions[upper] + stack.gaps[upper * size + cut]);
      }
      for (let lower = cut + 1; lower < size; lower++) {
        if (positions[lower] > 0) lowest = lesser(lowest, positions[lower] - stack.gaps[cut * size + lower]);
      }
      // Slack would lengthen a row's dividers, so it goes to the rows that have none.
      if (place - rowStart > 1) positions[cut] = highest;
      else positions[cut] = stack.dividers > 0 ? lowest : (highest + lowest) >> 1;
    }
  }

  private drawRooms(drawing: Drawing, stack: Stack, day: i32, stripLeft: i32): void {
    const bookings = this.state.bookings;
    const stripRight = stripLeft + stack.width;
    let row = -1;
    let left = 0;
    let rowEnd = 0;
    for (let place = 0; place < stack.roomCount; place++) {
      if ((stack.rooms[place] & BESIDE) == 0) {
        row++;
        left = stripLeft;
        rowEnd = stack.rowEnd(place);
      }
      const rank = stack.rooms[place] >> 1;
      const top = this.positions[row];
      const bottom = this.positions[row + 1];
      const following = rowEnd - place - 1;
      const wanted = left + quotientUp(bookings.area[day * bookings.stride + rank], bottom - top);
      const right = following == 0 ? stripRight : clamp(wanted, left + 1, stripRight - following);
      drawing.put(day, rank, top, left, bottom, right);
      left = right;
    }
  }
}
