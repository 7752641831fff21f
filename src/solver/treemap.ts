import { roomArea, type Room } from '../core/problem';

export const wholeHall = (size: number): Room => ({ top: 0, left: 0, bottom: size, right: size });

/**
 * Tiles a floor with one room for each area, about in proportion. It works for any areas, as long as there are
 * no more of them than unit squares, which makes it the answer to fall back on.
 */
export function treemapOn(areas: readonly number[], whole: Room): Room[] {
  // Rounding takes area along a room's sides, so the free area is shared out by their length.
  const free = areas.reduce((rest, area) => rest - area, roomArea(whole));
  const margin = Math.max(0, free) / areas.reduce((sum, area) => sum + Math.sqrt(area), 1);
  const rooms: Room[] = [];
  const before = [0];
  for (const area of areas) before.push(before[before.length - 1] + Math.max(1, area) + margin * Math.sqrt(area));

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
  tile(0, areas.length, whole);
  return rooms;
}

export const treemap = (areas: readonly number[], hallSize: number): Room[] => treemapOn(areas, wholeHall(hallSize));
