import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pMap from 'p-map';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { meanFreeArea } from '../../src/core/problem';
import { reportOutput } from '../../src/core/report/output';

function solveWithCli(input, { cli, seconds, iterations, threads, stopAfter }, more = []) {
  const start = performance.now();
  return new Promise((resolve, reject) => {
    const limit = iterations ? ['--iterations', `${iterations}`, '--seed', '1'] : ['--time', `${seconds}`];
    const args = [cli, 'solve', ...limit, '--threads', `${threads}`, ...more];
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (error, output) => {
      clearTimeout(timer);
      if (error) reject(error);
      else resolve({ output, seconds: (performance.now() - start) / 1000 });
    });
    const timer = stopAfter && setTimeout(() => child.kill('SIGINT'), 1000 * stopAfter);
    child.stdin.end(input);
  });
}

async function improveWithCli(input, options) {
  const first = await solveWithCli(input, options);
  const folder = mkdtempSync(join(tmpdir(), 'event-hall-bench-'));
  try {
    writeFileSync(join(folder, 'first.txt'), first.output);
    return { ...(await solveWithCli(input, options, ['--from', join(folder, 'first.txt')])), first: first.output };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Generates and solves each seed as a contest would, in `jobs` processes at once. */
export async function solveSeeds(seeds, options) {
  const cases = seeds.map((seed) => ({ seed, problem: generate(BigInt(seed), options.size) }));
  const solve = options.improve ? improveWithCli : solveWithCli;
  const runs = await pMap(cases, ({ problem }) => solve(formatProblem(problem), options), {
    concurrency: options.jobs,
  });
  // Scored afterwards, so that scoring takes no time from a running solver.
  return cases.map(({ seed, problem }, index) => {
    const { output, seconds, first } = runs[index];
    const { valid, score, shortfallCost } = reportOutput(problem, output);
    if (!valid) throw new Error(`The answer to seed ${seed} is invalid.`);
    const firstScore = first && reportOutput(problem, first).score;
    return { seed, score, shortfallCost, firstScore, seconds, freeArea: meanFreeArea(problem) };
  });
}
