// How long the preview takes to change day, in a real browser, on the page that `vis` writes: it is the same code.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatPlan, formatProblem } from '../src/core/text/format';
import { generate } from '../src/core/generator/generate';
import { openBrowser } from '../test/support/browser';
import { PreviewPage } from '../test/support/preview';
import { cliScript, temporaryFolder, writeFiles } from '../test/support/paths';

const TARGET_MS = 16;
const CHANGES = 48;
/** What a window of 1366 × 700 leaves to a panel. */
const HEIGHT = 600;
const CASES = [
  { name: '50 × 50, beside the text', D: 50, N: 50, width: 500, judged: true },
  { name: '50 × 50, full width', D: 50, N: 50, width: 1310, judged: true },
  { name: '50 × 50, with yesterday', D: 50, N: 50, width: 500, judged: true, yesterday: true },
  { name: '50 × 50, everything moves', D: 50, N: 50, width: 500, judged: true, weak: true },
  { name: '250 × 100, full width', D: 250, N: 100, width: 1310, judged: false },
];

/** A beginner's answer, which has the longest bills: nearly every partition moves, and many rooms are short. */
const stripes = ({ hallSize, areas }) =>
  areas.map((day) => {
    let bottom = 0;
    return day.map((area) => {
      const top = bottom;
      bottom += Math.max(1, Math.floor(area / hallSize));
      return { top, left: 0, bottom, right: hallSize };
    });
  });

/** Runs in the page. Times each arrow key from the start of a frame until script, style, layout and paint are done. */
async function timeChanges(changes: number) {
  const times = [];
  for (let day = 1; day <= changes; day++) {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    document.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage('after the frame');
    });
    times.push(performance.now() - start);
    if (document.querySelector('.day-name').textContent !== `Day ${day}`) throw new Error('The day did not change.');
    if (!document.querySelector('.bill ol').ariaLabel.endsWith(` ${day}`)) throw new Error('The bill did not change.');
    await new Promise(requestAnimationFrame);
  }
  return times.sort((a, b) => a - b);
}

/** The milliseconds that the page's main thread has been busy. */
async function busyTime(session) {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
}

async function main() {
  const folder = temporaryFolder();
  const cli = (...args) => execFileSync(process.execPath, [cliScript, ...args], { cwd: folder, stdio: 'ignore' });
  const { browser, page } = await openBrowser();
  try {
    for (const { name, D, N, width, judged, weak, yesterday } of CASES) {
      const problem = generate(0n, { D, N });
      writeFiles(folder, { 'in.txt': formatProblem(problem) });
      if (weak) writeFiles(folder, { 'out.txt': formatPlan(stripes(problem)) });
      else cli('solve', 'in.txt', '-o', 'out.txt', '--time', '0.5');
      cli('vis', 'in.txt', 'out.txt', '-o', `${D}.html`, '--day', '0');
      await page.setViewportSize({ width, height: HEIGHT });
      await page.goto(pathToFileURL(join(folder, `${D}.html`)).href);
      await page.locator('.hall .room').first().waitFor({ state: 'attached' });
      if (yesterday) await new PreviewPage(page, page).choose('Yesterday');
      const session = await page.context().newCDPSession(page);
      await session.send('Performance.enable');
      const before = await busyTime(session);
      const times = await page.evaluate(timeChanges, CHANGES);
      const whole = ((await busyTime(session)) - before) / CHANGES;
      const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * (CHANGES - 1))]);
      console.log(
        `${name}: median ${median.toFixed(1)} ms, 95% ${slow.toFixed(1)} ms; all work, mean ${whole.toFixed(1)} ms`,
      );
      if (judged && slow >= TARGET_MS) {
        console.error(`That misses the target of ${TARGET_MS} ms.`);
        process.exitCode = 1;
      }
    }
  } finally {
    await browser.close();
    rmSync(folder, { recursive: true });
  }
}

void main();
