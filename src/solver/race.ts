import type { Contender, Entry } from './contender';
import type { Answer, Course } from './course';
import { note, o } from './lab';

/** Searches of one method that cool side by side; the worse half drops out again and again. */
export interface Race {
  readonly entries: readonly Entry[];
  /** The progress at which cooling starts: 0 for a fresh start, more to keep what a plan already has. */
  readonly from: number;
  /** The progress by which one search is left. */
  readonly decided: number;
  /** The share of the budget that is spent at the end. */
  readonly until: number;
}

/** Returns the winner's answer. `stage` tells this race from the solve's others, alike in all threads. */
export function runRace(course: Course, { entries, from, decided, until }: Race, stage: number): Answer {
  const { budget, team } = course.setting;
  let field = entries.map((entry) => course.enter(entry));
  const heats = Math.ceil(Math.log2(field.length));
  // The first heat is twice as long as the others: early on, chance decides.
  const endOf = (heat: number): number => (heat < 0 ? from : from + ((decided - from) * (heat + 2)) / (heats + 1));
  let work = 1 - (heats > 0 ? decided : from);
  for (let heat = 0; heat < heats; heat++)
    work += Math.ceil(field.length / 2 ** heat) * (endOf(heat) - endOf(heat - 1));

  let clock = budget.spent();
  const pace = (until - clock) / work;
  const cool = (contender: Contender, start: number, end: number): void =>
    course.anneal(contender, start, end, (clock += pace * (end - start)));

  for (let heat = 0; heat < heats; heat++) {
    const outlooks = new Map<Contender, number>();
    for (const contender of field) {
      cool(contender, endOf(heat - 1), endOf(heat));
      outlooks.set(contender, contender.outlook());
    }
    field = field.sort((a, b) => outlooks.get(a)! - outlooks.get(b)!).slice(0, Math.ceil(field.length / 2));
  }

  const [winner] = field;
  let progress = heats > 0 ? decided : from;
  const meetings = o('meet', 6);
  for (let meeting = 0; team && meeting < meetings; meeting++) {
    const round = stage * meetings + meeting + 1;
    const at = Math.max(progress, decided + ((1 - decided) * meeting) / meetings);
    cool(winner, progress, at);
    const outlook = winner.outlook();
    team.board.offer(round, outlook, winner.snapshot());
    // Rather than wait for the others, go on a little, and then look.
    progress = at + 0.01;
    cool(winner, at, progress);
    team.board.takeIfBetter(round, outlook, (snapshot) => winner.adopt(snapshot, course.newSeed()));
  }
  cool(winner, progress, 1);
  const answer = course.consider(winner.bestPlan());
  note(`${winner.entry.method[0]}${'widths' in winner.entry ? winner.entry.widths.length : ''}=${answer.score}`);
  return answer;
}
