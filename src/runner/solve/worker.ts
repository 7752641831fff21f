import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { Board } from '../../solver/board';
import { moveBudget, timeBudget } from '../../solver/budget';
import { solve } from '../../solver/solve';
import { loadKernel } from './kernel';
import { sharedClock, type Job, type WorkerMessage } from './messages';

const { problem, from, seed, iterations, deadline, thread, stop, board } = workerData as Job;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

solve(
  {
    problem,
    newKernel: loadKernel(join(__dirname, 'kernel.wasm')),
    budget: iterations === undefined ? timeBudget(sharedClock, deadline) : moveBudget(iterations),
    seed: seed + thread * 0x9e3779b9,
    isStopped: () => Atomics.load(stop, 0) === 1,
    onBetter: (answer) => post({ kind: 'better', answer }),
    board: board && new Board(board),
  },
  from,
);
post({ kind: 'done' });
