// Finds the wall that the pointer or the keys take hold of.
import { sharedLength } from '../../../core/plan/partitions';
import type { Room } from '../../../core/problem';
import { wallOfSide, wallsOf, type Wall } from '../../../core/plan/walls';
import type { Point } from '../../draw/geometry';
import { wellFormedRooms, type DayLayout } from '../../draw/layout';

export type Side = keyof Room;

/** The wall that holds one side of a room in a valid day. The hall's own edge gives none. */
export function gripOn(rooms: readonly Room[], booking: number, side: Side, hallSize: number): Wall | undefined {
  const walls = wallsOf(rooms, side === 'top' || side === 'bottom', hallSize);
  const wall = wallOfSide(walls, booking, side === 'top' || side === 'left' ? -1 : 1);
  return wall.fixed ? undefined : wall;
}

/** The wall nearest to a point, if one is within `reach`. */
export function gripNear(rooms: readonly Room[], { i, j }: Point, reach: number, hallSize: number): Wall | undefined {
  const distanceTo = ({ across, line }: Wall): number => Math.abs(line - (across ? i : j));
  const isBeside = ({ across, start, end }: Wall): boolean => start <= (across ? j : i) && (across ? j : i) <= end;
  return [...wallsOf(rooms, true, hallSize), ...wallsOf(rooms, false, hallSize)]
    .filter((wall) => !wall.fixed && isBeside(wall) && distanceTo(wall) < reach)
    .sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** Where the days around those that move have a wall facing this one: the places where a move saves cost. */
export function snapLines(
  days: readonly DayLayout[],
  moving: readonly number[],
  wall: Wall,
  hallSize: number,
): number[] {
  return moving
    .flatMap((day) => [day - 1, day + 1])
    .filter((day) => days[day]?.valid && !moving.includes(day))
    .flatMap((day) => wallsOf(wellFormedRooms(days[day]), wall.across, hallSize))
    .filter((other) => sharedLength(other, wall) > 0)
    .map(({ line }) => line);
}
