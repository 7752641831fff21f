import type { Plan } from '../core/problem';
import { Course, type Answer, type Setting } from './course';
import { firstPlan } from './firstPlan';
import { improve } from './improve';
import { findOneLayout } from './oneLayout';
import { solveAfresh } from './strategy';

/**
 * Searches until the budget is spent, it is told to stop, or the score is 1, and reports each better answer. With
 * `from`, a valid plan, the answer is never worse than that. The hall must have a unit square for each booking.
 */
export function solve(setting: Setting, from?: Plan): Answer {
  const course = new Course(setting);
  const given = from && course.consider(from);
  course.consider(firstPlan(setting.problem, course.demand));
  // A lone booking now has the whole hall.
  if (course.best.score === 1 || setting.problem.bookingCount === 1) return course.best;

  const oneLayout = findOneLayout(course.demand, course.random);
  if (oneLayout) course.consider(oneLayout);
  if (given) improve(course, given);
  else solveAfresh(course, 1);
  return course.best;
}
