// The work of one thread, which is the same on every host.
import { Board } from '../solver/board';
import { moveBudget, timeBudget, type Budget } from '../solver/budget';
import { solve, type Kernel } from '../solver/solve';
import type { Job, WorkerMessage } from './host';
import type { Answer } from './request';

// TypeScript declares WebAssembly only together with the DOM.
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

/** The seeds of neighbouring threads differ by this large odd number, so that their random numbers are unrelated. */
const SEED_STEP = 0x9e3779b9;
/** A worker says how far it has got after each such share of its budget, and after each such amount of work. */
const PROGRESS_STEP = { share: 0.02, work: 500_000 };

export const newKernel = (bytes: Uint8Array): Kernel => new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;

/** Returns the same budget, which now also calls `report` as it is used up. */
function reporting(budget: Budget, report: () => void): Budget {
  let next = { share: 0, work: 0 };
  return {
    ...budget,
    charge(work) {
      budget.charge(work);
      const [share, done] = [budget.spent(), budget.workDone()];
      if (share < next.share && done < next.work) return;
      next = { share: share + PROGRESS_STEP.share, work: done + PROGRESS_STEP.work };
      report();
    },
  };
}

export function runJob(job: Job, now: () => number, post: (message: WorkerMessage) => void): Answer {
  const {
    problem,
    from,
    kernel,
    seed,
    iterations,
    milliseconds,
    startUp,
    deadline = 'firm',
    thread,
    stop,
    board,
  } = job;
  const budget = iterations === undefined ? timeBudget(now, milliseconds, startUp, deadline) : moveBudget(iterations);
  const report = (): void => post({ kind: 'searched', share: Math.min(1, budget.spent()), work: budget.workDone() });
  const best = solve(
    {
      problem,
      kernel: newKernel(kernel),
      budget: reporting(budget, report),
      seed: seed + thread * SEED_STEP,
      isStopped: () => stop !== undefined && Atomics.load(stop, 0) === 1,
      onBetter: (answer) => post({ kind: 'better', answer }),
      board: board && new Board(board),
    },
    from,
  );
  report();
  post({ kind: 'done' });
  return best;
}
