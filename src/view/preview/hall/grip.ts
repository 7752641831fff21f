import type { Segment } from '../../../core/partitions';
import type { Room } from '../../../core/problem';
import type { Point } from '../../draw/geometry';
import { wellFormedRooms, type DayLayout } from '../../draw/layout';
import type { PartitionEdit } from '../messages';

export type Side = keyof Room;

/** A partition that runs `across` moves up and down; one that runs `down` moves left and right. */
const AXES = {
  across: { near: 'top', far: 'bottom', start: 'left', end: 'right' },
  down: { near: 'left', far: 'right', start: 'top', end: 'bottom' },
} as const;

/** A stretch of partition that moves as one, with every room side that lies on it. */
export interface Grip {
  readonly runs: keyof typeof AXES;
  readonly position: number;
  readonly start: number;
  readonly end: number;
  readonly sides: PartitionEdit['sides'];
  /** Between these, every room keeps some area and none overlaps another. */
  readonly lowest: number;
  readonly highest: number;
}

const runsOf = (side: Side): Grip['runs'] => (side === 'top' || side === 'bottom' ? 'across' : 'down');

/** The shortest stretch that holds one side of a room in a valid day. The hall's own edge gives none. */
export function gripOn(rooms: readonly Room[], booking: number, side: Side, hallSize: number): Grip | undefined {
  const position = rooms[booking][side];
  if (position === 0 || position === hallSize) return undefined;
  const runs = runsOf(side);
  const axis = AXES[runs];
  const onLine = rooms.filter((room) => room[axis.near] === position || room[axis.far] === position);
  let { [axis.start]: start, [axis.end]: end } = rooms[booking];
  const isAlongside = (room: Room): boolean => room[axis.start] < end && room[axis.end] > start;
  const sticksOut = (room: Room): boolean => isAlongside(room) && (room[axis.start] < start || room[axis.end] > end);
  for (let room = onLine.find(sticksOut); room; room = onLine.find(sticksOut)) {
    start = Math.min(start, room[axis.start]);
    end = Math.max(end, room[axis.end]);
  }

  const sides: { booking: number; side: Side }[] = [];
  let [lowest, highest] = [0, hallSize];
  rooms.forEach((room, index) => {
    if (!isAlongside(room) || !onLine.includes(room)) return;
    const isBefore = room[axis.far] === position;
    sides.push({ booking: index, side: isBefore ? axis.far : axis.near });
    if (isBefore) lowest = Math.max(lowest, room[axis.near] + 1);
    else highest = Math.min(highest, room[axis.far] - 1);
    for (const other of rooms) {
      if (other[axis.start] >= room[axis.end] || other[axis.end] <= room[axis.start]) continue;
      if (isBefore && other[axis.near] > position) highest = Math.min(highest, other[axis.near]);
      if (!isBefore && other[axis.far] < position) lowest = Math.max(lowest, other[axis.far]);
    }
  });
  return { runs, position, start, end, sides, lowest, highest };
}

/** The partition nearest to a point, if one is within `reach`. */
export function gripNear(rooms: readonly Room[], { i, j }: Point, reach: number, hallSize: number): Grip | undefined {
  let nearest: { booking: number; side: Side } | undefined;
  let least = reach;
  rooms.forEach((room, booking) => {
    for (const [axis, off, along] of [[AXES.across, i, j] as const, [AXES.down, j, i] as const]) {
      if (along < room[axis.start] || along > room[axis.end]) continue;
      for (const side of [axis.near, axis.far]) {
        const distance = Math.abs(room[side] - off);
        if (distance < least && room[side] > 0 && room[side] < hallSize)
          [nearest, least] = [{ booking, side }, distance];
      }
    }
  });
  return nearest && gripOn(rooms, nearest.booking, nearest.side, hallSize);
}

export const segmentOf = ({ runs, start, end }: Grip, position: number): Segment =>
  runs === 'across'
    ? { top: position, left: start, bottom: position, right: end }
    : { top: start, left: position, bottom: end, right: position };

/** Where the days before and after have a partition in line with this one: the places where a move saves cost. */
export function snapPositions(days: readonly DayLayout[], day: number, grip: Grip): number[] {
  const axis = AXES[grip.runs];
  return [days[day - 1], days[day + 1]]
    .flatMap((neighbour) => (neighbour ? wellFormedRooms(neighbour) : []))
    .filter((room) => room[axis.start] < grip.end && room[axis.end] > grip.start)
    .flatMap((room) => [room[axis.near], room[axis.far]]);
}
