// What a solve costs besides its search: the CLI's wall time, stalls of the extension host, and the delay of Cancel.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatProblem } from '../src/core/format';
import { generate } from '../src/core/generate';
import type { Editor } from '../test/support/editor';
import { cliScript } from '../test/support/paths';
import { startEditor } from '../test/support/startEditor';

const LARGEST_INPUT = formatProblem(generate(0n, { D: 50, N: 50 }));

function wallTime(seconds: number) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, [cliScript, 'solve', '--time', `${seconds}`], {
    input: LARGEST_INPUT,
  });
  if (status !== 0) throw new Error(`The solve ended with code ${status}.`);
  return Math.round(performance.now() - start);
}

/** The longest that the extension host could answer nothing, over two seconds. */
const longestStall = (editor: Editor) =>
  editor.api(async () => {
    const delays = process.getBuiltinModule('node:perf_hooks').monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await new Promise((resolve) => setTimeout(resolve, 2000));
    delays.disable();
    return Math.round(delays.max / 1e6);
  });

async function main() {
  for (const seconds of [0.3, 3]) console.log(`solve --time ${seconds}: gone after ${wallTime(seconds)} ms`);

  const editor = await startEditor({ files: { 'in.txt': LARGEST_INPUT }, settings: { 'eventHall.timeLimit': 60 } });
  try {
    await editor.open('in.txt');
    const solving = editor.command('eventHall.solve');
    const cancel = editor.notification('best score').getByRole('button', { name: 'Cancel' });
    await cancel.hover();
    console.log(`Longest stall of the extension host while solving: ${await longestStall(editor)} ms`);
    await cancel.hover();
    await editor.page.mouse.down();
    const start = performance.now();
    const clicking = editor.page.mouse.up();
    while (!existsSync(editor.path('out.txt')) && performance.now() - start < 10_000) await sleep(2);
    console.log(`From a click on Cancel to the answer on disk: ${Math.round(performance.now() - start)} ms`);
    await Promise.all([clicking, solving]);
  } finally {
    await editor.close();
  }
}

void main();
