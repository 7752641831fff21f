// How long the timeline takes to appear, and to follow a key, in a real browser on the page that `vis` writes.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { generate } from '../src/core/generator/generate';
import { formatPlan, formatProblem } from '../src/core/text/format';
import { barsOf } from '../src/core/timeline/bars';
import { openBrowser } from '../test/support/browser';
import { cliScript, temporaryFolder, writeFiles } from '../test/support/paths';
import { SIMPLE_ANSWERS } from '../test/unit/core/savings/simpleAnswers';

const SIZES = [
  { D: 50, N: 50, budgets: { open: 250, key: 50 } },
  { D: 250, N: 100, budgets: { open: 1000, key: 100 } },
];
/** In these nearly every partition stands for one day, so they have the most bars. */
const ANSWERS = ['rows', 'fixed strips', 'treemap'];

/** Runs in the page. Each time lasts until the second frame after, by when the first is on the screen. */
async function timeInPage() {
  const timed = async (act) => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    act();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    return performance.now() - start;
  };
  const tab = [...document.querySelectorAll<HTMLElement>('.tabs button')].find((each) => each.innerText === 'Timeline');
  const open = await timed(() => tab.click());
  if (!document.querySelector('.added-bars')) throw new Error('The timeline was not drawn.');
  const keys = [];
  for (let turn = 0; turn < 20; turn++) {
    const event = { key: turn % 2 ? 'ArrowRight' : 'ArrowDown', bubbles: true, cancelable: true };
    keys.push(
      await timed(() => document.querySelector('.timeline-space').dispatchEvent(new KeyboardEvent('keydown', event))),
    );
  }
  if (!document.querySelector('.timeline-pointed')) throw new Error('No bar was chosen.');
  return { open, key: keys.sort((a, b) => a - b)[keys.length / 2] };
}

async function main() {
  const folder = temporaryFolder();
  const { browser, page } = await openBrowser({ viewport: { width: 500, height: 600 } });
  const table = {};
  try {
    for (const { D, N, budgets } of SIZES) {
      const problem = generate(0n, { D, N });
      for (const name of ANSWERS) {
        const plan = SIMPLE_ANSWERS[name](problem);
        writeFiles(folder, { 'in.txt': formatProblem(problem), 'out.txt': formatPlan(plan) });
        const vis = [cliScript, 'vis', 'in.txt', 'out.txt', '-o', 'page.html', '--day', '0'];
        execFileSync(process.execPath, vis, { cwd: folder, stdio: 'ignore' });
        await page.goto(pathToFileURL(join(folder, 'page.html')).href);
        await page.locator('.hall').waitFor();
        const { open, key } = await page.evaluate(timeInPage);
        table[`${D} × ${N}, ${name}`] = {
          bars: barsOf(plan, problem.hallSize).length,
          'to appear (ms)': Math.round(open),
          'a key, median (ms)': Math.round(key),
        };
        if (open > budgets.open || key > budgets.key) process.exitCode = 1;
      }
    }
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
  console.table(table);
  if (process.exitCode) console.error('Over budget:', SIZES);
}

void main();
