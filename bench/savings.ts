// How long savings take on answers in which nearly everything moves, and how much Tidy saves on them.
import { buildSync } from 'esbuild';
import { runInThisContext } from 'node:vm';
import { generate } from '../src/core/generator/generate';
import { inSlices } from '../src/core/slices';
import { SIMPLE_ANSWERS } from '../test/unit/core/savings/simpleAnswers';

// Bundled, as users get it. Loaded file by file through tsx, the same code takes about a quarter longer.
const [bundle] = buildSync({
  entryPoints: [require.resolve('../src/core/savings/savings')],
  bundle: true,
  globalName: 'savings',
  write: false,
}).outputFiles;
const { savingsOf, tidy } = runInThisContext(`${bundle.text}; savings`);

const SIZES = [
  { D: 50, N: 50, budgets: { day: 100, tidy: 2000 } },
  { D: 250, N: 100, budgets: { day: Infinity, tidy: 30_000 } },
];
const CANCEL_BUDGET_MS = 100;
const ANSWERS = ['rows', 'new strips each day', 'treemap'];

/** In slices, as the editor runs it. The longest wait between two slices is also the longest delay of Cancel. */
async function timed(work) {
  const start = performance.now();
  let [last, stall] = [start, 0];
  const result = await inSlices(work, () => {
    [stall, last] = [Math.max(stall, performance.now() - last), performance.now()];
    return false;
  });
  return { result, ms: Math.round(performance.now() - start), stall: Math.round(stall) };
}

async function main() {
  const table = {};
  for (const { D, N, budgets } of SIZES) {
    const problem = generate(0n, { D, N });
    for (const name of ANSWERS) {
      const plan = SIMPLE_ANSWERS[name](problem);
      // The first of these runs before the code is warm, as in a new preview.
      let day = 0;
      for (let each = 1; each < 50; each++) day = Math.max(day, (await timed(savingsOf(problem, plan, each))).ms);
      const { result, ms, stall } = await timed(tidy(problem, plan));
      table[`${D} × ${N}, ${name}`] = {
        'slowest day (ms)': day,
        'tidy (ms)': ms,
        'longest slice (ms)': stall,
        savings: result.savings.length,
        'saved (%)': Math.round(100 - (100 * result.after) / result.before),
      };
      if (day > budgets.day || ms > budgets.tidy || stall > CANCEL_BUDGET_MS) process.exitCode = 1;
    }
  }
  console.table(table);
  if (process.exitCode)
    console.error('Over budget: 100 ms for a day or a slice, 2 s for a tidy, and 30 s at ten times the size.');
}

void main();
