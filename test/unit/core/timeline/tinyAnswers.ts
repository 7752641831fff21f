// A hall small enough to count by hand.
export const TINY = {
  hallSize: 10,
  dayCount: 3,
  bookingCount: 4,
  areas: [
    [8, 16, 28, 40],
    [12, 18, 24, 36],
    [6, 20, 20, 48],
  ],
};

/** Each day is its rooms' corners, with commas between the rooms. */
export const planFrom = (...days: string[]) =>
  days.map((day) =>
    day.split(', ').map((room) => {
      const [top, left, bottom, right] = room.split(' ').map(Number);
      return { top, left, bottom, right };
    }),
  );

/** A wall at j 4. On day 2, a cut of 4 is put up to its left, and a cut of 6 is taken down to its right. */
export const STRIPS = planFrom(
  '0 4 2 10, 7 4 10 10, 2 4 7 10, 0 0 10 4',
  '0 4 2 10, 7 4 10 10, 2 4 7 10, 0 0 10 4',
  '0 4 2 10, 5 0 10 4, 0 0 5 4, 2 4 10 10',
);

/** Nearly every band moves on every day, and day 1 lacks 6 units of area. */
export const BANDS = planFrom(
  '0 0 1 10, 1 0 3 10, 3 0 6 10, 6 0 10 10',
  '0 0 2 10, 2 0 4 10, 4 0 7 10, 7 0 10 10',
  '9 0 10 10, 7 0 9 10, 5 0 7 10, 0 0 5 10',
);
