import { LINK_FLIP_CHANCE, LINK_PART_CHANCE } from '../tuning';
import { placeRoom, rowStart } from './placing';
import { BESIDE, Stack } from './stack';
import { Visit } from './visit';

/** Turns the rows from `from` up to `to` upside down. */
function flipRows(source: Stack, target: Stack, from: i32, to: i32): void {
  for (let start = from; start < to;) {
    const end = source.rowEnd(start);
    for (let place = start; place < end; place++) target.rooms[to - (end - from) + place - start] = source.rooms[place];
    start = end;
  }
}

/** Rearranges one strip: flips a run of rows, moves a room, or joins or parts two rooms. */
export function reorderStrip(visit: Visit): boolean {
  const random = visit.state.random;
  const strip = visit.stripOfRank[random.below(visit.state.bookings.count)];
  const stack = visit.stack(strip);
  if (stack.roomCount < 2) return false;
  const target = visit.first;
  target.takeRooms(stack);
  const choice = random.fraction();
  if (choice < LINK_FLIP_CHANCE) {
    const from = random.below(stack.roomCount - 1);
    flipRows(stack, target, rowStart(stack, from), stack.rowEnd(random.between(from + 1, stack.roomCount - 1)));
  } else if (choice < 1 - LINK_PART_CHANCE || visit.state.isPlain) {
    const place = random.below(stack.roomCount);
    target.remove(place);
    placeRoom(visit, target, stack.rooms[place], -1);
  } else {
    const place = random.between(1, stack.roomCount - 1);
    target.rooms[place] ^= BESIDE;
  }
  return visit.offerOne(strip, visit.burden(strip) + visit.state.temperature * random.allowance());
}
