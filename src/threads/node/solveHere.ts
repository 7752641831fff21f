import type { WorkerMessage } from '../host';
import {
  handoverTime,
  randomSeed,
  refuseIfImpossible,
  refuseIfInvalid,
  timeLeft,
  warnIfCutShort,
  type Answer,
  type SolveRequest,
} from '../request';
import { runJob } from '../runJob';
import { nodeClock, readKernelSync } from './host';

/** Solves on the calling thread, which saves a worker's start but cannot be cancelled. */
export function solveHere(
  request: Omit<SolveRequest, 'threads' | 'iterations' | 'signal'>,
  kernel = readKernelSync(),
): Answer {
  const { problem, deadline, from, seed = randomSeed() } = request;
  refuseIfImpossible(problem);
  const milliseconds = timeLeft(request) - handoverTime(problem);
  let best: Answer | undefined;
  let work = 0;
  const keep = (message: WorkerMessage): void => {
    if (message.kind === 'searched') work = message.work;
    if (message.kind !== 'better') return;
    refuseIfInvalid(problem, message.answer.plan);
    best = message.answer;
    request.onBetter?.(best);
  };
  try {
    const answer = runJob(
      { problem, deadline, from, seed, milliseconds, startUp: 0, kernel, thread: 0 },
      nodeClock,
      keep,
    );
    warnIfCutShort(request, answer, work);
    return answer;
  } catch (error) {
    if (!best) throw error;
    request.onFailure?.(error as Error);
    return best;
  }
}
