// A solve, from its input to the exit. Start-up is taken from the search, so a short one loads no Node stream.
import { describeGain, describeProgress } from '../../core/solving/describeSolve';
import { formatPlan } from '../../core/text/format';
import type { Problem } from '../../core/problem';
import { planOf } from '../../core/report/output';
import { fileError, readInput, readOutput } from '../../disk/readFiles';
import { isStream, writeUserFile } from '../../disk/writeFiles';
import { pickThreads } from '../../threads/host';
import { nodeHost } from '../../threads/node/host';
import { solveHere } from '../../threads/node/solveHere';
import { solveInWorkers } from '../../threads/pool';
import { describeCutShort, type Answer, type SolveRequest } from '../../threads/request';
import { checkOutputFile, writeAnswer } from '../outputFile';
import { printFindings } from '../printFindings';
import { isTerminal } from '../standardStreams';
import { cancelOnInterrupt, clearProgress, note, noteScore, showProgress } from '../terminal';
import { secondsToSearch } from './searchTime';

/** Below this, starting a worker would take much of the time. The search then runs here, and cannot be stopped. */
export const SHORT_SECONDS = 1;
const REDRAW_MS = 100;
const CHECKPOINT_MS = 1000;

export interface SolveOptions {
  readonly output?: string;
  /** Another name for `output`, as `vis` spells it. */
  readonly out?: string;
  readonly time: number;
  readonly threads: number;
  readonly seed?: number;
  readonly iterations?: number;
  readonly from?: string;
}

const unlessDash = (path: string | undefined): string | undefined => (path === '-' ? undefined : path);

export async function solve(argument: string | undefined, options: SolveOptions): Promise<void> {
  const { time, seed, iterations } = options;
  const [path, output] = [unlessDash(argument), unlessDash(options.output ?? options.out)];
  if (path === undefined && isTerminal(0)) note('Reading the input from standard input…');
  const { problem } = await readInput(path);
  if (output !== undefined) checkOutputFile(output, path);
  const start = options.from === undefined ? undefined : await readStart(problem, options.from);

  const isShort = time < SHORT_SECONDS && iterations === undefined;
  const request: SolveRequest = {
    problem,
    seed,
    iterations,
    from: start?.plan,
    signal: cancelOnInterrupt(),
    threads: pickThreads(nodeHost, options.threads),
    seconds: secondsToSearch(time, problem, isShort ? 'alone' : 'withWorkers'),
    onCutShort: (searched) => note(`warning: ${describeCutShort(searched, time)}`),
    onFailure(error) {
      note(`error: ${error.message}\n${'The best answer that was found is kept.'}`);
      process.exitCode = 1;
    },
  };
  try {
    const answer = isShort ? solveHere(request) : await solveAndWatch(request, time, output);
    await writeAnswer(output, formatPlan(answer.plan));
    if (start) note(describeGain(start.score, answer.score));
    noteScore(answer.score);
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

/** Shows the progress, and keeps the best so far in the file of `-o`. A solve that is killed never makes that worse. */
async function solveAndWatch(request: SolveRequest, time: number, output: string | undefined): Promise<Answer> {
  const path = output !== undefined && !isStream(output) ? output : undefined;
  const existing = path === undefined ? undefined : readOutput(request.problem, path).catch(() => undefined);
  let scoreInFile = Promise.resolve(existing).then((report) => (report?.valid ? report.score : Infinity));
  let best: Answer | undefined;
  let hasWarned = false;
  const save = async (oldScore: number): Promise<number> => {
    const answer = best;
    if (path === undefined || !answer || answer.score >= oldScore) return oldScore;
    try {
      await writeUserFile(path, formatPlan(answer.plan));
      return answer.score;
    } catch (error) {
      if (!hasWarned) note(`${(error as Error).message} ${'The search goes on, and will try again.'}`);
      hasWarned = true;
      return oldScore;
    }
  };
  const limit = request.iterations === undefined ? time : undefined;
  const redraw = (): void =>
    showProgress(limit && process.uptime() / limit, describeProgress(process.uptime(), limit, best?.score));
  const timers = [
    setInterval(redraw, REDRAW_MS),
    setInterval(() => void (scoreInFile = scoreInFile.then(save)), CHECKPOINT_MS),
  ];
  try {
    return await solveInWorkers(nodeHost, { ...request, onBetter: (answer) => (best = answer) });
  } finally {
    timers.forEach(clearInterval);
    clearProgress();
    await scoreInFile;
  }
}
