// A solve, from its input to the exit.
import { describeCutShort, describeGain, describeProgress } from '../../core/solving/describeSolve';
import type { Problem } from '../../core/problem';
import { planOf } from '../../core/report/output';
import { fileError, readInput, readOutput } from '../../disk/readFiles';
import { pickThreads } from '../../threads/host';
import { hasAddressLimit, nodeHost } from '../../threads/node/host';
import { solveHere } from '../../threads/node/solveHere';
import { solveInWorkers } from '../../threads/pool';
import type { Answer, SolveRequest } from '../../threads/request';
import { AnswerTarget, type AnswerOptions, type OnAnswer } from '../answerTarget';
import { pathToRead } from '../arguments';
import { printFindings } from '../printFindings';
import { cancelOnInterrupt, clearProgress, note, noteScore, showProgress } from '../terminal';
import { searchTime } from './searchTime';

/** A worker takes about 35 ms to start. Below this time one thread searches here instead, and cannot be stopped. */
const SHORT_SECONDS = 1;
/** What `onAnswer` takes, to load its code and write a copy. */
const KEEP_SECONDS = 0.02;
const REDRAW_MS = 100;
const CHECKPOINT_MS = 1000;

export interface SolveOptions extends AnswerOptions {
  readonly time: number;
  readonly threads: number;
  readonly seed?: number;
  readonly iterations?: number;
  readonly from?: string;
}

export async function solve(input: string | undefined, options: SolveOptions, onAnswer?: OnAnswer): Promise<void> {
  const { time, seed, iterations } = options;
  const path = pathToRead(input, 'input');
  const { problem } = await readInput(path);
  const target = new AnswerTarget(problem, options);
  const start = options.from === undefined ? undefined : await readStart(problem, options.from);

  const threads = pickThreads(nodeHost, options.threads);
  const isShort = time < SHORT_SECONDS && threads === 1 && iterations === undefined && !hasAddressLimit();
  const request: SolveRequest = {
    problem,
    seed,
    iterations,
    from: start?.plan,
    signal: cancelOnInterrupt(),
    threads,
    ...searchTime(time, problem, isShort ? 'alone' : 'withWorkers', onAnswer ? KEEP_SECONDS : 0),
    onCutShort: (secondsOfWork) => note(`warning: ${describeCutShort(secondsOfWork, time)}`),
    onFailure(error) {
      note(`error: ${error.message}\nThe best answer that was found is kept.`);
      process.exitCode = 1;
    },
  };
  try {
    const answer = isShort ? solveHere(request) : await solveAndWatch(request, time, target);
    if (start) note(describeGain(start.score, answer.score));
    const score = await target.finish(answer);
    await onAnswer?.(problem, answer);
    noteScore(score);
  } catch (error) {
    throw error instanceof RangeError ? fileError(path, error.message) : error;
  }
  // Everything is written, and this is quicker than letting Node wind down.
  process.exit();
}

async function readStart(problem: Problem, path: string): Promise<Answer> {
  const report = await readOutput(problem, path);
  const plan = planOf(report);
  if (plan) return { plan, score: report.score };
  printFindings(path, report);
  throw new Error('Only a valid output can be improved. Mend it, or leave out --from.');
}

/** Shows the progress, and keeps the best so far in the file of `-o`. */
async function solveAndWatch(request: SolveRequest, time: number, target: AnswerTarget): Promise<Answer> {
  let best: Answer | undefined;
  let saved: Answer | undefined;
  let saving: Promise<void> | undefined;
  let hasWarned = false;
  const save = async (answer: Answer): Promise<void> => {
    try {
      await target.checkpoint(answer);
      saved = answer;
    } catch (error) {
      if (!hasWarned) note(`${(error as Error).message} The search goes on, and will try again.`);
      hasWarned = true;
    }
    saving = undefined;
  };
  const saveIfBetter = (): void => {
    if (best && best !== saved) saving ??= save(best);
  };
  let share = 0;
  const limit = request.iterations === undefined ? time : undefined;
  const redraw = (): void =>
    showProgress(limit ? process.uptime() / limit : share, describeProgress(process.uptime(), limit, best?.score));
  const timers = [setInterval(redraw, REDRAW_MS), setInterval(saveIfBetter, CHECKPOINT_MS)];
  try {
    return await solveInWorkers(nodeHost, {
      ...request,
      onBetter: (answer) => (best = answer),
      onProgress: (progress) => (share = progress.share),
    });
  } finally {
    timers.forEach(clearInterval);
    clearProgress();
    await saving;
  }
}
