// How much worse a solve is when busy loops share its core. It needs Linux's `taskset`.
import { execFileSync, spawn } from 'node:child_process';
import { solveSeeds } from './solveSeeds';

export async function printBusyCore(seeds: number[], loopCount: number, options) {
  // Every process that starts from here on inherits the one core.
  execFileSync('taskset', ['--cpu-list', '--pid', '0', `${process.pid}`]);
  const solve = () => solveSeeds(seeds, { ...options, threads: 1, jobs: 1 });
  const free = await solve();
  // A loop ends by itself if this process is killed.
  const loop = `while kill -0 ${process.pid}; do :; done`;
  const loops = Array.from({ length: loopCount }, () => spawn('sh', ['-c', loop], { stdio: 'ignore' }));
  const busy = await solve().finally(() => loops.forEach((each) => each.kill()));
  console.table(
    busy.map(({ seed, score, seconds }, index) => ({
      seed,
      free: free[index].score,
      busy: score,
      'times worse': Number((score / free[index].score).toFixed(2)),
      seconds: Number(seconds.toFixed(2)),
    })),
  );
}
