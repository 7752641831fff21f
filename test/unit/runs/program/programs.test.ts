import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs, { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { formatProblem } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { eventually } from '../../../support/eventually';
import { findProgram } from '../../../../src/runs/program/findProgram';
import { supervise } from '../../../../src/runs/program/supervise';
import { cliScript } from '../../../support/paths';
import {
  assertNoneLeft,
  contestant,
  contestantPids,
  smallInput,
  smallInputs,
  useWorkspaces,
} from '../../../support/runs';

const WINDOWS = process.platform === 'win32';

describe("event-hall run, with a user's program", () => {
  const workspaceWith = useWorkspaces();
  const runOne = async (command: string[], ...options: string[]) => {
    const workspace = workspaceWith(smallInputs(1));
    const { cases, status } = await workspace.run(command, ...options);
    return { ...cases[0], status, workspace };
  };

  it('scores an answer, whatever is on stderr', async () => {
    const areas = smallInput(0).trim().split(/\s+/).slice(3).map(Number);
    const shortfall = 100 * areas.reduce((sum, area) => sum + Math.max(0, area - 1000), 0);
    const result = await runOne(contestant('chatty'));
    assert.deepEqual(
      [result.verdict, result.score, result.shortfallCost, result.status],
      ['scored', shortfall + 1, shortfall, 0],
    );
    assert.match(readFileSync(result.output, 'utf8'), /^0 0 1 1000\n1 0 2 1000\n/);
    assert.match(readFileSync(join(dirname(result.output), '../err/0000.txt'), 'utf8'), /nothing is wrong/);
  });

  it('gives each bad case its verdict and reason, and goes on', async () => {
    const workspace = workspaceWith(smallInputs(6));
    const { cases, status } = await workspace.run(contestant('overlapping,failing,silent,floodOut,killed,thin'));
    assert.deepEqual(
      cases.map(({ verdict }) => verdict),
      ['invalid', 'crashed', 'invalid', 'invalid', 'crashed', 'scored'],
    );
    assert.deepEqual(
      cases.map(({ relative }) => relative),
      [0, 0, 0, 0, 0, 1],
    );
    assert.equal(status, 1);
    const [overlapping, failing, silent, flood, killed] = cases;
    assert.match(overlapping.message, /^Line 1: On day 0, booking 0 shares an area of 1,000 with booking 1/);
    assert.deepEqual([failing.exitCode, failing.cause], [101, { code: 'exit-code', args: [101] }]);
    assert.match(failing.stderr, /^step 82\n[^]*step 100\npanic: <b>no room<\/b> for 予約 3$/);
    assert.match(silent.message, /wrote nothing.*leftover freopen of stdout/);
    assert.match(flood.message, /more than 16 MB/);
    assert.ok(statSync(flood.output).size < 100_000);
    assert.equal(killed.signal, WINDOWS ? undefined : 'SIGKILL');
  });

  it('keeps only the end of a flood on stderr', async () => {
    const { verdict, output } = await runOne(contestant('floodErr'));
    assert.equal(verdict, 'scored');
    assert.equal(statSync(join(dirname(output), '../err/0000.txt')).size, 64 * 1024);
  });

  it('does not wait for a program to read a large input', async () => {
    const row = `${'10000 '.repeat(99)}10000\n`;
    const workspace = workspaceWith({ 'in/large.txt': `1000 500 100\n${row.repeat(500)}` });
    const { cases } = await workspace.run(contestant('deaf'));
    assert.equal(cases[0].verdict, 'invalid');
  });

  it('calls a program that does not end late', async () => {
    const { verdict, score, cause } = await runOne(contestant('stubborn'), '--time', '0.01');
    assert.deepEqual([verdict, score, cause.code], ['late', 0, 'still-running']);
  });

  for (const [mode, processes, ...args] of [
    ['looping', 1],
    ['stubborn', 1],
    ['hangingParent', 2],
    ['unfinished', 1, '0'],
  ] as const) {
    it(`stops a program that is ${mode} at its limit, and leaves nothing of it`, async () => {
      const workspace = workspaceWith(smallInputs(1));
      const inputPath = workspace.path('in/0000.txt');
      const program = findProgram(contestant(mode, ...args), workspace.folder);
      // The test lets the time run out, once the program is surely under way.
      const { setTimeout } = globalThis;
      const timers = [];
      globalThis.setTimeout = (action, milliseconds, ...rest) =>
        void timers.push([milliseconds, () => action(...rest)]);
      const { outcome } = supervise(
        { program, inputPath, stdinPath: inputPath, env: process.env, killAfterSeconds: 7 },
        randomUUID(),
      );
      globalThis.setTimeout = setTimeout;
      await eventually(() => assert.equal(contestantPids(workspace.folder).length, processes));
      if (mode === 'unfinished') await eventually(() => workspace.read('printed'));
      const [[milliseconds, runOut]] = timers;
      runOut();
      const { stoppedFor, stdout, cpuSeconds } = await outcome;
      assert.deepEqual([milliseconds, stoppedFor], [7000, 'time']);
      assert.equal(String(stdout).split('\n').length - 1, mode === 'unfinished' ? 25 : 0);
      assert.equal(cpuSeconds !== undefined, process.platform === 'linux');
      await assertNoneLeft(workspace.folder);
    });
  }

  it('lets it open /dev/stdin, /dev/stdout and /dev/stderr, in more cases than one batch of pipes serves', async function () {
    if (WINDOWS) this.skip();
    const workspace = workspaceWith(
      Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`in/${at}.txt`, '1000 1 1\n1000\n'])),
    );
    const script =
      'read W D N </dev/stdin; echo a = 1 >/dev/stderr; printf "0 0 " ; echo 1 $W >/dev/stdout; echo b = 2 >/dev/stderr';
    const { cases } = await workspace.run(['sh', '-ec', script]);
    assert.deepEqual(
      cases.map(({ score, figures }) => [score, figures]),
      Array(20).fill([1, { a: 1, b: 2 }]),
    );
  });

  it("records each case's own CPU time", async function () {
    if (process.platform !== 'linux') this.skip();
    // A stand-in for /proc, in which each process has used as many hundredths of a second as its id says.
    const { readFileSync: read } = fs;
    fs.readFileSync = (path, ...rest) => {
      const [, pid] = /^\/proc\/(\d+)\/stat$/.exec(path) ?? [];
      return pid ? Buffer.from(`${pid} (a) b) Z 1 ${pid} 0 0 -1 4 0 0 0 0 ${pid - 6} 1 2 3 20`) : read(path, ...rest);
    };
    try {
      const workspace = workspaceWith(smallInputs(1));
      const inputPath = workspace.path('in/0000.txt');
      const program = findProgram(contestant('thin'), workspace.folder);
      const launch = { program, inputPath, stdinPath: inputPath, env: process.env, killAfterSeconds: 60 };
      const cases = [supervise(launch, randomUUID()), supervise(launch, randomUUID())];
      for (const { pid, outcome } of cases) assert.equal((await outcome).cpuSeconds, pid / 100);
    } finally {
      fs.readFileSync = read;
    }
  });

  it('warns of an encoding that the official scorer refuses', async () => {
    const workspace = workspaceWith(smallInputs(2));
    for (const [encoding, cause] of [
      ['utf8', 'a byte-order mark'],
      ['utf16le', 'UTF-16 encoding'],
    ]) {
      const { cases, status, stderr } = await workspace.run(contestant('encoded', encoding), '--no-reference');
      const message = `The official scorer would refuse this file: it has ${cause}. Convert it to plain UTF-8.`;
      assert.deepEqual([status, cases[1].warning], [0, message]);
      assert.equal(stderr, `0000.txt, 0001.txt: warning: ${message}\n`);
    }
  });

  it('says that the answer is for another input, but not of one that is merely cut short', async () => {
    const inputOf = (seed: bigint, D: number, N: number) => formatProblem(generate(seed, { D, N }));
    const inputs = { 'in/0.txt': inputOf(0n, 12, 9), 'in/1.txt': inputOf(1n, 8, 7), 'in/2.txt': inputOf(2n, 12, 9) };
    const workspace = workspaceWith(inputs);
    await workspace.cli('solve', 'in/0.txt', '-o', 'old.txt', '--seed', '1', '--iterations', '1000');
    const [own, smaller, sameSize] = (await workspace.run(contestant('replaying', 'old.txt'))).cases;
    assert.deepEqual([own.verdict, own.warning], ['scored', undefined]);
    assert.deepEqual([smaller.verdict, smaller.cause], ['invalid', { code: 'another-input', args: [12, 9, 8, 7] }]);
    assert.match(sameSize.warning, /another input/);

    workspace.write({ 'old.txt': workspace.read('old.txt').split('\n').slice(0, 90).join('\n') });
    const [short] = (await workspace.run(contestant('replaying', 'old.txt'), '--cases', '0')).cases;
    assert.match(short.message, /Too few rooms/);
  });

  describe('that needs a large stack', () => {
    const limitOf = (flag: string) => Number(execSync(`ulimit ${flag} -s`).toString().replace('unlimited', 'Infinity'));
    before(function () {
      if (WINDOWS) this.skip();
    });

    /** Starts the CLI under the limits that `ulimit` sets, with a program that prints its stack and crashes. */
    function runUnder(ulimit: string) {
      const { folder } = workspaceWith(smallInputs(1));
      const cli = [process.execPath, cliScript, 'run', 'in', '--json', '--time', '30'];
      const program = ['sh', '-c', 'ulimit -c 0; ulimit -s >&2; kill -SEGV $$'];
      const { stdout } = spawnSync('sh', ['-c', `${ulimit}; exec "$@"`, 'sh', ...cli, ...program], {
        cwd: folder,
        timeout: 60_000,
        killSignal: 'SIGKILL',
      });
      return JSON.parse(stdout.toString()).cases[0];
    }

    it('gives it 1 GB, or all that the system allows', () => {
      const { stderr, message } = runUnder('ulimit -S -s 8192');
      assert.equal(Number(stderr), Math.min(2 ** 20, limitOf('-H')));
      assert.equal(/stack of only/.test(message), limitOf('-H') < 2 ** 20);
    });

    it('names the stack where it cannot be raised', () => {
      assert.match(runUnder('ulimit -s 8192').message, /SIGSEGV.*stack of only 8 MB/);
    });

    it('still starts it where memory is too scarce for such a stack', function () {
      if (process.platform !== 'linux') this.skip();
      const { stderr, message } = runUnder('ulimit -S -s 8192; ulimit -v 3000000');
      assert.equal(stderr, '8192');
      assert.match(message, /stack of only 8 MB/);
    });
  });

  for (const mode of process.platform === 'linux' ? ['parent', 'daemon'] : ['parent']) {
    it(`scores a ${mode} whose child holds its output open, and ends the child`, async () => {
      const { verdict, workspace } = await runOne(contestant(mode));
      assert.equal(verdict, 'scored');
      await assertNoneLeft(workspace.folder);
    });
  }

  it('times a case from its own start, not from the start of the run', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const inputPath = workspace.path('in/0000.txt');
    const program = findProgram(contestant('thin'), workspace.folder);
    let clock = 500_000;
    performance.now = () => clock;
    try {
      const { outcome } = supervise(
        { program, inputPath, stdinPath: inputPath, env: process.env, killAfterSeconds: 60 },
        randomUUID(),
      );
      clock += 1250;
      assert.equal((await outcome).seconds, 1.25);
    } finally {
      delete performance.now;
    }
  });

  it('runs several cases at once', async () => {
    const { summary } = await workspaceWith(smallInputs(3)).run(contestant('meeting', '3'), '--jobs', '3');
    assert.equal(summary.verdicts.scored, 3);
  });

  it('hands over arguments untouched by any shell, and starts in the workspace', async () => {
    const args = ['two words', '$HOME', '%PATH%', '*', '> made.txt', '; exit 1', '"', '日本語', '', '--json', '--'];
    const workspace = workspaceWith(smallInputs(1));
    const { status, stderr } = await workspace.run(contestant('arguments', ...args), '--no-reference');
    assert.deepEqual([status, stderr], [0, '']);
    assert.deepEqual(JSON.parse(workspace.read('arguments.json')), args);
    assert.ok(!existsSync(workspace.path('made.txt')));
  });

  it('needs no --, hands over all that follows the program, and tells it its input', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const args = ['--time', '0', '--help', '--version', '--', '-V'];
    const { status, timeLimit, stderr } = await workspace.json(
      'run',
      'in',
      '--time',
      '30',
      ...contestant('arguments', ...args),
    );
    assert.deepEqual([status, timeLimit, JSON.parse(workspace.read('arguments.json'))], [0, 30, args]);
    assert.match(stderr, /^note: --time comes after the program/);
    assert.equal(realpathSync(workspace.read('input-path.txt')), realpathSync(workspace.path('in/0000.txt')));
  });
});
