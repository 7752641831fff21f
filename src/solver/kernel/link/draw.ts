import { Bookings } from '../bookings';
import { Drawing } from '../drawing';
import { clamp, quotientUp } from '../integers';
import { Ints } from '../machine/primitives';
import { Positions } from './positions';
import { BESIDE, Stack } from './stack';
import { LinkState } from './state';

/** All gaps must look back in time. */
export function drawStacks(state: LinkState, positions: Positions, drawing: Drawing): void {
  for (let strip = 0; strip < state.stripCount; strip++) {
    for (let day = state.bookings.dayCount - 1; day >= 0; day--) {
      const stack = state.stack(day, strip);
      positions.place(stack);
      let left = 0;
      for (let other = 0; other < strip && state.owner[state.index(day, other)] != strip; other++) {
        left += state.widths[other];
      }
      drawRooms(state.bookings, drawing, stack, positions.ofCut, day, left);
    }
  }
}

function drawRooms(bookings: Bookings, drawing: Drawing, stack: Stack, cuts: Ints, day: i32, stripLeft: i32): void {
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
    const following = rowEnd - place - 1;
    const wanted = left + quotientUp(bookings.area[day * bookings.stride + rank], cuts[row + 1] - cuts[row]);
    const right = following == 0 ? stripRight : clamp(wanted, left + 1, stripRight - following);
    drawing.put(day, rank, cuts[row], left, cuts[row + 1], right);
    left = right;
  }
}
