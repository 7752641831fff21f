import * as l10n from '@vscode/l10n';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { bilingualError } from '../../core/text/language';
import { sharedClock, type Job, type WorkerMessage } from './messages';
import { handoverTime, randomSeed, refuseIfImpossible, type Answer, type SolveRequest } from './request';

/** What a worker's last answer takes to arrive, once it is scored. */
const POSTING_MS = 8;
/** How long a cancelled search may take to hand over its best answer. */
const CANCEL_GRACE_MS = 60;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** Enough for a search's memory. Only the part that is used takes up any. */
const BOARD_BYTES_PER_ROOM = 2048;
const BOARD_BASE_BYTES = 4 << 20;

/** Solves in worker threads. Rejects when the problem has no valid answer or a worker crashes. */
export async function solveInWorkers(request: SolveRequest): Promise<Answer> {
  const { problem, from, iterations, threads, signal, onBetter } = request;
  const { dayCount, bookingCount } = problem;
  refuseIfImpossible(problem);
  const milliseconds = request.seconds * 1000;
  const job: Omit<Job, 'thread'> = {
    problem,
    from,
    iterations,
    seed: request.seed ?? randomSeed(),
    deadline: sharedClock() + milliseconds - handoverTime(problem) - POSTING_MS,
    stop: new Int32Array(new SharedArrayBuffer(4)),
    board:
      threads > 1
        ? new SharedArrayBuffer(BOARD_BASE_BYTES + BOARD_BYTES_PER_ROOM * dayCount * bookingCount)
        : undefined,
  };
  const script = join(__dirname, 'worker.js');

  return new Promise((resolve, reject) => {
    const workers: Worker[] = [];
    const timers: NodeJS.Timeout[] = [];
    let best: Answer | undefined;
    let working = threads;
    let timeIsUp = false;
    let settled = false;

    const settle = (outcome: Answer | Error): void => {
      if (settled) return;
      settled = true;
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', cancel);
      Atomics.store(job.stop, 0, 1);
      for (const worker of workers) void worker.terminate();
      if (outcome instanceof Error) reject(outcome);
      else resolve(outcome);
    };
    const crash = (cause: () => string): void =>
      settle(bilingualError(() => l10n.t('The solver stopped unexpectedly: {0}', cause())));
    // However short the time, the first answer is waited for.
    const endTime = (): void => {
      timeIsUp = true;
      if (best) settle(best);
    };
    const cancel = (): void => {
      Atomics.store(job.stop, 0, 1);
      timers.push(setTimeout(endTime, CANCEL_GRACE_MS));
    };
    const receive = (message: WorkerMessage): void => {
      if (settled) return;
      if (message.kind === 'done') working--;
      else if (!best || message.answer.score < best.score) {
        best = message.answer;
        onBetter?.(best);
      }
      if (best && (timeIsUp || working === 0 || best.score === 1)) settle(best);
    };

    for (let thread = 0; thread < threads; thread++) {
      let done = false;
      const worker = new Worker(script, { workerData: { ...job, thread } satisfies Job, execArgv: [] });
      worker.on('message', (message: WorkerMessage) => {
        done = message.kind === 'done';
        receive(message);
      });
      worker.on('error', (error) => crash(() => error.message));
      worker.on('exit', (code) => {
        if (!done) crash(() => l10n.t('its thread ended with code {0}.', code));
      });
      workers.push(worker);
    }
    if (iterations === undefined) timers.push(setTimeout(endTime, Math.min(LONGEST_TIMER_MS, milliseconds)));
    if (signal?.aborted) cancel();
    else signal?.addEventListener('abort', cancel);
  });
}
