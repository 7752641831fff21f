import { roomArea, type Room } from '../problem';
import { sharedArea } from '../report/geometry';
import { lengthAlong } from '../plan/walls';

const SIDES = ['bottom', 'right', 'top', 'left'] as const;

export const holds = (outer: Room, inner: Room): boolean =>
  outer.top <= inner.top && outer.left <= inner.left && inner.bottom <= outer.bottom && inner.right <= outer.right;

/** Floor is a list of its largest rectangles, which may overlap. This takes a room's place out of it. */
export function floorWithout(floor: readonly Room[], room: Room): Room[] {
  const untouched = floor.filter((part) => sharedArea(part, room) === 0);
  const pieces = floor
    .filter((part) => sharedArea(part, room) > 0)
    .flatMap((part) => [
      { ...part, bottom: room.top },
      { ...part, top: room.bottom },
      { ...part, right: room.left },
      { ...part, left: room.right },
    ])
    .filter(({ top, left, bottom, right }) => top < bottom && left < right)
    .sort((a, b) => roomArea(b) - roomArea(a));
  for (const piece of pieces) if (!untouched.some((part) => holds(part, piece))) untouched.push(piece);
  return untouched;
}

/** The largest rectangles of a place that overlap none of the rooms, the largest first. */
export const freeParts = (place: Room, rooms: readonly Room[]): Room[] =>
  // From the top down, the floor stays in few pieces.
  [...rooms]
    .sort((a, b) => a.top - b.top || a.left - b.left)
    .reduce(floorWithout, [place])
    .sort((a, b) => roomArea(b) - roomArea(a));

/** Ways to reach an area by pushing sides outwards over free floor: each just far enough, and as far as it goes. */
export function enlargements(room: Room, area: number, others: readonly Room[], hallSize: number): Room[] {
  const hall = { top: 0, left: 0, bottom: hallSize, right: hallSize };
  const around = others.reduce(
    (floor, other) => floorWithout(floor, other).filter((part) => holds(part, room)),
    [hall],
  );
  return around.flatMap((part) => grownWithin(part, room, area));
}

function grownWithin(part: Room, room: Room, area: number): Room[] {
  return SIDES.filter((side) => room[side] !== part[side]).flatMap((side) => {
    const farthest = { ...room, [side]: part[side] };
    if (roomArea(farthest) < area) return grownWithin(part, farthest, area);
    const needed = Math.ceil((area - roomArea(room)) / lengthAlong(room, side === 'top' || side === 'bottom'));
    return [{ ...room, [side]: room[side] + Math.sign(part[side] - room[side]) * needed }, farthest];
  });
}
