import type { Plan, Problem } from '../../core/problem';
import type { Answer } from '../../solver/course';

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
  /** The built worker. Defaults to `worker.js` beside the running bundle. */
  readonly workerScript?: string;
}
