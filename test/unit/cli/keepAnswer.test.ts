import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../../support/eventually';
import { cliScript, temporaryFolder, writeFiles } from '../../support/paths';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../../support/solveCases';

const onWindows = process.platform === 'win32';

describe('event-hall solve -o', () => {
  let folder;
  const path = (name) => join(folder, name);
  const read = (name) => fs.readFileSync(path(name), 'utf8');

  /** `prelude` is JavaScript that runs in the process before the command line. */
  function argumentsOf(args, prelude = '') {
    writeFiles(folder, { 'prelude.cjs': prelude });
    return ['--require', './prelude.cjs', cliScript, 'solve', ...args.split(' ')];
  }
  /** The file is then brought up to date ten times a second. */
  const QUICK_TIMERS = 'const repeat = setInterval; setInterval = (run, ms) => repeat(run, ms / 10);';
  const solve = (args, prelude?) =>
    spawnSync(process.execPath, argumentsOf(args, prelude), { cwd: folder, encoding: 'utf8', timeout: 60_000 });
  const failing = (name, code, times) => `
    const fs = require('fs').promises, original = fs.${name};
    let calls = 0;
    fs.${name} = async (...args) => {
      if (++calls <= ${times}) throw Object.assign(new Error('${code}'), { code: '${code}' });
      return original(...args);
    };`;

  beforeEach(() => writeFiles((folder = temporaryFolder()), { 'in.txt': INPUT, 'tight.txt': TIGHT_INPUT }));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  for (const signal of ['SIGTERM', 'SIGHUP', 'SIGKILL'] as const) {
    it(`keeps the best so far in the file, also after ${signal}`, async function () {
      if (onWindows && signal !== 'SIGKILL') this.skip();
      const args = argumentsOf('tight.txt --time 3600 -o out.txt', QUICK_TIMERS);
      const child = spawn(process.execPath, args, { cwd: folder, timeout: 60_000, killSignal: 'SIGKILL' });
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      const closed = once(child, 'close');
      await eventually(() => assert.ok(fs.statSync(path('out.txt')).size > 0));
      const earlier = scoreOf(TIGHT_INPUT, read('out.txt'));
      child.kill(signal);
      const [code] = await closed;
      const score = scoreOf(TIGHT_INPUT, read('out.txt'));
      assert.ok(score > 0 && score <= earlier);
      if (signal !== 'SIGKILL') assert.deepEqual([code, stderr], [0, `Score = ${score}\n`]);
    });
  }

  it('writes the best answer that a crashed worker had found', () => {
    const crashAfterAnswer = `
      const threads = require('worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(...args) {
          super(...args);
          this.once('message', () => setImmediate(() => this.emit('error', new Error('boom'))));
        }
      };`;
    const { status, stderr } = solve('tight.txt --time 3600 -o out.txt', crashAfterAnswer);
    assert.equal(status, 1);
    assert.match(stderr, new RegExp(`^error: .*boom\n.*is kept.\nScore = ${scoreOf(TIGHT_INPUT, read('out.txt'))}\n$`));
  });

  it('replaces the file by a rename, even if the first tries fail, and leaves no other file', () => {
    writeFiles(folder, { 'out.txt': 'old' });
    const before = fs.statSync(path('out.txt'), { bigint: true });
    assert.equal(solve('in.txt --time 0.1 -o out.txt', failing('rename', 'EPERM', 2)).status, 0);
    assert.notEqual(fs.statSync(path('out.txt'), { bigint: true }).ino, before.ino);
    assert.ok(scoreOf(INPUT, read('out.txt')) > 0);
    assert.deepEqual(fs.readdirSync(folder).sort(), ['in.txt', 'out.txt', 'prelude.cjs', 'tight.txt']);
  });

  it('writes in place when another program never lets the rename pass', () => {
    const noWaits = 'const wait = setTimeout; setTimeout = (run) => wait(run);';
    assert.equal(solve('in.txt --time 0.1 -o out.txt', failing('rename', 'EBUSY', Infinity) + noWaits).status, 0);
    assert.ok(scoreOf(INPUT, read('out.txt')) > 0);
  });

  it('leaves the old text and prints the answer when the disk is full', () => {
    writeFiles(folder, { 'out.txt': poorAnswerTo(INPUT) });
    const { status, stdout, stderr } = solve('in.txt --time 0.1 -o out.txt', failing('writeFile', 'ENOSPC', 1));
    assert.equal(status, 2);
    assert.match(stderr, /^out\.txt: error: .*ENOSPC\nThe answer went to standard output/);
    assert.ok(scoreOf(INPUT, stdout) > 0);
    assert.equal(read('out.txt'), poorAnswerTo(INPUT));
  });

  it('keeps links and permissions', function () {
    if (onWindows) this.skip();
    writeFiles(folder, { 'private.txt': '', 'linked.txt': '' });
    fs.chmodSync(path('private.txt'), 0o600);
    fs.symlinkSync('private.txt', path('soft'));
    fs.symlinkSync('later.txt', path('dangling'));
    fs.linkSync(path('linked.txt'), path('hard'));
    for (const [link, target] of Object.entries({ soft: 'private.txt', dangling: 'later.txt', hard: 'linked.txt' })) {
      solve(`in.txt --time 0.1 -o ${link}`);
      assert.ok(scoreOf(INPUT, read(target)) > 0, link);
    }
    assert.equal(fs.statSync(path('private.txt')).mode & 0o777, 0o600);
  });

  it('gives a stream only the last answer', function () {
    if (onWindows) this.skip();
    const log = fs.openSync(path('log.txt'), 'a');
    const args = argumentsOf('tight.txt --time 1 -o /dev/stdout', QUICK_TIMERS);
    spawnSync(process.execPath, args, { cwd: folder, stdio: ['ignore', log, 'ignore'] });
    assert.equal(fs.fstatSync(log).size, read('log.txt').length);
    fs.closeSync(log);
    assert.equal(read('log.txt').split('\n').length - 1, 25 * 36);
  });

  it('adds to the file behind /dev/stdout, whatever that holds', function () {
    if (onWindows) this.skip();
    const log = fs.openSync(join(folder, 'notes.md'), 'a');
    fs.writeSync(log, '# Notes\n');
    const args = argumentsOf('tight.txt --iterations 0 -o /dev/stdout');
    const { status } = spawnSync(process.execPath, args, { cwd: folder, stdio: ['ignore', log, 'ignore'] });
    fs.closeSync(log);
    const [first, ...rooms] = read('notes.md').trimEnd().split('\n');
    assert.deepEqual([status, first, rooms.length], [0, '# Notes', 25 * 36]);
  });

  it('says what is wrong with a name before it spends the time', () => {
    const causes = onWindows ? { 'a?b.txt': /Windows does not allow "\?"/ } : { ['a'.repeat(300)]: /name is too long/ };
    for (const [name, cause] of Object.entries(causes)) {
      const { status, stderr } = solve(`tight.txt --time 3600 -o ${name}`);
      assert.equal(status, 2);
      assert.match(stderr, cause);
    }
  });

  it('keeps a better answer, unless it is forced', () => {
    solve('tight.txt --seed 1 --iterations 300000 -o best.txt');
    const best = read('best.txt');
    const kept = solve('tight.txt --seed 1 --iterations 0 -o best.txt');
    assert.deepEqual([kept.status, kept.stdout, read('best.txt')], [0, '', best]);
    assert.match(kept.stderr, new RegExp(`^Kept best.txt, .*--force.*\nScore = ${scoreOf(TIGHT_INPUT, best)}\n$`));

    const { stderr } = solve('tight.txt --seed 1 --iterations 0 -o best.txt --force');
    assert.ok(scoreOf(TIGHT_INPUT, read('best.txt')) > scoreOf(TIGHT_INPUT, best));
    assert.equal(stderr, `Score = ${scoreOf(TIGHT_INPUT, read('best.txt'))}\n`);
  });

  it('keeps a better answer that another solve wrote meanwhile', () => {
    solve('tight.txt --seed 1 --iterations 300000 -o best.txt');
    const copyAtStart = `
      const threads = require('worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(...args) {
          super(...args);
          require('fs').copyFileSync('best.txt', 'out.txt');
        }
      };`;
    solve('tight.txt --seed 1 --iterations 0 -o out.txt', copyAtStart);
    assert.equal(read('out.txt'), read('best.txt'));
  });

  it('replaces the answer to another input', () => {
    solve('in.txt --time 0.01 -o out.txt');
    solve('tight.txt --time 0.01 -o out.txt');
    assert.ok(scoreOf(TIGHT_INPUT, read('out.txt')) > 0);
  });
});
