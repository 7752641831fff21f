// How long VS Code takes to load and activate the extension, by its own clock, and whether that loads the solver.
import { buildSync } from 'esbuild';
import { root } from '../test/support/paths';
import { TIGHT_INPUT } from '../test/support/solveCases';
import { startEditor } from '../test/support/startEditor';

const BUDGET_MS = 50;
const ROUNDS = Number(process.argv[2] ?? 5);

function solverModulesInBundle() {
  const entryPoints = ['src/extension/extension.ts'];
  // The features are followed too, which only makes the check stricter.
  const options = { absWorkingDir: root, entryPoints, bundle: true, external: ['vscode'], write: false };
  const { metafile } = buildSync({ ...options, platform: 'node', metafile: true });
  return Object.keys(metafile.inputs).filter((path) => path.startsWith('src/solver/'));
}

/** Each round is a new extension host, woken by opening a contest input. */
async function activationTimes() {
  const editor = await startEditor({ files: { 'in/0000.txt': TIGHT_INPUT } });
  try {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      if (round > 0) await editor.reload();
      // The window's own start-up would otherwise compete for the cores.
      await editor.page.waitForTimeout(1500);
      await editor.open('in/0000.txt');
      await editor.page.locator('.editor-actions [aria-label^="Solve Event Hall"]').waitFor();
      await editor.command('workbench.action.showRuntimeExtensions');
      const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Event Hall' });
      times.push(Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())[1]));
      await editor.reset();
    }
    return times;
  } finally {
    await editor.close();
  }
}

activationTimes().then((times) => {
  const median = [...times].sort((a, b) => a - b)[times.length >> 1];
  const solverModules = solverModulesInBundle();
  console.log(`Activation: median ${median} ms of ${times.join(', ')} (budget ${BUDGET_MS} ms)`);
  console.log(`Solver modules in the extension's bundle: ${solverModules.join(', ') || 'none'}`);
  process.exitCode = median < BUDGET_MS && solverModules.length === 0 ? 0 : 1;
});
