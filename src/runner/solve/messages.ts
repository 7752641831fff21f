import type { Plan, Problem } from '../../core/problem';
import type { Answer } from './request';

/** What a worker is started with. */
export interface Job {
  readonly problem: Problem;
  readonly from?: Plan;
  readonly seed: number;
  readonly iterations?: number;
  /** On the clock of `sharedClock`. */
  readonly deadline: number;
  readonly thread: number;
  /** Its one element turns 1 when the search should end. */
  readonly stop: Int32Array;
  /** Where the threads leave their work for each other, if there are several. */
  readonly board?: SharedArrayBuffer;
}

export type WorkerMessage = { readonly kind: 'better'; readonly answer: Answer } | { readonly kind: 'done' };

/** Milliseconds on a steady clock that all threads of the process share. */
export const sharedClock = (): number => Number(process.hrtime.bigint()) / 1e6;
