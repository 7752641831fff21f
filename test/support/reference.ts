import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import pMap from 'p-map';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { REFERENCE } from '../../src/runs/rating/place';
import { cliScript } from './paths';

/** A loose, a tight and a middling input, which the solver treats differently. */
const SEEDS_IN_FULL = [0, 1, 3];
/** More kinds of input, with a hundredth of the work. */
const SEEDS_IN_BRIEF = [2, 4, 5, 6, 7, 8, 9, 10];

/** The answer that the reference's work gives for an input. */
export async function solveAsReference(input: string, iterations = REFERENCE.iterations) {
  const args = [cliScript, 'solve', '--threads', '1', '--seed', `${REFERENCE.seed}`, '--iterations', `${iterations}`];
  const solving = promisify(execFile)(process.execPath, args);
  solving.child.stdin.end(input);
  return (await solving).stdout;
}

/** A name for the built solver that changes when its seeded answers do. */
export async function nameOfSolver() {
  const work = [
    ...SEEDS_IN_FULL.map((seed) => [seed, REFERENCE.iterations]),
    ...SEEDS_IN_BRIEF.map((seed) => [seed, Math.round(REFERENCE.iterations / 100)]),
  ];
  const solve = ([seed, iterations]: number[]) => solveAsReference(formatProblem(generate(BigInt(seed))), iterations);
  const answers = await pMap(work, solve, { concurrency: 2 });
  return createHash('sha256')
    .update(JSON.stringify([work, REFERENCE.seed, answers]))
    .digest('hex')
    .slice(0, 8);
}
