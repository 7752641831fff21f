import { habitsOf, sumHabits, type Habits } from '../../core/comparison/habits';
import type { Problem } from '../../core/problem';
import { planOf, reportOutputBytes } from '../../core/report/output';
import { sampleCases, type RunHabits } from '../rating/runHabits';
import type { RatedRun } from '../rating/types';
import { inSlices } from '../../core/slices';
import { readIfThere } from '../../disk/ifThere';
import { knownAnswers } from './answers';
import { readKeptInput } from './inputs';
import type { Store } from './store';

/** A run's habits beside those of `other`, or else of the best known answers. A case with a lost file is left out. */
export async function readHabits(
  store: Store,
  run: RatedRun,
  other?: RatedRun,
  isCancelled?: () => boolean,
): Promise<RunHabits> {
  const read = async (problem: Problem, path: string): Promise<Habits | undefined> => {
    const bytes = readIfThere(path);
    const plan = bytes && planOf(reportOutputBytes(problem, bytes));
    return plan && inSlices(habitsOf(problem, plan), isCancelled);
  };
  const rivalPath = async (input: string, score: number): Promise<string | undefined> => {
    const theirs = other?.cases.find((each) => each.input === input);
    if (other && theirs) return store.outputPath(other.id, theirs.name);
    const { best } = knownAnswers(store, input);
    return best && best.score < score ? best.path : undefined;
  };

  const { sample, outOf } = sampleCases(run, other);
  const pairs: { own: Habits; rival: Habits }[] = [];
  for (const { name, input, score } of sample) {
    const problem = readKeptInput(store, input);
    const own = problem && (await read(problem, store.outputPath(run.id, name)));
    if (!own) continue;
    const path = await rivalPath(input, score);
    const rival = path === undefined ? own : await read(problem, path);
    if (rival) pairs.push({ own, rival });
  }
  return {
    own: sumHabits(pairs.map(({ own }) => own)),
    other: pairs.some(({ own, rival }) => own !== rival) ? sumHabits(pairs.map(({ rival }) => rival)) : undefined,
    against: other ? 'other' : 'best',
    outOf,
  };
}
