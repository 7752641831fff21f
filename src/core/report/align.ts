import { roomArea, type Problem, type Room } from '../problem';
import type { Entry } from './entries';
import { findOverlaps, sharedArea } from './geometry';

/** For each booking, day by day, its entry if it has one. Surplus entries are left out. */
export type Alignment = readonly (Entry | undefined)[];

/** More missing or surplus rooms than this are taken to be in one place. */
const MOST_GAPS = 4;

/** Matches too few or too many entries to the bookings, so that a lost or doubled line shifts nothing. */
export function align(entries: readonly Entry[], problem: Problem): Alignment {
  const surplus = entries.length - problem.dayCount * problem.bookingCount;
  // With half of it missing, an output is being typed or was cut short, and its faults are its own.
  if (-surplus >= entries.length) return closeGap(entries, entries.length, surplus);
  const together = closeGap(entries, locateGap(entries, problem), surplus);
  if (Math.abs(surplus) < 2 || Math.abs(surplus) > MOST_GAPS) return together;

  // One at a time, as if those still to be found were at the end.
  const step = Math.sign(surplus);
  let apart: Alignment = entries;
  for (let left = surplus; left !== 0; left -= step) {
    const gap = locateGap(closeGap(apart, apart.length - Math.max(0, left - step), left - step), problem);
    apart = closeGap(apart, gap, step);
  }
  const bookings = problem.areas.flat();
  const errors = (alignment: Alignment): number =>
    countFaults(alignment, bookings, problem.bookingCount).errors[bookings.length];
  return errors(apart) < errors(together) ? apart : together;
}

const closeGap = (entries: Alignment, gap: number, surplus: number): Alignment => [
  ...entries.slice(0, gap),
  ...Array<undefined>(Math.max(0, -surplus)),
  ...entries.slice(gap + Math.max(0, surplus)),
];

const ERROR_WEIGHT = 2;
const MOST_TRIES = 64;

/**
 * Where rooms are missing or surplus, as the number of entries before that place. Entries before it are matched to
 * bookings from the file's start and the rest from its end, so the right place is the one that leaves fewest faults.
 * Without good evidence it is the end of the file.
 */
function locateGap(entries: Alignment, { areas, bookingCount }: Problem): number {
  const bookings = areas.flat();
  const matched = Math.min(entries.length, bookings.length);
  const front = countFaults(entries.slice(0, matched), bookings, bookingCount);
  if (front.errors[matched] + front.shorts[matched] === 0) return matched;
  const back = countFaults(entries.slice(-matched).reverse(), bookings.reverse(), bookingCount);
  const errors = front.errors.map((count, gap) => count + back.errors[matched - gap]);
  const faults = (gap: number): number => ERROR_WEIGHT * errors[gap] + front.shorts[gap] + back.shorts[matched - gap];

  // Bookings ascend, so a room matched to too early a booking shows no fault. Ties go where fewest rooms can be.
  const surplus = entries.length - bookings.length;
  const leastFaulty = (): number => {
    let best = matched;
    for (let gap = matched - 1; gap >= 0; gap--) {
      if (faults(gap) < faults(best) || (surplus < 0 && faults(gap) === faults(best))) best = gap;
    }
    return best;
  };
  // The totals leave out overlaps across the gap, which are costly to find, so add them only for the front runners.
  const tried = new Set<number>();
  let best = leastFaulty();
  for (; !tried.has(best); best = leastFaulty()) {
    if (tried.add(best).size > MOST_TRIES) return matched;
    errors[best] += overlapsAcross(entries, best, surplus, bookingCount);
  }
  // A gap of several rooms must explain more than one slip of the hand.
  const slips = surplus < -1 ? 1 : 0;
  const isBetter =
    errors[best] + slips < errors[matched] || 2 * faults(best) + 1 + ERROR_WEIGHT * slips < faults(matched);
  return isBetter ? best : matched;
}

const placedRooms = (entries: Alignment): (Room | undefined)[] =>
  entries.map((entry) => (entry?.wellFormed ? entry.room : undefined));

/** How many rooms after the gap overlap a room of the same day before it. */
function overlapsAcross(entries: Alignment, gap: number, surplus: number, bookingCount: number): number {
  const dayStart = gap - (gap % bookingCount);
  const before = placedRooms(entries.slice(dayStart, gap));
  const after = placedRooms(entries.slice(gap + Math.max(0, surplus), Math.max(0, dayStart + bookingCount + surplus)));
  return after.filter((room) => room && before.some((other) => other && sharedArea(room, other) > 0)).length;
}

/** Running totals: how many of the first n entries are in error, and how many are short. */
function countFaults(
  entries: Alignment,
  bookings: readonly number[],
  bookingCount: number,
): { errors: Int32Array; shorts: Int32Array } {
  const errors = new Int32Array(entries.length + 1);
  const shorts = new Int32Array(entries.length + 1);
  for (let first = 0; first < entries.length; first += bookingCount) {
    const rooms = placedRooms(entries.slice(first, first + bookingCount));
    const { counts, firsts } = findOverlaps(rooms);
    rooms.forEach((room, booking) => {
      const at = first + booking;
      errors[at + 1] = errors[at] + Number(!room || (counts[booking] > 0 && firsts[booking] < booking));
      shorts[at + 1] = shorts[at] + Number(room !== undefined && roomArea(room) < bookings[at]);
    });
  }
  return { errors, shorts };
}
