import { join } from 'node:path';
import { timeBudget } from '../../solver/budget';
import { solve } from '../../solver/solve';
import { loadKernel } from './kernel';
import { sharedClock } from './messages';
import { handoverTime, randomSeed, refuseIfImpossible, type Answer, type SolveRequest } from './request';

/** Solves on the calling thread, which saves a worker's start but cannot be cancelled. For short times only. */
export function solveHere({
  problem,
  seconds,
  seed,
  from,
}: Pick<SolveRequest, 'problem' | 'seconds' | 'seed' | 'from'>): Answer {
  refuseIfImpossible(problem);
  const deadline = sharedClock() + seconds * 1000 - handoverTime(problem);
  return solve(
    {
      problem,
      newKernel: loadKernel(join(__dirname, 'kernel.wasm')),
      budget: timeBudget(sharedClock, deadline),
      seed: seed ?? randomSeed(),
      isStopped: () => false,
      onBetter: () => {},
    },
    from,
  );
}
