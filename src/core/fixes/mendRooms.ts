// Makes a valid day of whatever was written for it, and changes as few rooms as it can.
import { costOf, missingArea } from '../plan/cost';
import { isSameRoom } from '../plan/planEdit';
import { roomArea, type Room } from '../problem';
import { clampedToHall, findOverlaps, isWellFormed, sharedArea, withCornersInOrder } from '../report/geometry';
import { floorWithout, freeParts, holds } from './freeFloor';

export interface BrokenDay {
  readonly hallSize: number;
  readonly requests: readonly number[];
  /** For each booking, the numbers that could be read: four, some other count, or none. */
  readonly written: readonly (readonly number[])[];
  /** A valid day next to this one. Its rooms are good guesses, as they change no partition. */
  readonly neighbour?: readonly Room[];
}

const numbersOf = ({ top, left, bottom, right }: Room): number[] => [top, left, bottom, right];
const roomOf = ([top, left, bottom, right]: readonly number[]): Room => ({ top, left, bottom, right });

/** The first of those with the lowest ranks, compared in order. */
function lowest<Item>(items: readonly Item[], ranksOf: (item: Item) => number[]): Item {
  const ranked = items.map((item) => ({ item, ranks: ranksOf(item) }));
  const order = (a: number[], b: number[]): number => a.map((rank, at) => rank - b[at]).find(Boolean) ?? 0;
  return ranked.reduce((best, each) => (order(each.ranks, best.ranks) < 0 ? each : best)).item;
}

/** There must be no more bookings than the hall has unit squares. */
export function mendRooms(day: BrokenDay): Room[] {
  const { hallSize, requests, written, neighbour } = day;
  const bookings = [...requests.keys()];
  const isChanged = (room: Room, booking: number): boolean => numbersOf(room).join() !== written[booking].join();
  const problem = { hallSize, dayCount: 2, bookingCount: requests.length, areas: [requests, requests.map(() => 0)] };
  // Where two rooms overlap only each other, either may give way.
  const tries = [bookings, [...bookings].reverse()].map((order) => placeTheRest(day, roomsThatStay(day, order)));
  return lowest(tries, (rooms) => [rooms.filter(isChanged).length, costOf(problem, [rooms, neighbour ?? rooms]).score]);
}

/** The room that four numbers were meant to be. */
function intended(numbers: readonly number[], hallSize: number): Room | undefined {
  const room = numbers.length === 4 ? clampedToHall(withCornersInOrder(roomOf(numbers)), hallSize) : undefined;
  return room && roomArea(room) > 0 ? room : undefined;
}

/** Rooms that are right as written come first, and of those the ones that stand in the way of fewest others. */
function roomsThatStay({ hallSize, written }: BrokenDay, order: readonly number[]): (Room | undefined)[] {
  const wanted = written.map((numbers) => intended(numbers, hallSize));
  const isRight = wanted.map((room, booking) => room && isSameRoom(room, roomOf(written[booking])));
  const { counts } = findOverlaps(wanted.map((room, booking) => (isRight[booking] ? room : undefined)));
  const rank = (booking: number): number => (isRight[booking] ? counts[booking] : written.length);
  const rooms = written.map((): Room | undefined => undefined);
  for (const booking of [...order].sort((a, b) => rank(a) - rank(b))) {
    const room = wanted[booking];
    if (room && rooms.every((other) => !other || sharedArea(room, other) === 0)) rooms[booking] = room;
  }
  return rooms;
}

function placeTheRest(day: BrokenDay, rooms: (Room | undefined)[]): Room[] {
  const { hallSize, requests } = day;
  const staying = rooms.filter((room) => room !== undefined);
  let floor = freeParts({ top: 0, left: 0, bottom: hallSize, right: hallSize }, staying);
  const waiting = [...rooms.keys()].filter((booking) => !rooms[booking]).sort((a, b) => requests[b] - requests[a]);
  const placed: number[] = [];
  for (const booking of waiting) {
    if (floor.length > 0) {
      rooms[booking] = bestPlace(day, booking, floor, booking === waiting.at(-1));
      floor = floorWithout(floor, rooms[booking]);
    } else rooms[booking] = takeFromAnother(rooms, requests, booking, placed);
    placed.push(booking);
  }
  return rooms as Room[];
}

/** The place on free floor that is large enough and keeps most of the written numbers. */
function bestPlace(day: BrokenDay, booking: number, floor: readonly Room[], isLast: boolean): Room {
  const { hallSize, requests, neighbour } = day;
  const numbers = day.written[booking];
  const own = intended(numbers, hallSize);
  const candidates = [
    ...(neighbour ? [neighbour[booking]] : []),
    ...floor.flatMap((part) => [
      ...(own ? [overlapOf(own, part)] : []),
      ...completions(numbers, part),
      // The last may have all of a part. The others leave floor for those that follow.
      isLast ? part : split(part, requests[booking])[0],
    ]),
  ].filter((room) => isWellFormed(room, hallSize) && floor.some((part) => holds(part, room)));
  const lostNumbers = (room: Room): number => numbers.filter((number) => !numbersOf(room).includes(number)).length;
  return lowest(candidates, (room) => [
    missingArea(room, requests[booking]),
    lostNumbers(room),
    Number(room !== neighbour?.[booking]),
    roomArea(room),
  ]);
}

const overlapOf = (a: Room, b: Room): Room =>
  roomOf(numbersOf(a).map((line, side) => (side < 2 ? Math.max : Math.min)(line, numbersOf(b)[side])));

/** What three numbers become with a fourth from the floor's edge, and five without one of them. */
function completions(numbers: readonly number[], part: Room): Room[] {
  const without = (at: number): number[] => numbers.filter((_, index) => index !== at);
  if (numbers.length === 5) return numbers.map((_, at) => roomOf(without(at)));
  if (numbers.length !== 3) return [];
  return numbersOf(part).map((edge, at) => roomOf([...numbers.slice(0, at), edge, ...numbers.slice(at)]));
}

/** Cuts a place through its longer sides. The first piece has `area`, as far as that leaves a second. */
function split(place: Room, area: number): Room[] {
  const [height, width] = [place.bottom - place.top, place.right - place.left];
  const [long, short] = [Math.max(height, width), Math.min(height, width)];
  const depth = Math.max(1, Math.min(long - 1, Math.ceil(area / short)));
  const [near, far] = height >= width ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  return [
    { ...place, [far]: place[near] + depth },
    { ...place, [near]: place[near] + depth },
  ];
}

/** With no floor left, a room is cut in two: one that has changed already, or else the one with most to spare. */
function takeFromAnother(
  rooms: (Room | undefined)[],
  requests: readonly number[],
  booking: number,
  changed: number[],
): Room {
  const spare = (other: number): number => roomArea(rooms[other]!) - requests[other];
  const divisible = [...rooms.keys()].filter((other) => rooms[other] && roomArea(rooms[other]) > 1);
  const again = divisible.filter((other) => changed.includes(other));
  const giver = lowest(again.length > 0 ? again : divisible, (other) => [-spare(other)]);
  const share = (roomArea(rooms[giver]!) * requests[booking]) / (requests[booking] + requests[giver] || 1);
  const [taken, left] = split(rooms[giver]!, Math.min(requests[booking], share));
  rooms[giver] = left;
  changed.push(giver);
  return taken;
}
