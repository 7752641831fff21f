// The system's errors, and those that pass if one waits.

const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800, 1600];

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
export const isBusy = (error: unknown): boolean => BUSY_CODES.includes(errorCode(error) ?? '');
export const isMissing = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '');

/** On Windows a virus scanner or a file watcher may hold a file for a moment. */
export async function whenFree(action: () => Promise<void>): Promise<void> {
  for (const milliseconds of WAITS_MS) {
    try {
      return await action();
    } catch (error) {
      if (!isBusy(error)) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
  }
  return action();
}

/** Repeats a read or a write while a non-blocking pipe is not ready. */
export function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const code = errorCode(error);
      // The other end of the pipe is closed. A reader such as `head` may leave early.
      if (code === 'EOF' || code === 'EPIPE') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}
