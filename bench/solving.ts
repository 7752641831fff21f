// What a solve costs besides its search: the CLI's start and wall time, stalls of the extension host, and the delay of Cancel.
import { spawnSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatProblem } from '../src/core/text/format';
import { generate } from '../src/core/generator/generate';
import type { Editor } from '../test/support/editor';
import { longestStall } from '../test/support/longestStall';
import { cliScript } from '../test/support/paths';
import { startEditor } from '../test/support/startEditor';

const ROUNDS = 3;
const STARTS = 11;
const SETTLE_MS = 3000;
const CANCEL_BUDGET_MS = 200;
const LARGEST_INPUT = formatProblem(generate(0n, { D: 50, N: 50 }));

function wallTime(...args: string[]) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, { input: LARGEST_INPUT });
  if (status !== 0) throw new Error(`The process ended with code ${status}.`);
  return Math.round(performance.now() - start);
}

const medianTime = (...args: string[]) =>
  Array.from({ length: STARTS }, () => wallTime(...args)).sort((a, b) => a - b)[STARTS >> 1];

/** Solves the open input, and cancels after a while. */
async function solveAndCancel(editor: Editor) {
  const solving = editor.command('eventHall.solve');
  const cancel = editor.notification('best score').getByRole('button', { name: 'Cancel' });
  await cancel.hover();
  const stall = await longestStall(editor);
  await cancel.hover();
  await editor.page.mouse.down();
  const start = performance.now();
  const clicking = editor.page.mouse.up();
  while (!existsSync(editor.path('out.txt')) && performance.now() - start < 10_000) await sleep(2);
  const delay = Math.round(performance.now() - start);
  await Promise.all([clicking, solving]);
  return { stall, delay };
}

async function main() {
  console.log(`Node alone: gone after ${medianTime('-e', '')} ms`);
  console.log(`A solve's start, with no search: gone after ${medianTime(cliScript, 'solve', '--iterations', '0')} ms`);
  for (const seconds of ['0.3', '3']) {
    console.log(`solve --time ${seconds}: gone after ${wallTime(cliScript, 'solve', '--time', seconds)} ms`);
  }

  const editor = await startEditor({
    files: { 'in.txt': LARGEST_INPUT },
    settings: { 'eventHall.timeLimit': 60, 'eventHall.previewOnSolve': false },
  });
  try {
    // The window's own start-up would otherwise be counted as ours.
    await editor.open('in.txt');
    await sleep(SETTLE_MS);
    console.log(`Longest stall of the extension host while idle: ${await longestStall(editor)} ms`);
    const rounds = [];
    for (let round = 0; round < ROUNDS; round++) {
      await editor.open('in.txt');
      rounds.push(await solveAndCancel(editor));
      await editor.reset();
      rmSync(editor.path('out.txt'));
    }
    const list = (key: string) => rounds.map((round) => round[key]).join(', ');
    console.log(`Longest stall of the extension host while solving: ${list('stall')} ms`);
    console.log(`From a click on Cancel to the answer on disk: ${list('delay')} ms (budget ${CANCEL_BUDGET_MS} ms)`);
  } finally {
    await editor.close();
  }
}

void main();
