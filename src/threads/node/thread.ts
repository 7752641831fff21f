import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Job, WorkerListener, WorkerMessage } from '../host';

/** Node's steady clock is the same on all threads and processes, so a worker can see how long its start took. */
export type SentJob = Job & { readonly sentAt: number };

/** The worker lies beside the bundle that holds this code. */
export const workerScript = (): string => join(__dirname, 'worker.js');

/** Returns a function that ends the thread. */
export function startThread(workerData: SentJob, listener: WorkerListener): () => void {
  const worker = new Worker(workerScript(), { workerData, execArgv: [] });
  worker.on('message', (message: WorkerMessage) => listener.onMessage(message));
  worker.on('error', (error) => listener.onCrash(error.message));
  worker.on('exit', (exitCode) => listener.onCrash({ exitCode }));
  return () => void worker.terminate();
}
