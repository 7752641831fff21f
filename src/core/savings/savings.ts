import { costOf, type DayCost } from '../plan/cost';
import { changesBetween } from '../plan/planEdit';
import type { Plan, Problem } from '../problem';
import type { Work } from '../slices';
import { Day } from './day';
import { cheaperDaysOf, type Proposal } from './proposal';
import { keepLayout, swap } from './roomSavings';
import type { Saving } from './types';
import { avoidChange, widen } from './wallSavings';

const daysOf = ({ areas, hallSize }: Problem, plan: Plan): Day[] =>
  plan.map((rooms, day) => new Day(rooms, areas[day], hallSize));

/** Tries each thing that a day pays for. Every try reads the plan as it then is, so the caller may change it meanwhile. */
function* proposalsFor(plan: readonly Day[], day: number): Generator<Proposal | undefined> {
  const last = plan[day].rooms.length - 1;
  for (let booking = last; booking >= 0; booking--) yield swap(plan, day, booking);
  if (day > 0) {
    yield keepLayout(plan, day - 1, 1);
    yield keepLayout(plan, day, -1);
  }
  for (let booking = last; booking >= 0; booking--) yield widen(plan, day, booking);
  if (day === 0) return;
  // A change between two days goes when either day follows the other.
  for (const [changed, other] of [
    [day, day - 1],
    [day - 1, day],
  ]) {
    const walls = [...plan[changed].walls(true), ...plan[changed].walls(false)].filter(({ fixed }) => !fixed);
    walls.sort((a, b) => b.end - b.start - (a.end - a.start));
    for (const wall of walls) yield avoidChange(plan, changed, other, wall);
  }
}

/** The savings on one day's bill of a valid plan, the largest first. Each is exact alone, so they do not add up. */
export function* savingsOf(problem: Problem, plan: Plan, day: number): Work<Saving[]> {
  const savings: Saving[] = [];
  const before = daysOf(problem, plan);
  for (const proposal of proposalsFor(before, day)) {
    yield;
    if (!proposal) continue;
    const { idea, firstDay, days, saved } = proposal;
    const changes = days.flatMap(({ rooms }, at) => changesBetween(firstDay + at, plan[firstDay + at], rooms));
    const [lastDay, cheaperDays] = [firstDay + days.length - 1, cheaperDaysOf(before, proposal)];
    savings.push({ ...idea, day, firstDay, lastDay, cheaperDays, saved, changes });
  }
  return savings.sort((a, b) => b.saved - a.saved);
}

export interface Tidied {
  readonly plan: Plan;
  /** The two scores. */
  readonly before: number;
  readonly after: number;
  /** In the order in which they were applied. */
  readonly savings: readonly Pick<Saving, 'kind' | 'day' | 'saved'>[];
  /** By how much each day's cost falls. A day may pay more so that another pays much less. */
  readonly avoidableByDay: readonly number[];
}

const totalOf = ({ shortfallCost = 0, partitionCost = 0 }: Partial<DayCost>): number => shortfallCost + partitionCost;

/** Applies savings to a valid plan until none is left. Once it is stopped, it gives what it has so far. */
export function* tidy(problem: Problem, start: Plan, isStopped = () => false): Work<Tidied> {
  const days = daysOf(problem, start);
  const savings: Tidied['savings'][number][] = [];
  const waiting = days.map(() => true);
  /** For each day, how many savings had been applied when its last look began. */
  const lookedAt = days.map(() => 0);
  search: while (waiting.includes(true)) {
    for (let day = 0; day < days.length; day++) {
      if (!waiting[day]) continue;
      waiting[day] = false;
      lookedAt[day] = savings.length;
      for (const proposal of proposalsFor(days, day)) {
        yield;
        if (isStopped()) break search;
        if (!proposal) continue;
        const { idea, firstDay, saved } = proposal;
        days.splice(firstDay, proposal.days.length, ...proposal.days);
        savings.push({ kind: idea.kind, day, saved });
        waiting.fill(true, Math.max(0, firstDay - 1), firstDay + proposal.days.length + 2);
      }
    }
    // Through a run of days, a change can also open a saving far from it.
    if (!waiting.includes(true)) lookedAt.forEach((count, day) => (waiting[day] = count < savings.length));
  }
  const plan = days.map(({ rooms }) => rooms);
  const before = costOf(problem, start);
  yield;
  const after = costOf(problem, plan);
  const avoidableByDay = before.days.map((old, day) => totalOf(old) - totalOf(after.days[day]));
  return { plan, before: before.score, after: after.score, savings, avoidableByDay };
}
