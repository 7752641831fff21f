import { setImmediate } from 'node:timers/promises';
import { profileOf, type Profile } from '../../core/comparison/profile';
import type { Problem } from '../../core/problem';
import { planOf, reportOutputBytes } from '../../core/report/output';
import { readIfThere } from '../../disk/ifThere';
import { rankHabits, sampleCases, type ComparedCase, type RunHabits } from '../rating/runHabits';
import type { RatedCase, RatedRun } from '../rating/types';
import { knownAnswers } from './answers';
import { readKeptInput } from './inputs';
import type { Store } from './store';

function readProfile(problem: Problem, path: string | undefined): Profile | undefined {
  const bytes = path === undefined ? undefined : readIfThere(path);
  const plan = bytes && planOf(reportOutputBytes(problem, bytes));
  return plan && profileOf(problem, plan);
}

/** A run's habits against `other`, or else against the best known answers. A case with a lost file is left out. */
export async function readHabits(
  store: Store,
  run: RatedRun,
  other?: RatedRun,
  isCancelled?: () => boolean,
): Promise<RunHabits> {
  const rivalPath = ({ input, measuredAgainst }: RatedCase): string | undefined => {
    // An answer that is the best known only for want of another would pass for faultless.
    if (!other) return measuredAgainst && knownAnswers(store, input).best?.path;
    return store.outputPath(other.id, other.cases.find((each) => each.input === input)!.name);
  };

  const { sample, outOf } = sampleCases(run, other);
  const cases: ComparedCase[] = [];
  for (const each of sample) {
    await setImmediate();
    if (isCancelled?.()) break;
    const { name, input, score, bestScore = score } = each;
    const problem = readKeptInput(store, input);
    const rival = problem && readProfile(problem, rivalPath(each));
    const own = rival && readProfile(problem, store.outputPath(run.id, name));
    if (own) cases.push({ name, own, other: rival, bestScore });
  }
  return { habits: rankHabits(cases), against: other ? 'other' : 'best', compared: cases.length, outOf };
}
