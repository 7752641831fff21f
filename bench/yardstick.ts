// The best known answer in the real editor: how soon an edited input has a new layout, and what refining costs the editor.
import { setTimeout as sleep } from 'node:timers/promises';
import { generate } from '../src/core/generator/generate';
import { formatProblem } from '../src/core/text/format';
import type { Editor } from '../test/support/editor';
import { longestStall } from '../test/support/longestStall';
import { PreviewPage } from '../test/support/preview';
import { startEditor } from '../test/support/startEditor';

const BUDGET_MS = 500;
const EDITS = 7;
const SETTLE_MS = 3000;
/** Long enough for the refining to be under way, so that each edit has to stop it. */
const BETWEEN_EDITS_MS = 1000;
const SIZES = [
  { D: 5, N: 5 },
  { D: 25, N: 25 },
  { D: 50, N: 50 },
];

/** Runs in the page. Gives the time of the first frame in which the rooms differ from now. */
function nextLayout(body: HTMLElement) {
  const outlines = () => [...body.querySelectorAll('.hall .room')].map((room) => room.getAttribute('d')).join();
  const before = outlines();
  globalThis.redrawn = new Promise((resolve) => {
    const check = () => (outlines() && outlines() !== before ? resolve(Date.now()) : requestAnimationFrame(check));
    check();
  });
}

/** Makes the largest booking of day 0 smaller. Gives the time of the edit. */
const editBooking = (editor: Editor) =>
  editor.api(async ({ window, Position }) => {
    const [text] = window.visibleTextEditors;
    const { document } = text;
    const range = document.getWordRangeAtPosition(new Position(1, document.lineAt(1).text.length));
    const time = Date.now();
    await text.edit((edit) => edit.replace(range, String(Math.floor(0.9 * Number(document.getText(range))))));
    return time;
  });

async function measure(editor: Editor, size: { D: number; N: number }) {
  const name = `${size.D}.in`;
  editor.write({ [name]: formatProblem(generate(1n, size)) });
  await editor.open(name);
  await editor.command('eventHall.showPreview', { file: name }, { preserveFocus: true });
  const preview = new PreviewPage(editor.page, editor.webview());
  await preview.showsRooms(size.N);
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    await sleep(BETWEEN_EDITS_MS);
    await preview.find('body').evaluate(nextLayout);
    const editedAt = await editBooking(editor);
    times.push((await preview.find('body').evaluate(() => globalThis.redrawn)) - editedAt);
  }
  await sleep(BETWEEN_EDITS_MS);
  const stall = await longestStall(editor);
  await editor.reset();
  return { times: times.sort((a, b) => a - b), stall };
}

async function main() {
  const editor = await startEditor();
  try {
    // The window's own start-up would otherwise be counted as ours.
    await sleep(SETTLE_MS);
    console.log(`Longest stall of the extension host while idle: ${await longestStall(editor)} ms`);
    for (const size of SIZES) {
      const { times, stall } = await measure(editor, size);
      const median = times[EDITS >> 1];
      console.log(
        `${size.D} × ${size.N}: from an edit to the new layout, median ${median} ms, slowest ${times.at(-1)} ms ` +
          `(budget ${BUDGET_MS} ms); longest stall while refining ${stall} ms`,
      );
      if (median >= BUDGET_MS) process.exitCode = 1;
    }
  } finally {
    await editor.close();
  }
}

void main();
