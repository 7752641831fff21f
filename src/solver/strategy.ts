import { costOf } from '../core/cost';
import type { StripMethod } from './contender';
import type { Answer, Course } from './course';
import type { Demand } from './demand';
import { canHaveStrips, freshEntries } from './entries';
import { finish } from './finish';
import { runRace } from './race';
import { SCHEDULE } from './schedule';
import { widthsOf } from './widths';

export const stripMethodFor = ({ freeShare }: Demand): StripMethod =>
  freeShare >= SCHEDULE.slideFromFreeShare ? 'slide' : 'link';

export const better = (one: Answer, other: Answer): Answer => (other.score < one.score ? other : one);

/** Picks the methods that suit the problem, and runs them until the share `until` of the budget is spent. */
export function solveAfresh(course: Course, until: number): Answer {
  const { demand } = course;
  const at = course.shareOut(until);
  if (demand.dayCount === 1 || !canHaveStrips(demand)) return cutFreely(course, course.best, 0, until);
  if (demand.bookingCount <= SCHEDULE.fewBookings) return solveFewBookings(course, until);

  if (demand.slack < SCHEDULE.crampedSlack) {
    return cutFreely(
      course,
      cutIntoStrips(course, 'link', at(SCHEDULE.crampedLinkUntil)),
      SCHEDULE.treeFrom.warm,
      until,
    );
  }
  const method = stripMethodFor(demand);
  if (course.setting.budget.moves < SCHEDULE.mendingFromMoves) return cutIntoStrips(course, method, until);
  const answer = cutIntoStrips(course, method, at(1 - SCHEDULE.mendingShare));
  return mend(course, answer, method, until);
}

/** These searches are quick, and which wins is hard to foresee, so several get a turn. */
function solveFewBookings(course: Course, until: number): Answer {
  const { slack, dayCount, hallSize } = course.demand;
  const at = course.shareOut(until);
  const { linkUntil, looseLinkUntil, slideUntil } = SCHEDULE.fewBookingsTurns;
  const isLoose = slack >= SCHEDULE.fewBookingsSlideSlack;
  let answer = cutIntoStrips(course, 'link', at(isLoose ? looseLinkUntil : linkUntil));
  if (isLoose) answer = better(answer, cutIntoStrips(course, 'slide', at(slideUntil)));
  // Moving walls can only pay when a day costs about as much as a wall.
  if (answer.score >= SCHEDULE.treeFromWallsADay * hallSize * (dayCount - 1))
    return cutFreely(course, answer, 0, until);
  return better(answer, cutIntoStrips(course, isLoose ? 'slide' : 'link', until));
}

function cutIntoStrips(course: Course, method: StripMethod, until: number): Answer {
  if (course.isOver) return course.best;
  const { entries, decided, share, resumeFrom } = freshEntries(course, method, until);
  const winner = runRace(course, { entries, decided, until: course.shareOut(until)(share) });
  return finish(course, winner, resumeFrom, until);
}

export function cutFreely(course: Course, answer: Answer, from: number, until: number): Answer {
  if (course.isOver) return answer;
  return better(answer, finish(course, course.enter({ method: 'tree', start: answer.plan }), from, until));
}

/** A day that is still short goes to a method with more freedom: walls that come down, and then any cut at all. */
function mend(course: Course, answer: Answer, method: StripMethod, until: number): Answer {
  const { problem } = course.setting;
  const isShort = ({ plan, score }: Answer): boolean =>
    costOf(problem, plan).shortfallCost > SCHEDULE.tolerableShortfall * score;
  if (course.isOver) return answer;
  if (method === 'link' && (isShort(answer) || course.demand.slack < SCHEDULE.tightSlack)) {
    return cutFreely(course, answer, SCHEDULE.treeFrom.cold, until);
  }
  const widths = widthsOf(answer.plan, problem.hallSize);
  if (!canHaveStrips(course.demand, widths.length)) return cutFreely(course, answer, SCHEDULE.treeFrom.cold, until);
  const contender = course.enter({ method: isShort(answer) ? 'link' : method, widths, start: answer.plan });
  return better(answer, finish(course, contender, SCHEDULE.stripsFrom.cold, until));
}
