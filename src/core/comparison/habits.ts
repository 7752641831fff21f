// The few figures that tell one way of answering from another.
import { costOf } from '../plan/cost';
import { keptPartitions, partitionChanges, partitionsOf } from '../plan/partitions';
import type { Plan, Problem } from '../problem';
import { tidy } from '../savings/savings';
import type { Work } from '../slices';

const NO_HABITS = {
  answers: 0,
  /** The days that follow another, and so can change partitions. */
  laterDays: 0,
  shortfallCost: 0,
  partitionCost: 0,
  /** What Tidy would save. */
  avoidable: 0,
  /** Straight stretches of partition that stand on every day. */
  standingWalls: 0,
  /** Straight stretches that were put up or taken down. */
  changes: 0,
};

/** Totals over one answer or many. */
export type Habits = Readonly<typeof NO_HABITS>;

export function* habitsOf(problem: Problem, plan: Plan): Work<Habits> {
  const { hallSize } = problem;
  const { shortfallCost, partitionCost } = costOf(problem, plan);
  let yesterday = partitionsOf(plan[0], hallSize);
  let standing = yesterday;
  let changes = 0;
  for (const rooms of plan.slice(1)) {
    yield;
    const today = partitionsOf(rooms, hallSize);
    const { added, removed } = partitionChanges(yesterday, today, hallSize);
    changes += added.length + removed.length;
    standing = keptPartitions(standing, today);
    yesterday = today;
  }
  const { before, after } = yield* tidy(problem, plan);
  const [laterDays, standingWalls] = [plan.length - 1, standing.length / 2];
  return { answers: 1, laterDays, shortfallCost, partitionCost, avoidable: before - after, standingWalls, changes };
}

export function sumHabits(all: readonly Habits[]): Habits {
  const sum = { ...NO_HABITS };
  for (const habits of all) for (const name of Object.keys(sum) as (keyof Habits)[]) sum[name] += habits[name];
  return sum;
}
