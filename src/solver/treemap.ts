import type { Room } from '../core/problem';

/**
 * Tiles the hall with one room for each area, about in proportion. It works for any areas, as long as there are
 * no more of them than unit squares, which makes it the answer to fall back on.
 */
export function treemap(areas: ArrayLike<number>, hallSize: number): Room[] {
  const rooms: Room[] = [];
  const before = [0];
  for (let index = 0; index < areas.length; index++) before.push(before[index] + Math.max(1, areas[index]));

  const tile = (from: number, to: number, floor: Room): void => {
    if (to - from === 1) {
      rooms.push(floor);
      return;
    }
    const height = floor.bottom - floor.top;
    const width = floor.right - floor.left;
    const length = Math.max(height, width);
    const breadth = Math.min(height, width);
    const total = before[to] - before[from];
    let middle = from + 1;
    while (middle < to - 1 && before[middle + 1] - before[from] <= total / 2) middle++;
    const share = Math.round((length * (before[middle] - before[from])) / total);
    const cut = Math.max(1, Math.min(length - 1, share));
    // Each side needs a unit square for each of its rooms.
    middle = Math.max(to - (length - cut) * breadth, Math.min(from + cut * breadth, middle));
    const across = height > width;
    tile(from, middle, across ? { ...floor, bottom: floor.top + cut } : { ...floor, right: floor.left + cut });
    tile(middle, to, across ? { ...floor, top: floor.top + cut } : { ...floor, left: floor.left + cut });
  };
  tile(0, areas.length, { top: 0, left: 0, bottom: hallSize, right: hallSize });
  return rooms;
}
