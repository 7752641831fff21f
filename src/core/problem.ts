/** One input: a square hall and the area that each booking of each day asks for. */
export interface Problem {
  /** `W`, the length of the hall's side. */
  readonly hallSize: number;
  /** `D` */
  readonly dayCount: number;
  /** `N`, the bookings of one day. */
  readonly bookingCount: number;
  /** `areas[day][booking]` */
  readonly areas: readonly (readonly number[])[];
}

/** The corners `i j i' j'` of an output line. */
export interface Room {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** One answer: `plan[day][booking]`. */
export type Plan = readonly (readonly Room[])[];

export const roomArea = (room: Room): number => (room.bottom - room.top) * (room.right - room.left);

export function meanFreeArea({ hallSize, dayCount, areas }: Problem): number {
  let booked = 0;
  for (const day of areas) for (const area of day) booked += area;
  return hallSize * hallSize - booked / dayCount;
}
