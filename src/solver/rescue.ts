// A search that runs out of work often leaves a day or two short, and their shortfall can cost more than all else.
// A rescue gives such a day a layout that fits, at the price of the few walls that it takes down.
import { missingArea, SHORTFALL_RATE } from '../core/plan/cost';
import { partitionCost, partitionsOf } from '../core/plan/partitions';
import { roomArea, type Plan, type Problem, type Room } from '../core/problem';
import { peel } from './peel';
import { treemapOn, wholeHall } from './treemap';

/** So many floors are tried for each short room, besides the whole hall. */
const FLOORS_TRIED = 3;
/** Each try reads the whole day. So a day's short rooms are tried only until this many rooms have been read. */
const MAX_ROOMS_READ = 2500;
/** Peeling takes the square of the number of rooms. */
const MAX_PEELED = 60;

type Rooms = readonly Room[];

/** Lays out the strips around each short room anew, wherever that makes the plan cheaper. */
export function rescueShortDays({ hallSize, areas }: Problem, start: Plan): Plan {
  const plan = [...start];
  areas.forEach((booked, day) => {
    const shortfallCost = (rooms: Rooms): number =>
      SHORTFALL_RATE * rooms.reduce((sum, room, booking) => sum + missingArea(room, booked[booking]), 0);
    // A wall that comes down costs this much.
    if (shortfallCost(plan[day]) <= hallSize) return;
    const neighbours = [plan[day - 1], plan[day + 1]].filter(Boolean).map((rooms) => partitionsOf(rooms, hallSize));
    const costOf = (rooms: Rooms): number => {
      const partitions = partitionsOf(rooms, hallSize);
      return neighbours.reduce((sum, other) => sum + partitionCost(other, partitions), shortfallCost(rooms));
    };
    let leastCost = costOf(plan[day]);
    const tryFloors = (floors: readonly Room[]): void => {
      for (const rooms of floors.flatMap((floor) => layoutsOf(floor, plan[day], booked))) {
        const cost = costOf(rooms);
        if (cost < leastCost) [plan[day], leastCost] = [rooms, cost];
      }
    };
    for (let booking = 0, roomsRead = 0; booking < booked.length && roomsRead < MAX_ROOMS_READ; booking++) {
      const room = plan[day][booking];
      if (SHORTFALL_RATE * missingArea(room, booked[booking]) <= hallSize) continue;
      tryFloors(floorsAround(room, plan[day], booked, hallSize));
      roomsRead += booked.length;
    }
    tryFloors([wholeHall(hallSize)]);
  });
  return plan;
}

const isOn = (floor: Room, { left, right }: Room): boolean => left >= floor.left && right <= floor.right;

/** The shortest runs of strips that hold the room and have area enough for their bookings. */
function floorsAround(room: Room, rooms: Rooms, booked: readonly number[], hallSize: number): Room[] {
  const walls = [0];
  const bookedBefore = [0];
  let [reach, total] = [0, 0];
  for (const booking of [...rooms.keys()].sort((a, b) => rooms[a].left - rooms[b].left)) {
    const { left, right } = rooms[booking];
    if (left >= reach && reach > 0) {
      walls.push(left);
      bookedBefore.push(total);
    }
    reach = Math.max(reach, right);
    total += booked[booking];
  }
  walls.push(hallSize);
  bookedBefore.push(total);

  const strip = walls.findIndex((wall) => wall >= room.right) - 1;
  const floors: Room[] = [];
  for (let length = 1; length < walls.length - 1 && floors.length < FLOORS_TRIED; length++) {
    for (let first = Math.max(0, strip + 1 - length); first <= strip && first + length < walls.length; first++) {
      const floor = { top: 0, left: walls[first], bottom: hallSize, right: walls[first + length] };
      if (roomArea(floor) >= bookedBefore[first + length] - bookedBefore[first]) floors.push(floor);
    }
  }
  return floors.slice(0, FLOORS_TRIED);
}

/** The day's rooms, with those on the floor laid out anew. */
function layoutsOf(floor: Room, rooms: Rooms, booked: readonly number[]): Rooms[] {
  const bookings = [...rooms.keys()].filter((booking) => isOn(floor, rooms[booking]));
  const areas = bookings.map((booking) => booked[booking]);
  const layouts = [treemapOn(areas, floor)];
  const isShort = layouts[0].some((room, index) => roomArea(room) < areas[index]);
  const peeled = isShort && areas.length <= MAX_PEELED && peel(areas, floor);
  if (peeled) layouts.push(peeled);
  return layouts.map((layout) => {
    const changed = [...rooms];
    bookings.forEach((booking, index) => (changed[booking] = layout[index]));
    return changed;
  });
}
