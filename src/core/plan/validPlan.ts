import type { Plan, Problem, Room } from '../problem';
import { findOverlaps, isWellFormed } from '../report/geometry';

const hasWholeCorners = ({ top, left, bottom, right }: Room): boolean =>
  Number.isInteger(top) && Number.isInteger(left) && Number.isInteger(bottom) && Number.isInteger(right);

/** The report's verdict on a plan, by the report's own checks, without the cost of writing and reading its text. */
export const isValidPlan = ({ hallSize, dayCount, bookingCount }: Problem, plan: Plan): boolean =>
  plan.length === dayCount &&
  plan.every(
    (rooms) =>
      rooms.length === bookingCount &&
      rooms.every((room) => hasWholeCorners(room) && isWellFormed(room, hallSize)) &&
      findOverlaps(rooms).counts.every((count) => count === 0),
  );
