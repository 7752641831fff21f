// Node reserves 10 GB of addresses for each WebAssembly memory, which a limit such as `ulimit -v` may not allow. Only a
// flag at the start of a process turns that off. So under such a limit, each worker gets a process of its own.
import * as l10n from '@vscode/l10n';
import { fork } from 'node:child_process';
import type { Crash, WorkerListener, WorkerMessage } from '../host';
import { startThread, workerScript, type SentJob } from './thread';

const NO_RESERVATION = '--disable-wasm-trap-handler';

type Relayed = { readonly message: WorkerMessage } | { readonly crash: Crash };

const explained = (crash: Crash): Crash =>
  typeof crash === 'string' && /memory/i.test(crash)
    ? l10n.t('{0}. The address space is limited (ulimit -v). Raise the limit, or use Node 20.15 or later.', crash)
    : crash;

/** Returns a function that ends the process. */
export function startProcess(job: SentJob, listener: WorkerListener): () => void {
  const child = fork(workerScript(), {
    execArgv: process.allowedNodeEnvironmentFlags.has(NO_RESERVATION) ? [NO_RESERVATION] : [],
    serialization: 'advanced',
    stdio: 'ignore',
    // Ctrl+C is for its parent, which then keeps the best answer.
    detached: true,
  });
  child.on('message', (relayed: Relayed) =>
    'message' in relayed ? listener.onMessage(relayed.message) : listener.onCrash(explained(relayed.crash)),
  );
  child.on('error', (error) => listener.onCrash(error.message));
  child.on('close', (exitCode) => listener.onCrash({ exitCode: exitCode ?? 1 }));
  if (child.connected) child.send(job);
  return () => void child.kill('SIGKILL');
}

/** The main thread of that process stays free, to pass on the answers and to notice when its parent has gone. */
export function relayJob(): void {
  const send = (relayed: Relayed): void => void process.send?.(relayed);
  process.once('message', (job: SentJob) =>
    startThread(job, { onMessage: (message) => send({ message }), onCrash: (crash) => send({ crash }) }),
  );
  process.once('disconnect', () => process.exit());
}
