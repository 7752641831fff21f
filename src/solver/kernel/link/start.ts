import { Bookings } from '../bookings';
import { Random } from '../random';
import { Strips } from '../strips';
import { LinkState } from './state';

/** Each day's bookings, largest first, go to the strip with the most room. */
export function startingStacks(bookings: Bookings, strips: Strips, random: Random): LinkState {
  const stripCount = strips.count;
  const state = new LinkState(bookings, strips, random);
  for (let day = 0; day < bookings.dayCount; day++) {
    for (let rank = 0; rank < bookings.count; rank++) {
      let roomiest = state.stack(day, 0);
      let mostRoom = -0x7fffffff;
      for (let strip = 0; strip < stripCount; strip++) {
        const stack = state.stack(day, strip);
        const room = stack.width * bookings.hallSize - stack.load;
        if (room <= mostRoom || stack.roomCount >= (rank < stripCount ? 1 : state.capacity)) continue;
        mostRoom = room;
        roomiest = stack;
      }
      roomiest.insert(roomiest.roomCount, 2 * rank);
      roomiest.load += bookings.area[day * bookings.stride + rank];
    }
    for (let strip = 0; strip < stripCount; strip++) state.measure(state.stack(day, strip), day);
  }
  state.findAllGaps();
  return state;
}
