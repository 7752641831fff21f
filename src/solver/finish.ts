import type { Contender } from './contender';
import type { Answer, Course } from './course';
import { SCHEDULE } from './schedule';

/** The progress that a thread makes between leaving its search on the board and looking for a better one. */
const LOOK_DELAY = 0.01;

/**
 * Cools one search from `from` to the end. Threads meet on the way, and all go on from the most promising search.
 */
export function finish(course: Course, contender: Contender, from: number, until: number): Answer {
  const { board } = course.setting;
  const start = course.spent();
  let progress = from;
  const coolTo = (end: number): number => {
    const outlook = course.anneal(contender, progress, end, start + ((until - start) * (end - from)) / (1 - from));
    progress = end;
    return outlook;
  };
  const { meetings } = SCHEDULE;
  for (let meeting = 1; board && meeting <= meetings && !course.isOver; meeting++) {
    const round = course.nextRound();
    const outlook = coolTo(from + ((1 - from) * meeting) / (meetings + 1));
    board.offer(round, outlook, contender.snapshot());
    coolTo(progress + LOOK_DELAY * (1 - from));
    board.takeIfBetter(round, outlook, (snapshot) => contender.adopt(snapshot, course.newSeed()));
  }
  coolTo(1);
  return course.consider(contender.bestPlan());
}
