// Renews the reference after a change of the solver: its name, and the factors of the estimated place.
// `npm run bench -- place [--minutes M] [--jobs N]`. Stopped early, it fits on what it has; run again, it goes on.
// Earlier solvers keep their factors. Delete by hand only those of a solver that was never released.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import pMap from 'p-map';
import FORMAT from '../../.oxfmtrc.json';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { reportOutput } from '../../src/core/report/output';
import { REFERENCE } from '../../src/runs/rating/place';
import { root } from '../../test/support/paths';
import { nameOfSolver, solveAsReference } from '../../test/support/reference';
import { BANDS, fitFactors, samplesOf, seedsByTurns, tryOnPeers } from './fit';

const SCORES_PATH = join(root, 'bench/place/referenceScores.json');
const REFERENCE_PATH = join(root, 'src/runs/rating/reference.json');

async function writeJson(path: string, value: unknown) {
  const { format } = await import('oxfmt');
  writeFileSync(path, (await format(path, JSON.stringify(value, undefined, 2), FORMAT)).code);
}

async function main() {
  const { values } = parseArgs({ options: { minutes: { type: 'string' }, jobs: { type: 'string' } } });
  const deadline = Date.now() + 60_000 * Number(values.minutes ?? Infinity);
  const solver = await nameOfSolver();
  const kept = existsSync(SCORES_PATH) ? JSON.parse(readFileSync(SCORES_PATH, 'utf8')) : undefined;
  const scores: (number | null)[] = kept?.solver === solver ? kept.scores : BANDS.map(() => null);
  console.log(`The solver is ${solver}. ${scores.filter((score) => !score).length} inputs are left to solve.`);

  const solve = async (seed: number) => {
    if (scores[seed] || Date.now() > deadline) return;
    const problem = generate(BigInt(seed));
    const { valid, score } = reportOutput(problem, await solveAsReference(formatProblem(problem)));
    if (!valid) throw new Error(`The answer to seed ${seed} is invalid.`);
    scores[seed] = score;
    await writeJson(SCORES_PATH, { solver, scores });
  };
  await pMap(seedsByTurns(), solve, { concurrency: Number(values.jobs ?? availableParallelism()) });
  await writeJson(SCORES_PATH, { solver, scores });

  const samples = samplesOf(scores);
  const factors = fitFactors(samples);
  await writeJson(REFERENCE_PATH, { ...REFERENCE, solver, factors: { ...REFERENCE.factors, [solver]: factors } });
  console.log(`Factors from ${samples.length} inputs: ${factors.join(', ')}. They place the peers thus:`);
  console.table(tryOnPeers(samples));
}

void main();
