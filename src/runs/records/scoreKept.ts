// Scores a kept answer, which is always in the contest's plain form. A full report would take ten times as long.
import { costOf } from '../../core/plan/cost';
import { isValidPlan } from '../../core/plan/validPlan';
import type { Plan, Problem, Room } from '../../core/problem';

const [LINE_FEED, SPACE, ZERO, NINE] = Buffer.from('\n 09');

/** Gives nothing unless each room is four numbers with one space between them, on a line of its own. */
function readPlainPlan({ dayCount, bookingCount }: Problem, bytes: Uint8Array): Plan | undefined {
  let at = 0;
  const numberUpTo = (separator: number): number => {
    const start = at;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    return at > start && bytes[at++] === separator ? value : -1;
  };
  const plan: Room[][] = [];
  for (let day = 0; day < dayCount; day++) {
    const rooms: Room[] = [];
    for (let booking = 0; booking < bookingCount; booking++) {
      rooms.push({
        top: numberUpTo(SPACE),
        left: numberUpTo(SPACE),
        bottom: numberUpTo(SPACE),
        right: numberUpTo(LINE_FEED),
      });
    }
    plan.push(rooms);
  }
  return at === bytes.length ? plan : undefined;
}

/** Gives nothing for an answer that is not valid. */
export function scoreKept(problem: Problem, bytes: Uint8Array): number | undefined {
  const plan = readPlainPlan(problem, bytes);
  return plan && isValidPlan(problem, plan) ? costOf(problem, plan).score : undefined;
}
