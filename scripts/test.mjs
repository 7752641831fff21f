// `npm test` runs every check. `npm test -- PATH…` runs only the tests in those files or folders.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { installDependencies, node, root, vsixPath } from './shell.mjs';

const { values, positionals } = parseArgs({ options: { desktop: { type: 'boolean' } }, allowPositionals: true });
const everything = !values.desktop && positionals.length === 0;
/** The server build, which the browser tests drive, is used on Linux only. */
const onDesktop = values.desktop || process.platform !== 'linux';

const TALLY = join(root, '.vscode-test/tally.jsonl');
const total = { passed: 0, failed: 0, skipped: 0 };

/** Runs Node and adds its tests to the total. A step that fails without a failing test counts as one failure. */
function step(title, args) {
  console.log(`\n── ${title}`);
  rmSync(TALLY, { force: true });
  const exitCode = node(args, { env: { ...process.env, EVENT_HALL_TALLY: TALLY } });
  const { passes = 0, failures = 0, pending = 0 } = existsSync(TALLY) ? JSON.parse(readFileSync(TALLY, 'utf8')) : {};
  total.passed += passes;
  total.skipped += pending;
  total.failed += failures || (exitCode === 0 ? 0 : 1);
  if (exitCode !== 0) console.error(`── ${title}: FAILED`);
  return exitCode === 0;
}

function testFilesIn(path) {
  if (!statSync(path).isDirectory()) return [relative(root, path)];
  const names = readdirSync(path, { recursive: true }).filter((name) => name.endsWith('.test.ts'));
  return names.sort().map((name) => relative(root, join(path, name)));
}

function checkSource() {
  step('Format', ['node_modules/prettier/bin/prettier.cjs', '--check', '--log-level=warn', '.']);
  step('ESLint', ['node_modules/eslint/bin/eslint.js', '--max-warnings=0', '.']);
  for (const project of ['.', 'src/core', 'src/solver', 'src/view']) {
    step(`tsc ${project}`, ['node_modules/typescript/bin/tsc', '--project', project]);
  }
}

/** Before the tests start, whose time limits a download would pass. */
async function installEditorAndBrowser() {
  (await import('./installBrowser.mjs')).installBrowser();
  (await import('./installEditor.mjs')).installEditor();
}

async function runTests() {
  const paths = positionals.length ? positionals : [join(root, values.desktop ? 'test/editor' : 'test')];
  const files = paths.flatMap((path) => testFilesIn(resolve(path)));
  if (files.length === 0) throw new Error(`No tests in ${paths.join(', ')}.`);
  const filesOf = (name) => files.filter((file) => file.split(sep)[1] === name);
  const suite = (name, args) => {
    if (filesOf(name).length) step(`test/${name}`, [...args, ...filesOf(name)]);
  };
  const mocha = 'node_modules/mocha/bin/mocha.js';
  suite('unit', [mocha]);
  suite('package', [mocha]);
  if (!onDesktop && ['editor', 'browser'].flatMap(filesOf).length) await installEditorAndBrowser();
  suite('editor', ['--require=tsx/cjs', 'test/support/runHostTests.ts', ...(onDesktop ? ['--desktop'] : [])]);
  if (onDesktop) console.log('\nThe tests in test/browser were not run: they need the server build, on Linux.');
  else suite('browser', [mocha, '--config=test/browser/.mocharc.json']);
}

try {
  installDependencies();
  mkdirSync(join(root, '.vscode-test'), { recursive: true });
  if (everything) {
    checkSource();
    process.env.EVENT_HALL_VSIX = vsixPath;
  }
  if (everything ? step('Package', ['scripts/package.mjs']) : step('Build', ['scripts/build.mjs'])) await runTests();
} catch (error) {
  console.error(error.message);
  total.failed++;
}
if (total.skipped) console.log(`\n${total.skipped} skipped`);
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed ? 1 : 0;
