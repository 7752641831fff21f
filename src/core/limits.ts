/** The largest problem accepted. Within these every score is an exact double and every area fits 31 bits. */
export const LIMITS = {
  hallSize: 10_000,
  dayCount: 5_000,
  bookingCount: 2_000,
  roomCount: 200_000,
  area: 400_000_000,
  fileBytes: 16 * 1024 * 1024,
} as const;
