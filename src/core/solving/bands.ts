import type { Plan, Problem, Room } from '../problem';

/** Each room is as high as its booking needs. If they do not all fit so, they share the height in proportion. */
function stack(areas: readonly number[], left: number, right: number, hallSize: number): Room[] {
  const heights = areas.map((area) => Math.max(1, Math.ceil(area / (right - left))));
  const totalHeight = heights.reduce((sum, height) => sum + height, 0);
  const scale = Math.min(1, hallSize / totalHeight);
  let [needed, bottom] = [0, 0];
  return heights.map((height, index) => {
    const [top, roomsBelow] = [bottom, heights.length - 1 - index];
    needed += height;
    bottom = roomsBelow > 0 ? Math.min(hallSize - roomsBelow, Math.max(top + 1, Math.round(needed * scale))) : hallSize;
    return { top, left, bottom, right };
  });
}

/**
 * The plainest valid answer: each day's bookings in bands across the hall, in their order. Only a hall with fewer rows
 * than bookings gets several stacks side by side. It must have a unit square for each booking.
 */
export function plainBands({ hallSize, bookingCount, areas }: Problem): Plan {
  const stackCount = Math.ceil(bookingCount / hallSize);
  const share = (whole: number, index: number): number => Math.floor((whole * index) / stackCount);
  return areas.map((day) =>
    Array.from({ length: stackCount }, (_, index) => {
      const own = day.slice(share(bookingCount, index), share(bookingCount, index + 1));
      return stack(own, share(hallSize, index), share(hallSize, index + 1), hallSize);
    }).flat(),
  );
}
