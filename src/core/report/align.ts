import type { Problem } from '../problem';
import type { Entry } from './entries';
import { countFaults, locateGap } from './gap';

/** For each booking, day by day, its entry if it has one. Surplus entries are left out. */
export type Alignment = readonly (Entry | undefined)[];

/** More missing or surplus rooms than this are taken to be in one place. */
const MOST_GAPS = 4;

/** Matches too few or too many entries to the bookings, so that a lost or doubled line shifts nothing. */
export function align(entries: readonly Entry[], problem: Problem): Alignment {
  const surplus = entries.length - problem.dayCount * problem.bookingCount;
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
