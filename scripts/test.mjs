// `npm test` runs every check on this system. `npm test -- PATH…` runs only the tests in those files or folders.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installProgram, root, WITHOUT_CERTIFICATES } from './shell.mjs';
import {
  BUILD,
  countTests,
  HOST_TESTS,
  MOCHA,
  MOCHA_WITH_EDITOR,
  packageOnce,
  runStep,
  runSteps,
  sourceChecks,
  testFilesIn,
} from './testSteps.mjs';

const { values, positionals } = parseArgs({
  options: { desktop: { type: 'boolean' }, source: { type: 'boolean' } },
  allowPositionals: true,
});
/** The server build, which the browser tests drive, is used on Linux only. */
const onDesktop = values.desktop || process.platform !== 'linux';

/** Each folder of `test/`, longest first, and what runs it. */
const SUITES = {
  browser: MOCHA_WITH_EDITOR,
  unit: [MOCHA],
  editor: [...HOST_TESTS, ...(onDesktop ? ['--desktop'] : [])],
  web: MOCHA_WITH_EDITOR,
  platforms: MOCHA_WITH_EDITOR,
  package: [MOCHA],
};
const IN_SERVER_BUILD = ['browser', 'web', 'platforms'];

/** Before the tests start, whose time limits a download would pass. */
async function installFor(suites) {
  if (onDesktop || suites.every((suite) => suite === 'unit' || suite === 'package')) return;
  (await import('./installBrowser.mjs')).installBrowser();
  (await import('./installEditor.mjs')).installEditor();
  if (suites.includes('browser')) installProgram('g++');
}

const sharesEditor = (file) => readFileSync(join(root, file), 'utf8').includes('sharedEditor');

/** The browser tests are half of all the work, so those that need no shared editor are a step of their own. */
function stepsOf(suite, files) {
  const apart = suite === 'browser' ? files.filter((file) => !sharesEditor(file)) : [];
  const step = (title, some) => ({
    title,
    args: [...SUITES[suite], ...some],
    env: suite === 'package' ? {} : WITHOUT_CERTIFICATES,
  });
  const rest = files.filter((file) => !apart.includes(file));
  return [rest.length && step(`test/${suite}`, rest), apart.length && step(`test/${suite}, apart`, apart)].filter(
    Boolean,
  );
}

async function runTests(paths, checks = []) {
  const files = testFilesIn(...paths);
  const filesOf = (suite) => files.filter((file) => file.startsWith(`test/${suite}/`));
  const asked = Object.keys(SUITES).filter((suite) => filesOf(suite).length);
  const suites = asked.filter((suite) => !onDesktop || !IN_SERVER_BUILD.includes(suite));
  for (const suite of asked) if (!suites.includes(suite)) console.log(`test/${suite} is left out: it needs Linux.`);
  if (suites.length === 0) throw new Error(`No tests to run in ${paths.join(', ')}.`);

  await installFor(suites);
  await runSteps([...suites.flatMap((suite) => stepsOf(suite, filesOf(suite))), ...checks]);
}

await countTests(async () => {
  if (values.source) {
    await runSteps(sourceChecks());
  } else if (positionals.length || values.desktop) {
    if (!(await runStep(BUILD))) return;
    await runTests(positionals.length ? positionals : [join(root, 'test/editor')]);
  } else {
    if (!(await packageOnce())) return;
    const folders = ['unit', 'package', 'editor', 'browser'].map((suite) => join(root, 'test', suite));
    await runTests(folders, sourceChecks());
  }
});
