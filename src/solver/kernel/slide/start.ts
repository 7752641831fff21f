import { Bookings } from '../bookings';
import { clamp } from '../integers';
import { floats, ints, toFloat, truncate } from '../machine/primitives';
import { Strips } from '../strips';
import { Cuts } from './cuts';

/** One layout for all days: the mean booking of each rank, largest first, goes to the strip with the most room. */
export function startingCuts(bookings: Bookings, strips: Strips): Cuts {
  const stripCount = strips.count;
  const hallSize = bookings.hallSize;
  const cuts = new Cuts(bookings, strips);
  const load = floats(stripCount);
  const roomCount = ints(stripCount);
  const stripOf = ints(bookings.count);
  for (let rank = 0; rank < bookings.count; rank++) {
    let roomiest = 0;
    let mostRoom = -Infinity;
    for (let strip = 0; strip < stripCount; strip++) {
      const room = toFloat(cuts.width[strip] * hallSize) - load[strip];
      if (room <= mostRoom || roomCount[strip] > (rank < stripCount ? 0 : cuts.mostCuts)) continue;
      mostRoom = room;
      roomiest = strip;
    }
    stripOf[rank] = roomiest;
    load[roomiest] += bookings.meanAt(rank);
    roomCount[roomiest] += 1;
  }
  for (let strip = 0; strip < stripCount; strip++) {
    let filled: f64 = 0;
    let position = 0;
    for (let rank = 0, left = roomCount[strip] - 1; left > 0; rank++) {
      if (stripOf[rank] != strip) continue;
      filled += bookings.meanAt(rank);
      position = clamp(truncate((toFloat(hallSize) * filled) / load[strip]), position + 1, hallSize - left--);
      for (let day = 0; day < bookings.dayCount; day++) cuts.add(cuts.top(strip, day), position);
    }
  }
  return cuts;
}
