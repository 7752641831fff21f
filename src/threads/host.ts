// What a solve on threads needs from the platform, and what passes between the pool and its workers.
import type { Plan, Problem } from '../core/problem';
import type { Answer, Deadline, Progress } from './request';

const MAX_AUTOMATIC_THREADS = 8;

export interface Host {
  /** Whether its workers can share a `SharedArrayBuffer`. */
  readonly sharesMemory: boolean;
  cores(): number;
  /** Milliseconds on a steady clock. A worker's own clock may differ from it. */
  now(): number;
  /** The bytes of `kernel.wasm`. */
  readKernel(): Promise<Uint8Array>;
  /** Starts a worker on a job, and returns a function that ends it. The time that this takes is added to `startUp`. */
  startWorker(job: Job, listener: WorkerListener): () => void;
}

/** The message of the error that a worker threw, or the code with which it ended. */
export type Crash = string | { readonly exitCode: number };

export interface WorkerListener {
  onMessage(message: WorkerMessage): void;
  onCrash(crash: Crash): void;
}

/** What a worker is started with. */
export interface Job {
  readonly problem: Problem;
  readonly from?: Plan;
  readonly kernel: Uint8Array;
  readonly seed: number;
  readonly iterations?: number;
  /** How long to search. It is no time of day, because the clocks of two threads can part while the machine sleeps. */
  readonly milliseconds: number;
  /** The part of that time which it took to start the worker. */
  readonly startUp: number;
  readonly deadline?: Deadline;
  readonly thread: number;
  /** Its one element becomes 1 when the search should end. It is absent where threads share no memory. */
  readonly stop?: Int32Array;
  /** Where the threads leave their work for each other, if there are several and they share memory. */
  readonly board?: SharedArrayBuffer;
}

export type WorkerMessage =
  | { readonly kind: 'better'; readonly answer: Answer }
  | ({ readonly kind: 'searched' } & Progress)
  | { readonly kind: 'done' };

/** The number of threads for a setting in which 0 means "pick from the cores". */
export function pickThreads(host: Host, setting: number): number {
  if (setting >= 1) return Math.floor(setting);
  const cores = host.cores();
  // From four cores up, one is left to the editor.
  return Math.min(MAX_AUTOMATIC_THREADS, cores >= 4 ? cores - 1 : cores);
}
