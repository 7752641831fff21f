// The solver's quality, its speed, or the worth of its parts. docs/solver.md lists the options.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { cliScript } from '../../test/support/paths';
import { printBusyCore } from './busyCore';
import { printLittleWork } from './littleWork';
import { printQuality } from './quality';
import { solveSeeds } from './solveSeeds';
import { printSpeed } from './speed';
import { printWorth } from './worth';

const text = (fallback?) => ({ type: 'string', default: fallback }) as const;
const { values } = parseArgs({
  options: {
    seeds: text('100-199'),
    time: text('3'),
    threads: text('1'),
    baseline: text(join(__dirname, 'baseline.json')),
    cli: text(cliScript),
    busy: text(),
    jobs: text(),
    save: text(),
    size: text(),
    stop: text(),
    without: text(),
    improve: { type: 'boolean' },
    'little-work': { type: 'boolean' },
    speed: { type: 'boolean' },
  },
});

function parseSeeds(list) {
  const seeds = list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  if (seeds.length === 0) throw new Error('--seeds takes ranges such as 100-199 or 1,5-9.');
  return seeds;
}

const scoresOf = (results, key) => Object.fromEntries(results.map((result) => [result.seed, result[key]]));

async function measureQuality() {
  const [seconds, threads] = [Number(values.time), Number(values.threads)];
  const jobs = Number(values.jobs ?? Math.max(1, Math.floor(availableParallelism() / threads)));
  const [D, N, E] = values.size?.split(',').map(Number) ?? [];
  const { cli, improve } = values;
  const options = { cli, seconds, threads, jobs, improve, size: { D, N, E }, stopAfter: Number(values.stop ?? 0) };
  const results = await solveSeeds(seeds, options);
  // The peers and the baseline know only the contest's own inputs.
  if (values.size) console.table(results, ['seed', 'score', 'shortfallCost']);
  else if (improve) printQuality(results, { seconds, threads, scores: scoresOf(results, 'firstScore') });
  else printQuality(results, JSON.parse(readFileSync(values.baseline, 'utf8')));
  const late = results.filter((result) => result.seconds > seconds).length;
  const slowest = Math.max(...results.map((result) => result.seconds));
  console.log(`${late} late; the slowest took ${slowest.toFixed(2)} s.`);
  if (!values.save) return;
  writeFileSync(values.save, `${JSON.stringify({ seconds, threads, scores: scoresOf(results, 'score') }, null, 2)}\n`);
}

const seeds = parseSeeds(values.seeds);
if (values.speed) printSpeed();
else if (values['little-work']) printLittleWork(seeds);
else if (values.busy) void printBusyCore(seeds, Number(values.busy), { cli: values.cli, seconds: Number(values.time) });
else if (values.without) void printWorth(values.without.split(','), seeds);
else void measureQuality();
