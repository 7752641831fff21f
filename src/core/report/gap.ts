import { roomArea, type Problem } from '../problem';
import type { Entry } from './entries';
import { findOverlaps } from './geometry';

const ERROR_WEIGHT = 2;

/**
 * Where rooms are missing or surplus, as the number of entries before that place. Entries before it are matched to
 * bookings from the file's start and the rest from its end, so the right place is the one that leaves fewest faults.
 * Without good evidence it is the end of the file.
 */
export function locateGap(entries: readonly Entry[], { areas, bookingCount }: Problem): number {
  const bookings = areas.flat();
  const matched = Math.min(entries.length, bookings.length);
  const front = countFaults(entries.slice(0, matched), bookings, bookingCount);
  if (front.errors[matched] + front.shorts[matched] === 0) return matched;
  const back = countFaults(entries.slice(-matched).reverse(), bookings.reverse(), bookingCount);
  const errors = (gap: number): number => front.errors[gap] + back.errors[matched - gap];
  const faults = (gap: number): number => ERROR_WEIGHT * errors(gap) + front.shorts[gap] + back.shorts[matched - gap];

  // Bookings ascend, so a room moved to an earlier one shows no fault. Of equal places, take that which moves fewest so.
  const prefersEarly = entries.length < bookings.length;
  let best = matched;
  for (let gap = matched - 1; gap >= 0; gap--) {
    if (faults(gap) < faults(best) || (prefersEarly && faults(gap) === faults(best))) best = gap;
  }
  return errors(best) < errors(matched) || 2 * faults(best) + 1 < faults(matched) ? best : matched;
}

/** Running totals: how many of the first n entries are in error, and how many are short. */
function countFaults(
  entries: readonly Entry[],
  bookings: readonly number[],
  bookingCount: number,
): { errors: Int32Array; shorts: Int32Array } {
  const errors = new Int32Array(entries.length + 1);
  const shorts = new Int32Array(entries.length + 1);
  for (let first = 0; first < entries.length; first += bookingCount) {
    const rooms = entries
      .slice(first, first + bookingCount)
      .map((entry) => (entry.wellFormed ? entry.room : undefined));
    const { counts, firsts } = findOverlaps(rooms);
    rooms.forEach((room, booking) => {
      const at = first + booking;
      errors[at + 1] = errors[at] + Number(!room || (counts[booking] > 0 && firsts[booking] < booking));
      shorts[at + 1] = shorts[at] + Number(room !== undefined && roomArea(room) < bookings[at]);
    });
  }
  return { errors, shorts };
}
