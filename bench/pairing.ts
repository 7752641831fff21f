// How long an output without a telling name takes to find its input among 5,000, in the real editor, and how long the
// extension host stalls meanwhile. The time runs from the document's opening to its first diagnostic.
import { formatPlan, formatProblem } from '../src/core/text/format';
import { generate } from '../src/core/generator/generate';
import { WEAK_PLANS } from '../test/support/pairingCases';
import { startEditor } from '../test/support/startEditor';

const INPUTS = 5000;
const OUTPUTS = 11;
const BUDGET_MS = { first: 1000, later: 50, stall: 100 };
const SETS = { contest: {}, 'one-size': { D: 25, N: 25 } };

const inputName = (seed: number) => `data/in/${String(seed).padStart(4, '0')}.txt`;
const seedOf = (output: number) => 17 + 443 * output;
const outputName = (output: number) => `${String.fromCharCode(97 + output)}.txt`;

function filesOf(options) {
  const files = { 'notes.txt': 'This wakes the extension.\n' };
  for (let seed = 0; seed < INPUTS; seed++) files[inputName(seed)] = formatProblem(generate(BigInt(seed), options));
  for (let output = 0; output < OUTPUTS; output++) {
    const plan = WEAK_PLANS.stripsInProportion(generate(BigInt(seedOf(output)), options));
    // A short room, so that there is a diagnostic to wait for.
    plan[0].at(-1).right = 500;
    files[outputName(output)] = formatPlan(plan);
  }
  return files;
}

async function timePairing({ workspace, languages, commands, Uri }, path: string) {
  const uri = Uri.file(path);
  let opened;
  const listener = workspace.onDidOpenTextDocument(() => (opened ??= performance.now()));
  await workspace.openTextDocument(uri);
  listener.dispose();
  let stall = 0;
  for (let last = opened; languages.getDiagnostics(uri).length === 0 && last - opened < 20_000;) {
    await new Promise((resolve) => setTimeout(resolve, 1));
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  }
  const time = performance.now() - opened;
  await new Promise((resolve) => setTimeout(resolve, 250));
  const lenses = await commands.executeCommand('vscode.executeCodeLensProvider', uri);
  return { time, stall, lens: lenses[0]?.command.title ?? '' };
}

async function measure(name: string) {
  const editor = await startEditor({ files: filesOf(SETS[name]) });
  try {
    await editor.open('notes.txt');
    // The window's own start-up would otherwise compete for the cores.
    await editor.page.waitForTimeout(3000);
    const results = [];
    for (let output = 0; output < OUTPUTS; output++) {
      results.push(await editor.api(timePairing, editor.path(outputName(output))));
    }
    const found = results.filter(({ lens }, output) => lens.includes(inputName(seedOf(output)))).length;
    const [first, ...rest] = results.map(({ time }) => Math.round(time));
    const later = rest.sort((a, b) => a - b)[rest.length >> 1];
    const stall = Math.round(Math.max(...results.map((result) => result.stall)));
    console.log(
      `${name}: first ${first} ms, later ${later} ms (median; at most ${rest.at(-1)}), longest stall ${stall} ms, ` +
        `${found} of ${OUTPUTS} found their own`,
    );
    return found === OUTPUTS && first < BUDGET_MS.first && later < BUDGET_MS.later && stall < BUDGET_MS.stall;
  } finally {
    await editor.close();
  }
}

async function main() {
  const named = process.argv.slice(2);
  for (const name of named.length ? named : Object.keys(SETS)) if (!(await measure(name))) process.exitCode = 1;
}

main();
