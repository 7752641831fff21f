import * as l10n from '@vscode/l10n';
import type { Plan, Problem } from '../core/problem';
import { solverError } from '../core/solving/solverErrors';
import { isValidPlan } from '../core/plan/validPlan';
import type { Answer } from '../solver/solve';

export type { Answer };

export interface SolveRequest {
  readonly problem: Problem;
  /** From the call until the answer is back, the workers' start included. */
  readonly seconds: number;
  readonly threads: number;
  readonly seed?: number;
  /** A count of work that replaces the clock. */
  readonly iterations?: number;
  /** A valid plan to continue from. The answer is never worse. */
  readonly from?: Plan;
  /** Stops the search; the best answer so far is still returned. */
  readonly signal?: AbortSignal;
  readonly onBetter?: (answer: Answer) => void;
  /** A worker failed, but there is an answer. It is called once, just before that answer is returned. */
  readonly onFailure?: (error: Error) => void;
  /**
   * The search had far less time than `seconds`, as after a sleep or on a very busy machine, so the answer may be weak.
   * It is called just before the answer is returned, but not after Cancel or a failure.
   */
  readonly onCutShort?: (searchedSeconds: number) => void;
}

/** A search is cut short if it has lost this share of its time, and at least these seconds. */
const CUT_SHORT = { share: 0.5, seconds: 0.5 };

export function warnIfCutShort(
  { problem, seconds, iterations, signal, onCutShort }: Omit<SolveRequest, 'threads'>,
  answer: Answer,
  searchedMs: number,
): void {
  const hasReasonToEnd =
    answer.score === 1 || problem.bookingCount === 1 || iterations !== undefined || signal?.aborted;
  const searched = searchedMs / 1000;
  const isShort = seconds - searched > Math.max(CUT_SHORT.seconds, CUT_SHORT.share * seconds);
  if (isShort && !hasReasonToEnd) onCutShort?.(searched);
}

export const describeCutShort = (searchedSeconds: number, seconds: number): string =>
  l10n.t(
    'The search ran for only {0} of {1} s, so this answer may be weak. The machine may have slept or been very busy.',
    searchedSeconds.toFixed(1),
    seconds,
  );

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
