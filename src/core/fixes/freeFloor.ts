import { roomArea, type Room } from '../problem';
import { sharedArea } from '../report/geometry';

type Side = keyof Room;

const SIDES: readonly Side[] = ['bottom', 'right', 'top', 'left'];
/** Bounds the search in a day with hundreds of overlaps. */
const MOST_STEPS = 2000;

/** The largest part of a room that overlaps none of the others, if there is one. */
export function largestFreePart(room: Room, others: readonly Room[]): Room | undefined {
  let best: Room | undefined;
  let steps = 0;
  const search = (part: Room): void => {
    if (steps++ > MOST_STEPS || (best && roomArea(part) <= roomArea(best))) return;
    const obstacle = others.find((other) => sharedArea(part, other) > 0);
    if (!obstacle) return void (best = part);
    [
      { ...part, bottom: obstacle.top },
      { ...part, top: obstacle.bottom },
      { ...part, right: obstacle.left },
      { ...part, left: obstacle.right },
    ]
      .filter(({ top, left, bottom, right }) => top < bottom && left < right)
      .sort((a, b) => roomArea(b) - roomArea(a))
      .forEach(search);
  };
  search(room);
  return best;
}

/** Ways to reach an area by pushing sides outwards over free floor: each just far enough, and as far as it goes. */
export function enlargements(
  room: Room,
  area: number,
  others: readonly Room[],
  hallSize: number,
  sides = SIDES,
): Room[] {
  return sides.flatMap((side) => {
    const free = freeDistance(room, side, others, hallSize);
    if (free === 0) return [];
    const length = side === 'top' || side === 'bottom' ? room.right - room.left : room.bottom - room.top;
    const needed = Math.ceil((area - roomArea(room)) / length);
    const farthest = pushed(room, side, free);
    if (needed <= free) return [pushed(room, side, needed), farthest];
    return enlargements(
      farthest,
      area,
      others,
      hallSize,
      sides.filter((other) => other !== side),
    );
  });
}

const pushed = (room: Room, side: Side, distance: number): Room => ({
  ...room,
  [side]: room[side] + (side === 'top' || side === 'left' ? -distance : distance),
});

function freeDistance(room: Room, side: Side, others: readonly Room[], hallSize: number): number {
  const facing = ({ top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const)[side];
  const toWall = side === 'top' || side === 'left' ? room[side] : hallSize - room[side];
  const swept = pushed(room, side, toWall);
  const distances = others
    .filter((other) => sharedArea(swept, other) > 0)
    .map((other) => Math.abs(other[facing] - room[side]));
  return Math.min(toWall, ...distances);
}
