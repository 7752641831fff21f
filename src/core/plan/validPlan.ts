import type { Plan, Problem, Room } from '../problem';
import { isWellFormed } from '../report/geometry';

const hasWholeCorners = ({ top, left, bottom, right }: Room): boolean =>
  Number.isInteger(top) && Number.isInteger(left) && Number.isInteger(bottom) && Number.isInteger(right);

/** Unlike `findOverlaps` it allocates nothing, which matters when thousands of plans are checked. */
function anyOverlap(rooms: readonly Room[]): boolean {
  for (let later = 1; later < rooms.length; later++) {
    const { top, left, bottom, right } = rooms[later];
    for (let earlier = 0; earlier < later; earlier++) {
      const other = rooms[earlier];
      if (top < other.bottom && other.top < bottom && left < other.right && other.left < right) return true;
    }
  }
  return false;
}

/** The report's verdict on a plan, by the report's own checks, without the cost of writing and reading its text. */
export const isValidPlan = ({ hallSize, dayCount, bookingCount }: Problem, plan: Plan): boolean =>
  plan.length === dayCount &&
  plan.every(
    (rooms) =>
      rooms.length === bookingCount &&
      rooms.every((room) => hasWholeCorners(room) && isWellFormed(room, hallSize)) &&
      !anyOverlap(rooms),
  );
