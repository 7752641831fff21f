import { roomArea, type Room } from '../core/problem';

/**
 * Cuts one room after another off the floor, across or down, each time the one with the least waste plus `noise`. It
 * needs less free area than a treemap, but its partitions are long. It fails rather than leave a room short.
 */
export function peel(areas: readonly number[], floor: Room, noise = (): number => 0): Room[] | undefined {
  const rooms = new Array<Room>(areas.length);
  const waiting = new Set(areas.keys());
  const { bottom, right } = floor;
  let { top, left } = floor;
  let free = areas.reduce((rest, area) => rest - area, roomArea(floor));
  while (waiting.size > 0) {
    if (top === bottom || left === right) return undefined;
    let best = { index: 0, across: false, depth: 0, waste: 0, price: Infinity };
    for (const index of waiting) {
      for (const across of [true, false]) {
        const length = across ? right - left : bottom - top;
        const depth = Math.ceil(areas[index] / length);
        const waste = depth * length - areas[index];
        const price = waste + noise();
        if (price < best.price) best = { index, across, depth, waste, price };
      }
    }
    const { index, across, depth, waste } = best;
    if ((free -= waste) < 0) return undefined;
    rooms[index] = { top, left, bottom: across ? top + depth : bottom, right: across ? right : left + depth };
    waiting.delete(index);
    if (across) top += depth;
    else left += depth;
  }
  return rooms;
}
