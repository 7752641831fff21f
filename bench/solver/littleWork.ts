// How good the solver is with little work, and the processor time that the work takes in a warm process.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../src/core/generator/generate';
import { meanFreeArea } from '../../src/core/problem';
import { moveBudget } from '../../src/solver/budget';
import { solve } from '../../src/solver/solve';
import { newKernel } from '../../src/threads/runJob';
import { root } from '../../test/support/paths';
import { leadOf, leastLeads } from './quality';

/** The least lead, and the least lead on one case, that each amount of work must give on seeds 100 to 199. */
const MARKS = [
  { work: 30_000, lead: 0.85, worst: 0.33 },
  { work: 100_000, lead: 1.08, worst: 0.5 },
  { work: 1_000_000, lead: 1.33, worst: 0.82 },
];

export function printLittleWork(seeds: number[]) {
  const kernel = newKernel(readFileSync(join(root, 'dist/kernel.wasm')));
  const cases = seeds.map((seed) => ({ seed, problem: generate(BigInt(seed)) }));
  const solveAll = (work: number) =>
    cases.map(({ seed, problem }) => {
      const budget = moveBudget(work);
      const { score } = solve({ problem, kernel, budget, seed: 1, isStopped: () => false, onBetter() {} });
      return { seed, score, freeArea: meanFreeArea(problem) };
    });
  // This warms the compiler up.
  solveAll(MARKS[0].work);

  const table = {};
  for (const mark of MARKS) {
    const before = process.cpuUsage();
    const results = solveAll(mark.work);
    const { user, system } = process.cpuUsage(before);
    const [lead, [worst]] = [leadOf(results), leastLeads(results)];
    const isMet = lead >= mark.lead && worst.lead >= mark.worst;
    if (!isMet) process.exitCode = 1;
    table[mark.work] = {
      'ms a case': Math.round((user + system) / 1000 / cases.length),
      lead: lead.toFixed(3),
      worst: `${worst.lead.toFixed(2)} on seed ${worst.seed}`,
      mark: `${mark.lead}; ${mark.worst}${isMet ? '' : ' MISSED'}`,
    };
  }
  console.table(table);
}
