import type { Plan, Problem } from '../core/problem';
import { solverError } from '../core/solving/solverErrors';
import { isValidPlan } from '../core/plan/validPlan';
import { TYPICAL_WORK_PER_MS, type Deadline } from '../core/solving/pace';
import type { Answer } from '../solver/solve';

export type { Answer, Deadline };

/** How far the foremost thread has got. */
export interface Progress {
  /** From 0 to 1. In overtime it grows more slowly than the clock. */
  readonly share: number;
  /** In the units of `iterations`. */
  readonly work: number;
}

export interface SolveRequest {
  readonly problem: Problem;
  /** Until the answer is back, the workers' start included. */
  readonly seconds: number;
  /** The part of `seconds` that has passed before the call, such as the start of the process. */
  readonly secondsSpent?: number;
  /** Without it, the deadline is firm. */
  readonly deadline?: Deadline;
  readonly threads: number;
  readonly seed?: number;
  /** A count of work that replaces the clock. */
  readonly iterations?: number;
  /** A valid plan to continue from. The answer is never worse. */
  readonly from?: Plan;
  /** Stops the search; the best answer so far is still returned. */
  readonly signal?: AbortSignal;
  readonly onBetter?: (answer: Answer) => void;
  /** It is called several times a second. The last call has all the work, unless Cancel or a hard deadline ended the search. */
  readonly onProgress?: (progress: Progress) => void;
  /** The time is up, but the deadline is soft and the search goes on. It is called at most once. */
  readonly onOvertime?: () => void;
  /** A worker failed, but there is an answer. It is called once, just before that answer is returned. */
  readonly onFailure?: (error: Error) => void;
  /**
   * The search did far less work than is typical of `seconds`, as on a very busy machine, so the answer may be weak.
   * It gets the seconds in which a free core typically does that work. It is called just before the answer is returned,
   * but not after Cancel or a failure.
   */
  readonly onCutShort?: (secondsOfWork: number) => void;
}

/** A search is cut short below this share of the typical work. No work is expected of the seconds of its start. */
const CUT_SHORT = { workShare: 0.25, startSeconds: 0.4 };

export function warnIfCutShort(
  { problem, seconds, iterations, signal, onCutShort }: Omit<SolveRequest, 'threads'>,
  answer: Answer,
  work: number,
): void {
  const hasReasonToEnd =
    answer.score === 1 || problem.bookingCount === 1 || iterations !== undefined || signal?.aborted;
  const secondsOfWork = work / TYPICAL_WORK_PER_MS / 1000;
  const isShort = secondsOfWork < CUT_SHORT.workShare * (seconds - CUT_SHORT.startSeconds);
  if (isShort && !hasReasonToEnd) onCutShort?.(secondsOfWork);
}

/** The milliseconds that are left of a request's time. */
export const timeLeft = ({ seconds, secondsSpent = 0 }: Pick<SolveRequest, 'seconds' | 'secondsSpent'>): number =>
  1000 * (seconds - secondsSpent);

export const randomSeed = (): number => Math.floor(Math.random() * 2 ** 32);

/** The milliseconds by which the search ends early, to draw and score its last answer in time. */
export const handoverTime = ({ dayCount, bookingCount }: Problem): number => 4 + 0.003 * dayCount * bookingCount;

export function refuseIfImpossible({ hallSize, bookingCount }: Problem): void {
  if (bookingCount > hallSize * hallSize) throw solverError('hall-too-small', bookingCount, hallSize);
}

/** The kernel does not check its array bounds, so a fault in it could draw anything. */
export function refuseIfInvalid(problem: Problem, plan: Plan): void {
  if (!isValidPlan(problem, plan)) throw solverError('answer-dropped');
}
