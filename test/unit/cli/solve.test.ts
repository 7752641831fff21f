import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, linkSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { version } from '../../../package.json';
import { readIfThere } from '../../../src/disk/ifThere';
import { eventually } from '../../support/eventually';
import { cliScript, copyFolder, temporaryFolder, writeFiles } from '../../support/paths';
import { INPUT, poorAnswerTo, scoreOf, TIGHT_INPUT } from '../../support/solveCases';

describe('event-hall solve', () => {
  let folder;
  const cli = (args, options = {}, script = cliScript) =>
    spawnSync(process.execPath, [script, ...args], { cwd: folder, encoding: 'utf8', timeout: 60_000, ...options });
  const solve = (args, options?) => cli(['solve', '--time', '0.1', ...args], options);
  const read = (name) => readFileSync(join(folder, name), 'utf8');

  beforeEach(() => writeFiles((folder = temporaryFolder()), { 'in.txt': INPUT, 'poor.txt': poorAnswerTo(INPUT) }));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('stands in for a contest program', () => {
    const { status, stdout, stderr } = solve([], { input: INPUT });
    assert.equal(status, 0);
    assert.ok(scoreOf(INPUT, stdout) > 0);
    assert.equal(stderr, `Score = ${scoreOf(INPUT, stdout)}\n`);
  });

  it('searches on every thread that it is given, however short the time', () => {
    const countWorkers = `
      const threads = require('worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(...args) {
          super(...args);
          require('fs').appendFileSync('workers', 'x');
        }
      };`;
    writeFiles(folder, { 'count.cjs': countWorkers });
    const env = { ...process.env, NODE_OPTIONS: '--require ./count.cjs' };
    assert.equal(solve(['in.txt', '--threads', '3'], { env }).status, 0);
    assert.equal(read('workers'), 'xxx');
  });

  it('overwrites the file of -o, whatever its name', () => {
    writeFiles(folder, { '入力 1.txt': Buffer.from(`\ufeff${INPUT}`, 'utf16le'), '答え 1.txt': 'old' });
    const { stdout, stderr } = solve(['入力 1.txt', '-o', '答え 1.txt', '--threads', '2', '--iterations', '1000']);
    assert.equal(stdout, '');
    assert.equal(stderr, `Score = ${scoreOf(INPUT, read('答え 1.txt'))}\n`);
  });

  it('takes --out for --output', () => {
    assert.equal(solve(['in.txt', '--out', 'out.txt']).stdout, '');
    assert.ok(scoreOf(INPUT, read('out.txt')) > 0);
  });

  it('never overwrites the input', () => {
    linkSync(join(folder, 'in.txt'), join(folder, 'link.txt'));
    const redirected = openSync(join(folder, 'in.txt'), 'r');
    const results = [
      solve(['in.txt', '-o', './in.txt']),
      solve(['in.txt', '-o', 'link.txt']),
      solve(['-o', 'in.txt'], { stdio: [redirected, 'pipe', 'pipe'] }),
    ];
    closeSync(redirected);
    for (const { status, stderr } of results) assert.deepEqual([status, /looks like an input/.test(stderr)], [2, true]);
    assert.equal(read('in.txt'), INPUT);
  });

  it('refuses an output path before it spends the time', () => {
    for (const [path, cause] of Object.entries({ 'nowhere/out.txt': /folder does not exist/, '.': /is a folder/ })) {
      const { status, stderr } = cli(['solve', '--time', '3600', '-o', path], { input: TIGHT_INPUT });
      assert.equal(status, 2);
      assert.match(stderr, cause);
    }
  });

  it('repeats exactly with --seed and --iterations', () => {
    const [first, second] = [1, 2].map(
      () => solve(['--seed', '7', '--iterations', '20000'], { input: TIGHT_INPUT }).stdout,
    );
    assert.ok(scoreOf(TIGHT_INPUT, first) > 0);
    assert.equal(first, second);
  });

  it('answers however short the time', () => {
    assert.ok(scoreOf(TIGHT_INPUT, solve(['--time', '0.001'], { input: TIGHT_INPUT }).stdout) > 0);
  });

  it('improves an answer in place, and says by how much', () => {
    const { stderr } = solve(['in.txt', '--from', 'poor.txt', '-o', 'poor.txt', '--iterations', '20000']);
    const [before, after] = [poorAnswerTo(INPUT), read('poor.txt')].map((output) => scoreOf(INPUT, output));
    assert.ok(after > 0 && after < before);
    assert.match(
      stderr.replaceAll(',', ''),
      new RegExp(`from ${before} to ${after} a gain of ${before - after} .*\nScore = ${after}\n$`),
    );
  });

  it('never returns worse than --from', () => {
    solve(['-o', 'good.txt', '--iterations', '100000'], { input: TIGHT_INPUT });
    const score = scoreOf(TIGHT_INPUT, solve(['--from', 'good.txt', '--time', '0.01'], { input: TIGHT_INPUT }).stdout);
    assert.ok(score > 0 && score <= scoreOf(TIGHT_INPUT, read('good.txt')));
  });

  it('refuses an invalid --from with its problems', () => {
    writeFiles(folder, { 'bad.txt': poorAnswerTo(INPUT).replace('1 0 2 20', '1 0 2 21') });
    const { status, stdout, stderr } = solve(['in.txt', '--from', 'bad.txt']);
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^bad\.txt:2:7: error: /m);
  });

  it('names the place of a bad input, and writes nothing', () => {
    const { status, stderr } = solve(['-o', 'poor.txt'], { input: INPUT.replace('95', '9x') });
    assert.equal(status, 2);
    assert.match(stderr, /^<stdin>:3:4: error: /);
    assert.equal(read('poor.txt'), poorAnswerTo(INPUT));
  });

  it('refuses more bookings than the hall has cells', () => {
    const { status, stderr } = solve([], { input: '1 1 2\n1 1\n' });
    assert.equal(status, 2);
    assert.match(stderr, /^<stdin>.*error: .*bookings/);
  });

  it('exits with 2 on bad usage', () => {
    for (const flags of ['--time 0', '--time soon', '--threads 1.5', '--seed -1', '--fast', 'extra']) {
      const { status, stderr } = solve(['in.txt', ...flags.split(' ')]);
      assert.deepEqual([status, stderr.slice(0, 6)], [2, 'error:'], flags);
    }
    for (const args of [[], ['slove']]) assert.equal(cli(args).status, 2);
  });

  it('has --help and --version', () => {
    assert.equal(cli(['--version']).stdout, `${version}\n`);
    const { status, stdout } = cli(['--help']);
    assert.equal(status, 0);
    for (const name of ['solve', 'score', 'vis', 'gen', 'run']) assert.match(stdout, new RegExp(`^  ${name} `, 'm'));
    assert.match(cli(['solve', '--help']).stdout, /--from <output>/);
  });

  it('gives the same answer where the address space is limited, and leaves no process behind', async function () {
    if (process.platform !== 'linux') this.skip();
    const limited = (line) => ['-c', `ulimit -v 8000000; exec "$0" "$1" solve ${line}`, process.execPath, cliScript];
    const answerTo = (line) => spawnSync('sh', limited(line), { input: TIGHT_INPUT, encoding: 'utf8' }).stdout;
    const usual = solve(['--seed', '7', '--iterations', '20000'], { input: TIGHT_INPUT }).stdout;
    assert.equal(answerTo('--seed 7 --iterations 20000'), usual);
    for (const line of ['--time 0.1', '--time 0.1 --threads 2']) assert.ok(scoreOf(TIGHT_INPUT, answerTo(line)) > 0);

    writeFiles(folder, { 'tight.txt': TIGHT_INPUT });
    const child = spawn('sh', limited('tight.txt --time 600 -o out.txt'), { cwd: folder, timeout: 30_000 });
    await eventually(() => assert.ok(read('out.txt')));
    const stateOf = (id) => /\) (\S) (\d+)/.exec(String(readIfThere(`/proc/${id}/stat`))) ?? [];
    const workers = readdirSync('/proc').filter((id) => stateOf(id)[2] === String(child.pid));
    child.kill('SIGKILL');
    assert.equal(workers.length, 1);
    // An ended process is gone, or a zombie until it is collected.
    await eventually(() => assert.equal(stateOf(workers[0])[1] ?? 'Z', 'Z'));
  });

  it('reports a worker that crashes', () => {
    copyFolder(dirname(cliScript), join(folder, 'dist'));
    writeFiles(folder, { 'dist/worker.js': 'throw new Error("boom")' });
    const { status, stdout, stderr } = cli(['solve', 'in.txt'], {}, join(folder, 'dist/cli.js'));
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^error: .*boom\n$/);
  });

  it('stops on Ctrl+C, and keeps the best so far', async function () {
    if (process.platform === 'win32') this.skip();
    // Interrupts itself at the worker's first message.
    const interrupt = `
      const threads = require('worker_threads');
      threads.Worker = class extends threads.Worker {
        constructor(...args) {
          super(...args);
          this.once('message', () => process.kill(process.pid, 'SIGINT'));
        }
      };`;
    writeFiles(folder, { 'tight.txt': TIGHT_INPUT, 'interrupt.cjs': interrupt });
    const args = ['--require', './interrupt.cjs', cliScript, 'solve', 'tight.txt', '--time', '3600', '-o', 'out.txt'];
    // The default signal of a timeout would stop the search gently too, and so hide a Ctrl+C that does nothing.
    const child = spawn(process.execPath, args, { cwd: folder, timeout: 30_000, killSignal: 'SIGKILL' });
    assert.deepEqual(await once(child, 'exit'), [0, null]);
    assert.ok(scoreOf(TIGHT_INPUT, read('out.txt')) > 0);
  });

  it('warns when the machine has slept through most of the search', () => {
    // From the first look at the clock in the search on, an hour has passed.
    const sleep = `
      const { bigint } = process.hrtime, { Instance } = WebAssembly;
      let slept = 0n;
      process.hrtime.bigint = () => bigint() + slept;
      WebAssembly.Instance = function (...args) {
        slept = 3600_000_000_000n;
        return new Instance(...args);
      };`;
    writeFiles(folder, { 'sleep.cjs': sleep });
    const env = { ...process.env, NODE_OPTIONS: '--require ./sleep.cjs' };
    const { status, stderr } = cli(['solve', '--time', '0.99'], { input: TIGHT_INPUT, env });
    assert.equal(status, 0);
    assert.match(stderr, /^warning: The search got only .* in its 0\.99 s.*\nScore = \d+\n$/);
  });
});
