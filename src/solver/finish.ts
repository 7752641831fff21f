import type { Contender } from './contender';
import type { Answer, Course } from './course';
import { note, o } from './lab';

/** The progress that a thread makes between leaving its search on the board and looking for a better one. */
const LOOK_DELAY = 0.01;

/**
 * Cools one search from `from` to the end. Threads meet on the way, and all go on from the most promising search.
 * `stage` tells this cooling from the solve's others, alike in all threads.
 */
export function finish(course: Course, contender: Contender, from: number, until: number, stage: number): Answer {
  const { team } = course.setting;
  const start = course.spent();
  let progress = from;
  const coolTo = (end: number): number => {
    const outlook = course.anneal(contender, progress, end, start + ((until - start) * (end - from)) / (1 - from));
    progress = end;
    return outlook;
  };
  const meetings = o('meet', 6);
  for (let meeting = 1; team && meeting <= meetings && !course.isOver; meeting++) {
    const round = stage * meetings + meeting;
    const outlook = coolTo(from + ((1 - from) * meeting) / (meetings + 1));
    team.board.offer(round, outlook, contender.snapshot());
    coolTo(progress + LOOK_DELAY * (1 - from));
    team.board.takeIfBetter(round, outlook, (snapshot) => contender.adopt(snapshot, course.newSeed()));
  }
  coolTo(1);
  const answer = course.consider(contender.bestPlan());
  note(
    `${contender.entry.method[0]}${'widths' in contender.entry ? contender.entry.widths.length : ''}=${answer.score}`,
  );
  return answer;
}
