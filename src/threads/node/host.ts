import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Host } from '../host';
import { startThread } from './thread';

export const nodeClock = (): number => Number(process.hrtime.bigint()) / 1e6;

/** The kernel lies beside the bundle that holds this code. */
export const readKernelSync = (): Uint8Array => readFileSync(join(__dirname, 'kernel.wasm'));

/** As by `ulimit -v`. The kernel may then be unable to run in this process: see process.ts. */
export function hasAddressLimit(): boolean {
  try {
    return process.platform === 'linux' && /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

export const nodeHost: Host = {
  get sharesMemory() {
    return !hasAddressLimit();
  },
  cores: availableParallelism,
  now: nodeClock,
  readKernel: () => Promise.resolve(readKernelSync()),
  startWorker(job, listener) {
    const sent = { ...job, sentAt: nodeClock() };
    if (!hasAddressLimit()) return startThread(sent, listener);
    // Loaded only here, because start-up counts against a solve's time.
    const started = import('./process')
      .then(({ startProcess }) => startProcess(sent, listener))
      .catch((error: Error) => listener.onCrash(error.message));
    return () => void started.then((end) => end?.());
  },
};
