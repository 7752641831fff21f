import type { Problem } from '../../core/problem';
import type { SolveRequest } from '../../threads/request';

/** The process's own clock does not see the time to spawn it and to exit. Workers take longer to shut down. */
const SPAWN_AND_EXIT_SECONDS = { alone: 0.025, withWorkers: 0.045 };
const WRITE_SECONDS_PER_ROOM = 2e-6;
/** This much time is left unused, in case the machine stalls at the end. */
const SPARE = { share: 0.05, maxSeconds: 0.06 };

/** The time until the search must end, if the whole process may take `time` seconds. `secondsAfter` is further work that follows it. */
export function searchTime(
  time: number,
  problem: Problem,
  how: keyof typeof SPAWN_AND_EXIT_SECONDS,
  secondsAfter = 0,
): Pick<SolveRequest, 'seconds' | 'secondsSpent'> {
  const spare = Math.min(SPARE.maxSeconds, SPARE.share * time);
  const writing = WRITE_SECONDS_PER_ROOM * problem.dayCount * problem.bookingCount;
  return {
    seconds: time - spare - SPAWN_AND_EXIT_SECONDS[how] - writing - secondsAfter,
    secondsSpent: process.uptime(),
  };
}
