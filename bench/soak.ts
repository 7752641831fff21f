// A long solve on many threads in Chromium. `npm run bench -- soak [--threads N] [--seconds S] [--seed N]`, on Linux.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { generate } from '../src/core/generator/generate';
import { openBrowser } from '../test/support/browser';
import { solveInPage } from '../test/support/solveInPage';

const PERIODS = 5;
const SAMPLE_MS = 250;

const text = (fallback) => ({ type: 'string', default: fallback }) as const;
const { values } = parseArgs({ options: { threads: text('16'), seconds: text('300'), seed: text('0') } });
const [threads, seconds] = [Number(values.threads), Number(values.seconds)];

const megabytesOf = (pid) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024;

async function main() {
  const { browser, page } = await openBrowser();
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const pages = processInfo.filter(({ type }) => type === 'renderer');
  const memory = () => Math.round(Math.max(...pages.map(({ id }) => megabytesOf(id))));
  console.log(`${threads} threads for ${seconds} s. The blank page takes ${memory()} MB.`);

  const peaks = Array(PERIODS).fill(0);
  const began = performance.now();
  const timer = setInterval(() => {
    const period = Math.min(PERIODS - 1, Math.floor((PERIODS * (performance.now() - began)) / 1000 / seconds));
    peaks[period] = Math.max(peaks[period], memory());
  }, SAMPLE_MS);
  try {
    const { score, troubles } = await solveInPage(page, { problem: generate(BigInt(values.seed)), threads, seconds });
    console.log(
      `Score ${score}. Peak memory ${Math.max(...peaks)} MB; in each ${seconds / PERIODS} s: ${peaks.join(', ')}.`,
    );
    // The solver's warning of little work is no trouble here: the threads share the cores on purpose.
    const lasted = (performance.now() - began) / 1000;
    if (score > 1 && lasted < seconds / 2) troubles.push(`It ended after only ${lasted.toFixed(0)} s.`);
    for (const trouble of troubles) console.error(trouble);
    if (troubles.length > 0) process.exitCode = 1;
  } finally {
    clearInterval(timer);
    await browser.close();
  }
}

void main();
