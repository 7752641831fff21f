// `npm run test:platforms` runs the tests on the other systems and editors that Linux can host.
// `npm run test:platforms -- PATH…` runs only the tests in those files or folders, each where it would run.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installEditor } from './installEditor.mjs';
import { installWindowsNode } from './installWine.mjs';
import { root } from './shell.mjs';
import {
  BUILD,
  countTests,
  HOST_TESTS,
  MOCHA,
  MOCHA_WITH_EDITOR,
  packageOnce,
  runStep,
  runSteps,
  testFilesIn,
} from './testSteps.mjs';

const { values, positionals } = parseArgs({
  options: { grep: { type: 'string', short: 'g' } },
  allowPositionals: true,
});
const grep = values.grep ? ['--grep', values.grep] : [];

/** tsx cannot run under Wine, so `test/support/transpiled.cjs` loads what this wrote. */
async function transpile() {
  const outdir = join(root, '.vscode-test/transpiled');
  const sourcesIn = (folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /(?<!\.d)\.tsx?$/.test(name))
      .map((name) => join(root, folder, name));
  rmSync(outdir, { recursive: true, force: true });
  const { build } = await import('esbuild');
  await build({
    entryPoints: ['src', 'test', 'bench'].flatMap(sourcesIn),
    outdir,
    outbase: root,
    format: 'cjs',
    platform: 'node',
    supported: { 'dynamic-import': false },
    sourcemap: 'inline',
    // The code is loaded from its source's place, which is two folders higher.
    sourceRoot: '.vscode-test/transpiled/',
    sourcesContent: false,
    logLevel: 'error',
  });
}

async function installEditorAndBrowser(editor) {
  (await import('./installBrowser.mjs')).installBrowser();
  installEditor(editor);
}

/** For each folder of `test/`, longest first: installs what its tests need, and returns the step that runs them. */
const PARTS = {
  async unit(files) {
    await transpile();
    const options = ['--no-config', '--fail-zero', '--timeout=120000', '--slow=10000', '--exit', ...grep];
    const support = ['--require=./test/support/transpiled.cjs', '--reporter=test/support/reporter.cjs'];
    const args = [MOCHA, ...options, ...support, ...files];
    return { title: 'test/unit under Wine', ...installWindowsNode(), args, needsFiles: true };
  },
  async editor(files) {
    await installEditorAndBrowser('oldest');
    const env = { EVENT_HALL_EDITOR: 'oldest' };
    return { title: 'test/editor on VS Code 1.82', args: [...HOST_TESTS, ...files], env };
  },
  async platforms(files) {
    await installEditorAndBrowser('windows');
    installWindowsNode();
    for (const editor of ['oldest', 'newest']) installEditor(editor);
    return { title: 'test/platforms', args: [...MOCHA_WITH_EDITOR, ...grep, ...files] };
  },
  async web(files) {
    await installEditorAndBrowser('newest');
    return { title: 'test/web', args: [...MOCHA_WITH_EDITOR, ...grep, ...files] };
  },
};

await countTests(async () => {
  if (process.platform !== 'linux') throw new Error('These tests need Linux.');
  const everything = positionals.length === 0;
  const paths = everything ? Object.keys(PARTS).map((part) => join(root, 'test', part)) : positionals;
  const files = testFilesIn(...paths);
  if (!(await (everything ? packageOnce() : runStep(BUILD)))) return;

  const steps = [];
  for (const [part, prepare] of Object.entries(PARTS)) {
    const own = files.filter((file) => file.startsWith(`test/${part}/`));
    if (own.length) steps.push(await prepare(own));
  }
  if (steps.length === 0) throw new Error(`No tests to run in ${paths.join(', ')}.`);
  await runSteps(steps);
});
