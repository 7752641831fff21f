import type { Contender, Entry } from './contender';
import type { Course } from './course';
import { FIELD } from './schedule';

/** Searches of one method that cool side by side; the worse half drops out again and again. */
export interface Race {
  readonly entries: readonly Entry[];
  /** The progress by which one search is left. */
  readonly decided: number;
  /** The share of the budget that is spent by then. */
  readonly until: number;
}

export function runRace(course: Course, { entries, decided, until }: Race): Contender {
  let field = entries.map((entry) => course.enter(entry));
  const heats = Math.ceil(Math.log2(field.length));
  // The first heat cools furthest: early on, chance decides.
  const endOf = (heat: number): number =>
    heat < 0 ? 0 : (decided * (heat + 1 + FIELD.firstHeatLead)) / (heats + FIELD.firstHeatLead);
  let clock = course.spent();
  const heatShare = (until - clock) / heats;
  for (let heat = 0; heat < heats; heat++) {
    const outlooks = new Map<Contender, number>();
    for (const contender of field) {
      outlooks.set(
        contender,
        course.anneal(contender, endOf(heat - 1), endOf(heat), (clock += heatShare / field.length)),
      );
    }
    field = field.sort((a, b) => outlooks.get(a)! - outlooks.get(b)!).slice(0, Math.ceil(field.length / 2));
  }
  return field[0];
}
