// What the test scripts share: running steps, two at a time, and counting their tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { installDependencies, root, vsixPath, WITHOUT_CERTIFICATES } from './shell.mjs';

export const MOCHA = 'node_modules/mocha/bin/mocha.js';
export const MOCHA_WITH_EDITOR = [MOCHA, '--config=test/browser/.mocharc.json'];
export const HOST_TESTS = ['--require=tsx/cjs', 'test/support/runHostTests.ts'];

export const BUILD = { title: 'Build', args: ['scripts/build.mjs'] };

/** Fewer collections, and none on the core that the other step needs: a fifth less processor time. */
const LEAN_GC = ['--max-semi-space-size=64', '--single-threaded-gc'];

const LOGS = join(root, '.vscode-test/logs');
const LANES = 2;
/** Only so that a step that hangs is reported, with the others' results. */
const STEP_LIMIT_MS = 25 * 60_000;

const total = { passed: 0, failed: 0, skipped: 0 };
const outcomes = [];

/** The test files in those files and folders, relative to the root and with forward slashes. */
export function testFilesIn(...paths) {
  return paths.flatMap((path) => {
    const names = statSync(path).isDirectory() ? readdirSync(path, { recursive: true }) : [''];
    const files = names.map((name) => relative(root, resolve(path, name)).replaceAll(sep, '/'));
    return files.filter((file) => file.endsWith('.test.ts')).sort();
  });
}

/** Many unit tests wait for a program, so their files run side by side. */
export const unitStep = (files, options = []) => ({
  title: 'test/unit',
  args: [MOCHA, ...(files.length > 1 && !options.length ? ['--parallel', '--jobs=2'] : []), ...options, ...files],
  env: WITHOUT_CERTIFICATES,
});

/** With `cached`, ESLint skips the files that have not changed, and may miss what a changed type does to them. */
export function sourceChecks({ cached = false } = {}) {
  const cache = cached ? ['--cache', '--cache-location=.cache/eslint'] : [];
  // TypeScript 7 is ten times quicker, but lacks the API of version 5, which ESLint and two tests need.
  const types = (project) => ({
    title: `tsc ${project}`,
    args: ['node_modules/typescript-native/bin/tsc', '--project', project],
  });
  return [
    { title: 'ESLint', args: [...LEAN_GC, 'node_modules/eslint/bin/eslint.js', '--max-warnings=0', ...cache, '.'] },
    { title: 'knip', args: ['node_modules/knip/bin/knip.js', '--no-progress'] },
    { title: 'Format', args: ['node_modules/oxfmt/bin/oxfmt', '--check'] },
    ...['.', 'src/core', 'src/solver', 'src/view', 'src/runs/page', 'tsconfig.browser.json'].map(types),
  ];
}

/** Writes the VSIX for the editors to install, unless EVENT_HALL_VSIX names one. Says whether there is one. */
export async function packageOnce() {
  if (process.env.EVENT_HALL_VSIX) return true;
  process.env.EVENT_HALL_VSIX = vsixPath;
  return runStep({ title: 'Package', args: ['scripts/package.mjs'] });
}

/**
 * Runs a step, `{ title, args, command?, env? }`, and adds its tests to the total. A step that fails without a failing
 * test counts as one failure. Unless it is `live`, its output is shown when it ends.
 */
export async function runStep({ title, args, command = [process.execPath], env }, live = true) {
  const name = join(LOGS, title.replace(/[^\w.]+/g, '-'));
  const [log, tally] = [`${name}.log`, `${name}.json`];
  rmSync(tally, { force: true });
  console.log(live ? `\n── ${title}` : `── ${title}: started, writing to ${relative(root, log)}`);
  const output = live ? 'inherit' : openSync(log, 'w');
  const start = Date.now();
  const child = spawn(command[0], [...command.slice(1), ...args], {
    cwd: root,
    env: { ...process.env, ...env, EVENT_HALL_TALLY: tally },
    stdio: ['ignore', output, output],
    timeout: STEP_LIMIT_MS,
  });
  const [exitCode, signal] = await once(child, 'exit');
  if (!live) {
    closeSync(output);
    console.log(`\n── ${title}\n${readFileSync(log, 'utf8')}`);
  }

  const { passes = 0, failures = 0, pending = 0 } = existsSync(tally) ? JSON.parse(readFileSync(tally, 'utf8')) : {};
  const failed = failures || (exitCode === 0 ? 0 : 1);
  total.passed += passes;
  total.skipped += pending;
  total.failed += failed;
  const verdict = failed ? `FAILED${signal ? ` (${signal})` : ''}` : 'ok';
  outcomes.push({ title, verdict, passes, failures, pending, seconds: Math.round((Date.now() - start) / 1000) });
  if (failed) console.log(`── ${title}: ${verdict}`);
  return !failed;
}

/** Runs steps side by side, starting them in order: put the longest first. Says whether all passed. */
export async function runSteps(steps) {
  const waiting = [...steps];
  let passed = true;
  const lane = async () => {
    for (let step; (step = waiting.shift());) {
      if (!(await runStep(step, steps.length === 1 && !step.needsFiles))) passed = false;
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));
  return passed;
}

function printOutcomes() {
  console.log();
  for (const { title, verdict, passes, failures, pending, seconds } of outcomes) {
    const counts = passes + failures + pending ? `  (passed ${passes}, failed ${failures}, skipped ${pending})` : '';
    console.log(`${title.padEnd(32)}${String(seconds).padStart(5)} s  ${verdict}${counts}`);
  }
}

/** Runs a script's steps, and ends with the count. Under `.ci/run`, which adds up both scripts, it goes to a file. */
export async function countTests(run) {
  const { EVENT_HALL_COUNTS: counts } = process.env;
  delete process.env.EVENT_HALL_COUNTS;
  try {
    installDependencies();
    mkdirSync(LOGS, { recursive: true });
    await run();
  } catch (error) {
    console.error(error.message);
    total.failed++;
  }
  printOutcomes();
  const { passed, failed, skipped } = total;
  if (counts) appendFileSync(counts, `${passed} ${failed} ${skipped}\n`);
  else console.log(`\n${skipped} skipped\n${passed} passed, ${failed} failed`);
  process.exitCode = failed ? 1 : 0;
}
