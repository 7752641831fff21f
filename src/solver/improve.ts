import { transpose } from './contender';
import type { Answer, Course } from './course';
import { canHaveStrips } from './entries';
import { finish } from './finish';
import { SCHEDULE } from './schedule';
import { better, cutFreely, solveAfresh, stripMethodFor } from './strategy';
import { widthsOf } from './widths';

/** Continues a plan, solves afresh, and gives the rest of the time to whichever is ahead. */
export function improve(course: Course, given: Answer): void {
  const continued = continueFrom(course, given, 'cold', SCHEDULE.improving.continuedUntil);
  const fresh = solveAfresh(course, SCHEDULE.improving.freshUntil);
  continueFrom(course, better(continued, fresh), 'warm', 1);
}

/** Keeps the plan's strips, down or across, if it has any; then moves its partitions and rooms freely. */
function continueFrom(course: Course, answer: Answer, heat: 'warm' | 'cold', until: number): Answer {
  if (course.isOver) return answer;
  const { demand } = course;
  const down = widthsOf(answer.plan, demand.hallSize);
  const across = widthsOf(transpose(answer.plan), demand.hallSize);
  const isTransposed = across.length > down.length;
  const widths = isTransposed ? across : down;
  if (widths.length === 1 || !canHaveStrips(demand, widths.length)) {
    return cutFreely(course, answer, SCHEDULE.treeFrom[heat], until);
  }
  const contender = course.enter({ method: stripMethodFor(demand), widths, start: answer.plan, isTransposed });
  const stripShare =
    demand.bookingCount <= SCHEDULE.fewBookings ? SCHEDULE.improving.fewStripShare : SCHEDULE.improving.stripShare;
  const inStrips = finish(course, contender, SCHEDULE.stripsFrom[heat], course.shareOut(until)(stripShare));
  return cutFreely(course, better(answer, inStrips), SCHEDULE.treeFrom.cold, until);
}
