import assert from 'node:assert/strict';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { assertNoneLeft, contestant, smallInput, smallInputs, useWorkspaces } from '../../support/runs';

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
    assert.equal(failing.exitCode, 101);
    assert.match(failing.stderr, /^step 82\n[^]*step 100\npanic: <b>no room<\/b> for 予約 3$/);
    assert.match(silent.message, /wrote nothing/);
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

  for (const mode of ['looping', 'stubborn', 'hangingParent']) {
    it(`stops a program that is ${mode}, and calls it late`, async () => {
      const { verdict, seconds, score, workspace } = await runOne(contestant(mode), '--time', '2');
      assert.deepEqual([verdict, score], ['late', 0]);
      assert.ok(seconds > 2 && seconds < 30, `${seconds} s`);
      await assertNoneLeft(workspace.folder);
    });
  }

  it('calls a valid answer late when it comes after the limit', async () => {
    const { verdict, bestScore } = await runOne(contestant('slow', '20'), '--time', '0.01');
    assert.deepEqual([verdict, bestScore], ['late', undefined]);
  });

  for (const mode of process.platform === 'linux' ? ['parent', 'daemon'] : ['parent']) {
    it(`scores a ${mode} whose child holds its output open, and ends the child`, async () => {
      const { verdict, workspace } = await runOne(contestant(mode));
      assert.equal(verdict, 'scored');
      await assertNoneLeft(workspace.folder);
    });
  }

  it('times a case from its own start, not from the start of the run', async () => {
    const workspace = workspaceWith(smallInputs(4));
    const began = performance.now();
    const { cases } = await workspace.run(contestant('slow', '200'), '--jobs', '1');
    assert.ok(cases.every(({ seconds }) => seconds >= 0.19));
    assert.ok(cases.reduce((sum, { seconds }) => sum + seconds, 0) < (performance.now() - began) / 1000);
  });

  it('runs several cases at once', async () => {
    const workspace = workspaceWith(smallInputs(3));
    const began = performance.now();
    const { cases } = await workspace.run(contestant('slow', '3000'), '--jobs', '3');
    assert.ok(cases.reduce((sum, { seconds }) => sum + seconds, 0) > (performance.now() - began) / 1000);
  });

  it('says that a program does not exist', async () => {
    const { verdict, message, status } = await runOne(['./no such program']);
    assert.deepEqual([verdict, status], ['crashed', 1]);
    assert.match(message, /"\.\/no such program": it was not found/);
  });

  it('says that a file cannot be run', async function () {
    if (WINDOWS) this.skip();
    assert.match((await runOne(['./in/0000.txt'])).message, /not executable/);
  });

  it('hands over arguments untouched by any shell, and starts in the workspace', async () => {
    const args = ['two words', '$HOME', '%PATH%', '*', '> made.txt', '; exit 1', '"', '日本語', '', '--json', '--'];
    const { verdict, workspace } = await runOne(contestant('arguments', ...args));
    assert.equal(verdict, 'scored');
    assert.deepEqual(JSON.parse(workspace.read('arguments.json')), args);
    assert.ok(!existsSync(workspace.path('made.txt')));
  });
});
