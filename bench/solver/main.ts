// The solver's quality, or with `--speed` its moves a second. docs/solver.md lists the options.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { printQuality } from './quality';
import { solveSeeds } from './solveSeeds';
import { printSpeed } from './speed';

const text = (fallback?) => ({ type: 'string', default: fallback }) as const;
const { values } = parseArgs({
  options: {
    seeds: text('100-199'),
    time: text('3'),
    threads: text('1'),
    baseline: text(join(__dirname, 'baseline.json')),
    jobs: text(),
    save: text(),
    speed: { type: 'boolean' },
  },
});

async function measureQuality() {
  const [first, last = first] = values.seeds.split('-').map(Number);
  const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  if (seeds.length === 0) throw new Error('--seeds takes a range such as 100-199.');
  const baseline = JSON.parse(readFileSync(values.baseline, 'utf8'));
  const [seconds, threads] = [Number(values.time), Number(values.threads)];
  const jobs = Number(values.jobs ?? Math.max(1, Math.floor(availableParallelism() / threads)));
  const results = await solveSeeds(seeds, seconds, threads, jobs);
  printQuality(results, baseline);
  const late = results.filter((result) => result.seconds > seconds).length;
  const slowest = Math.max(...results.map((result) => result.seconds));
  console.log(`${late} late; the slowest took ${slowest.toFixed(2)} s.`);
  if (!values.save) return;
  const scores = Object.fromEntries(results.map(({ seed, score }) => [seed, score]));
  writeFileSync(values.save, `${JSON.stringify({ seconds, threads, scores }, null, 2)}\n`);
}

if (values.speed) printSpeed();
else void measureQuality();
