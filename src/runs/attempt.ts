// Gives one case to the user's program or to the bundled solver.
import { formatPlan } from '../core/text/format';
import { LIMITS } from '../core/limits';
import type { Problem } from '../core/problem';
import { causeOf, inner, type Cause } from './rating/failures';
import type { CaseRecord } from './rating/types';
import { causeOfError } from '../core/solving/solverErrors';
import { nodeHost } from '../threads/node/host';
import { solveInWorkers } from '../threads/pool';
import type { Answer } from '../threads/request';
import { explainStartError, type Program } from './program/findProgram';
import type { LauncherClient } from './program/launcherClient';
import type { Launch, Outcome } from './program/supervise';

/** What the bundled solver leaves unused, to hand over its answer within the limit. */
const HANDOVER_SECONDS = 0.02;
const NOTHING = new Uint8Array();
/** The exit code of `cmd.exe` for an unknown command. No other system has exit codes above 255. */
const WINDOWS_NOT_FOUND = 9009;
/** On Windows, exit codes from here up are the status of a crash. */
const FIRST_WINDOWS_STATUS = 0x20000000;
/** From here up, they are small negative numbers that a program chose, as in `return -1`. */
const FIRST_NEGATIVE_CODE = 0xffff0000;

export type Failure = Pick<CaseRecord, 'verdict' | 'cause' | 'lateScore' | 'exitCode' | 'signal'>;

/** What a solver did with one case. Without a failure, its time and its output are still to be judged. */
export interface Attempt extends Pick<
  Outcome,
  'seconds' | 'cpuSeconds' | 'figures' | 'stdout' | 'stderr' | 'stoppedFor'
> {
  readonly failure?: Failure;
  readonly warning?: Cause;
}

const crashed = (cause: Cause, began: number): Attempt => ({
  seconds: (performance.now() - began) / 1000,
  stdout: NOTHING,
  stderr: NOTHING,
  failure: { verdict: 'crashed', cause },
});

export function causeOfExit(exitCode: number): Cause {
  if (exitCode === WINDOWS_NOT_FOUND) return causeOf('command-not-found');
  const status = exitCode >>> 0;
  if (status < FIRST_WINDOWS_STATUS || status >= FIRST_NEGATIVE_CODE) return causeOf('exit-code', exitCode | 0);
  return causeOf('windows-crash', `0x${status.toString(16).toUpperCase()}`);
}

function failureOfProgram({ stoppedFor, exitCode, signal }: Outcome, smallStackMegabytes: number): Failure | undefined {
  if (stoppedFor === 'output')
    return { verdict: 'invalid', cause: causeOf('too-much-output', LIMITS.fileBytes / 2 ** 20) };
  if (stoppedFor === 'time') return undefined;
  if (signal) {
    const stack = signal === 'SIGSEGV' || signal === 'SIGBUS' ? smallStackMegabytes : 0;
    return { verdict: 'crashed', cause: causeOf('signal', signal, stack), signal };
  }
  return exitCode ? { verdict: 'crashed', cause: causeOfExit(exitCode), exitCode } : undefined;
}

/** Throws a `CannotStartError` when the system refuses the program, as it would for every other case. */
export async function attemptWithProgram(
  launcher: LauncherClient,
  program: Program,
  input: Pick<Launch, 'stdinPath' | 'inputPath' | 'env'>,
  timeLimit: number,
): Promise<Attempt> {
  const began = performance.now();
  // A program that is only just late may finish, so that its author learns by how much.
  const killAfterSeconds = timeLimit + Math.max(0.2, timeLimit / 10);
  const outcome = await launcher.run({ program, ...input, killAfterSeconds });
  if (!outcome) return crashed(causeOf('launcher-ended'), began);
  if (outcome.startError) throw explainStartError(program, outcome.startError);
  const failure = failureOfProgram(outcome, launcher.smallStackMegabytes);
  return { ...outcome, failure };
}

/** On one thread, as in the contest. */
export async function attemptWithBundled(problem: Problem, timeLimit: number, signal?: AbortSignal): Promise<Attempt> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  let inTime: { answer: Answer; seconds: number } | undefined;
  const onBetter = (answer: Answer): void => {
    const seconds = elapsed();
    if (seconds <= timeLimit) inTime = { answer, seconds };
  };
  let warning: Cause | undefined;
  try {
    const final = await solveInWorkers(nodeHost, {
      problem,
      seconds: Math.max(0, timeLimit - HANDOVER_SECONDS),
      deadline: 'hard',
      threads: 1,
      signal,
      onBetter,
      onFailure: (error) => (warning = causeOf('search-failed', ...inner(causeOfError(error)))),
      onCutShort: (searched) => (warning = causeOf('search-cut-short', Math.round(10 * searched) / 10, timeLimit)),
    });
    const last = { answer: final, seconds: elapsed() };
    // When this thread was held up past the limit, the last answer that it received in time counts.
    const { answer, seconds } = last.seconds > timeLimit && inTime ? inTime : last;
    return { seconds, stdout: Buffer.from(formatPlan(answer.plan)), stderr: NOTHING, warning };
  } catch (error) {
    return crashed(causeOf('solver-failed', ...inner(causeOfError(error as Error))), began);
  }
}
