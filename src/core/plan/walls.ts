// A day's partitions as things that can be moved. Savings and dragging in the hall both move them.
import { coveredLength, sharedLength, type Partitions, type Stretch } from './partitions';
import type { Room } from '../problem';

/** Towards the hall's top or left edge, or away from it. */
export type Direction = -1 | 1;

/** The next wall in some direction, behind a booking's room or else behind free floor. */
interface Link {
  readonly wall: Wall;
  readonly booking?: number;
}

/** The shortest stretch of partition that can move as one. A room's side on the hall's edge is a wall that is fixed. */
export interface Wall extends Stretch {
  readonly fixed: boolean;
  readonly behind: Link[];
  readonly ahead: Link[];
}

export const linksOf = (wall: Wall, direction: Direction): Link[] => (direction > 0 ? wall.ahead : wall.behind);

/** The bookings whose rooms grow when the wall moves in the other direction. */
export const bookingsOf = (wall: Wall, direction: Direction): number[] =>
  linksOf(wall, direction).flatMap(({ booking }) => booking ?? []);

/** The length of a room's sides that are parallel to a wall. */
export const lengthAlong = (room: Room, across: boolean): number =>
  across ? room.right - room.left : room.bottom - room.top;

/** The walls of a valid day that run across, or those that run down, in the order of their lines. */
export function wallsOf(rooms: readonly Room[], across: boolean, hallSize: number): Wall[] {
  // Room `booking` has the sides `2 * booking` and `2 * booking + 1`. Sorting plain numbers is much the quickest way.
  const count = 2 * rooms.length;
  const keys = new Float64Array(count);
  rooms.forEach(({ top, left, bottom, right }, booking) => {
    const start = across ? left : top;
    keys[2 * booking] = ((across ? top : left) * hallSize + start) * count + 2 * booking;
    keys[2 * booking + 1] = ((across ? bottom : right) * hallSize + start) * count + 2 * booking + 1;
  });
  const walls: (Wall & { end: number })[] = [];
  const bySide = new Array<Wall>(count);
  for (const key of keys.sort()) {
    const side = key % count;
    const start = Math.floor(key / count) % hallSize;
    const line = Math.floor(key / count / hallSize);
    const end = start + lengthAlong(rooms[side >> 1], across);
    const last = walls[walls.length - 1];
    if (last?.line === line && start < last.end) last.end = Math.max(last.end, end);
    else walls.push({ across, line, start, end, fixed: line === 0 || line === hallSize, behind: [], ahead: [] });
    bySide[side] = walls[walls.length - 1];
  }
  rooms.forEach((_, booking) => link(bySide[2 * booking], bySide[2 * booking + 1], booking));

  // Where rooms stand along the whole of a wall, it meets their far sides before anything else.
  const facesFloor = (wall: Wall, links: readonly Link[]): boolean =>
    !wall.fixed &&
    links.reduce((sum, { booking }) => sum + lengthAlong(rooms[booking!], across), 0) < wall.end - wall.start;
  const openAhead = walls.filter((wall) => facesFloor(wall, wall.ahead));
  const openBehind = walls.filter((wall) => facesFloor(wall, wall.behind));
  const face = (near: Wall, far: Wall): boolean =>
    near.line < far.line &&
    sharedLength(near, far) > 0 &&
    bookingsOf(near, -1).some((a) => bookingsOf(far, 1).some((b) => areInLine(rooms[a], rooms[b], across)));
  for (const near of openAhead) for (const far of openBehind) if (face(near, far)) link(near, far);
  return walls;
}

const areInLine = (a: Room, b: Room, across: boolean): boolean =>
  across ? a.left < b.right && b.left < a.right : a.top < b.bottom && b.top < a.bottom;

function link(near: Wall, far: Wall, booking?: number): void {
  near.ahead.push({ wall: far, booking });
  far.behind.push({ wall: near, booking });
}

/** The wall on one side of a booking's room. */
export const wallOfSide = (walls: readonly Wall[], booking: number, side: Direction): Wall =>
  walls.find((wall) => (side > 0 ? wall.behind : wall.ahead).some((next) => next.booking === booking))!;

/** A wall gets longer or shorter as the walls at its ends move. It is the same wall while most of it stands. */
export const standsIn = (partitions: Partitions, wall: Stretch, hallSize: number): boolean =>
  2 * coveredLength(partitions, wall, hallSize) > wall.end - wall.start;

/** The last line to which a wall can go alone, so that every room keeps some area and none overlaps another. */
export function limitOf(wall: Wall, direction: Direction, hallSize: number): number {
  let distance = direction > 0 ? hallSize - wall.line : wall.line;
  for (const next of linksOf(wall, direction)) {
    distance = Math.min(distance, Math.abs(next.wall.line - wall.line) - (next.booking === undefined ? 0 : 1));
  }
  return wall.line + direction * distance;
}

/** The rooms after each of some walls has gone to a new line. */
export function withWallsAt(rooms: readonly Room[], lines: ReadonlyMap<Wall, number>): Room[] {
  const moved = [...rooms];
  for (const [wall, line] of lines) {
    for (const { booking } of wall.ahead) {
      if (booking === undefined) continue;
      const { top, left, bottom, right } = moved[booking];
      moved[booking] = wall.across ? { top: line, left, bottom, right } : { top, left: line, bottom, right };
    }
    for (const { booking } of wall.behind) {
      if (booking === undefined) continue;
      const { top, left, bottom, right } = moved[booking];
      moved[booking] = wall.across ? { top, left, bottom: line, right } : { top, left, bottom, right: line };
    }
  }
  return moved;
}

export const wallsOn = (walls: readonly Wall[], stretch: Stretch): Wall[] =>
  walls.filter((wall) => wall.line === stretch.line && sharedLength(wall, stretch) > 0);

/** For each of some days, the walls that must move for a stretch to move on all of them and stay in one line. */
export function wallsThrough(days: readonly (readonly Wall[])[], stretch: Stretch): Wall[][] {
  const found = days.map((walls) => wallsOn(walls, stretch));
  let { start, end } = stretch;
  for (const walls of found) {
    for (const wall of walls) [start, end] = [Math.min(start, wall.start), Math.max(end, wall.end)];
  }
  const { across, line } = stretch;
  return end - start > stretch.end - stretch.start ? wallsThrough(days, { across, line, start, end }) : found;
}
