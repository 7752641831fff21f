import { setTimeout as sleep } from 'node:timers/promises';

/** Retries until `check` stops throwing, and returns its result. The limit is generous, for loaded machines. */
export async function eventually<Result>(check: () => Result, milliseconds = 30_000): Promise<Awaited<Result>> {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}
