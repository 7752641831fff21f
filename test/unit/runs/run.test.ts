import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cliScript } from '../../support/paths';
import { contestant, smallInput, smallInputs, useWorkspaces } from '../../support/runs';

/** The bundled solver ends at once, as no answer can be better than its first. The thin contestant falls short. */
const easyInput = (days: number) => `1000 ${days} 2\n${'2000 3000\n'.repeat(days)}`;

describe('event-hall run', () => {
  const workspaceWith = useWorkspaces();

  it('solves with the bundled solver, and leaves out/ alone', async () => {
    const workspace = workspaceWith({
      'in/0000.txt': easyInput(1),
      'in/0001.txt': easyInput(2),
      'out/0000.txt': 'mine',
    });
    const { cases, status, summary } = await workspace.json('run', 'in', '--time', '30', '--jobs', '2');
    assert.deepEqual([status, summary.meanRelative, summary.withoutReference], [0, 1, 2]);
    const checked = await workspace.json('score', 'in/0001.txt', cases[1].output);
    assert.equal(checked.score, cases[1].score);
    assert.deepEqual([workspace.list('out'), workspace.read('out/0000.txt')], [['0000.txt'], 'mine']);
  });

  it('warns when the bundled solver crashes after its first answer', async () => {
    const crash = `const { parentPort: port } = require('worker_threads');
      const post = port?.postMessage.bind(port);
      if (port) port.postMessage = (message) => { post(message); process.exit(9); };`;
    const workspace = workspaceWith({ ...smallInputs(1), 'crash.cjs': crash });
    workspace.env.NODE_OPTIONS = '--require ./crash.cjs';
    const { cases, stderr } = await workspace.json('run', 'in', '--time', '30');
    assert.equal(cases[0].verdict, 'scored');
    assert.match(stderr, /0000\.txt: warning: The search ended early/);
  });

  it('runs one file, or the chosen numbers, under a note', async () => {
    const workspace = workspaceWith({ ...smallInputs(4), 'in/0004.txt': 'broken', 'in/v2_15.txt': smallInput(5) });
    const namesOf = ({ cases }) => cases.map(({ name }) => name);
    const one = await workspace.json(
      'run',
      'in/0002.txt',
      '--time',
      '30',
      '--note',
      '焼きなまし 2',
      ...contestant('thin'),
    );
    assert.deepEqual([one.status, one.folder, one.note, namesOf(one)], [0, 'in', '焼きなまし 2', ['0002.txt']]);
    assert.deepEqual(workspace.list('.event-hall/inputs'), [one.cases[0].input]);
    const some = await workspace.run(contestant('thin'), '--cases', '0-1,15');
    assert.deepEqual([some.status, namesOf(some)], [0, ['0000.txt', '0001.txt', 'v2_15.txt']]);
  });

  it('finds the inputs of the official tools', async () => {
    const workspace = workspaceWith(smallInputs(1, 'tools/in'));
    const { folder, status } = await workspace.json('run', '.', '--time', '30', ...contestant('thin'));
    assert.deepEqual([folder, status], ['tools/in', 0]);
  });

  it("uses the workspace's records from a subfolder, and starts the program in that folder", async () => {
    const workspace = workspaceWith({ ...smallInputs(1), 'v2/main.cjs': '' });
    const first = await workspace.run(contestant('thick'));
    const args = [cliScript, 'run', '../in', '--json', '--time', '30', ...contestant('arguments', 'main.cjs')];
    const run = JSON.parse(String(spawnSync(process.execPath, args, { cwd: workspace.path('v2') }).stdout));
    assert.deepEqual([run.folder, run.startedIn, run.cases[0].bestScore], ['in', 'v2', first.cases[0].score]);
    assert.deepEqual(workspace.list('v2'), ['arguments.json', 'input-path.txt', 'main.cjs', 'pids']);
    assert.deepEqual(workspace.list(`.event-hall/runs/${run.id}/source/v2`), ['main.cjs.txt']);
  });

  it('points to the reference, and computes it only once', async () => {
    // A second computation gives the same answer, so no file would show it. The solver's threads count themselves.
    const counter = "require('worker_threads').isMainThread || require('fs').appendFileSync('solves', 'x');";
    const workspace = workspaceWith({ 'in/0000.txt': easyInput(5), 'counter.cjs': counter, solves: '' });
    workspace.env.NODE_OPTIONS = '--require ./counter.cjs';
    const alone = await workspace.run(contestant('thin'));
    assert.match(alone.stderr, /--reference/);
    assert.deepEqual([alone.cases[0].relative, workspace.read('solves')], [1, '']);

    const [measured] = (await workspace.run(contestant('thin'), '--reference')).cases;
    assert.ok(measured.referenceScore < measured.score);
    assert.equal(measured.relative, measured.referenceScore / measured.score);
    assert.equal(workspace.read('solves'), 'x');
    await workspace.run(contestant('thin'), '--reference');
    assert.equal(workspace.read('solves'), 'x');
    assert.equal((await workspace.run(contestant('thin'))).stderr, '');
  });

  it('does not take a run of the bundled solver for the reference', async () => {
    const workspace = workspaceWith({ 'in/0000.txt': easyInput(5) });
    const [short] = (await workspace.json('run', 'in', '--time', '30')).cases;
    assert.deepEqual([short.verdict, short.referenceScore], ['scored', undefined]);
    const own = await workspace.run(contestant('thin'));
    assert.match(own.stderr, /--reference/);
    assert.equal(own.cases[0].bestScore, short.score);
  });

  it('knows an input by its content, however it is named or saved', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const [good] = (await workspace.run(contestant('thick'))).cases;
    workspace.write({
      'in/0000.txt': smallInput(1),
      'in/写し 1.txt': Buffer.from(`\ufeff${smallInput(0).replaceAll('\n', '\r\n')}`, 'utf16le'),
    });
    const [replaced, copy] = (await workspace.run(contestant('thin'))).cases;
    assert.deepEqual([copy.name, copy.bestScore], ['写し 1.txt', good.score]);
    assert.ok(copy.score > good.score);
    assert.equal(replaced.bestScore, replaced.score);
  });

  it('keeps two runs at once apart, and the better answer of the two', async () => {
    const workspace = workspaceWith(smallInputs(6));
    const [thin, thick] = await Promise.all(['thin', 'thick'].map((mode) => workspace.run(contestant(mode))));
    const compared = await workspace.json('runs', thin.id, '--against', thick.id);
    assert.deepEqual([compared.skipped, compared.comparison.worse], [[], 6]);
    for (const [index, { input, bestScore, otherScore }] of compared.cases.entries()) {
      assert.deepEqual([bestScore, otherScore], [thick.cases[index].score, thick.cases[index].score]);
      assert.match(
        workspace.list(`.event-hall/inputs/${input}`).join(),
        new RegExp(`^best-${bestScore}-\\w+\\.txt,input\\.txt$`),
      );
    }
  });

  it('names the files that it skips, and runs the rest', async () => {
    const broken = smallInput(1).replace(/\n\d+/, '\nabc');
    const files = {
      'in/0001.txt': broken,
      'in/0002.txt': '',
      'in/notes.md': 'Notes',
      'in/old/0003.txt': smallInput(3),
    };
    const { cases, skipped, stderr, status } = await workspaceWith({ ...smallInputs(1), ...files }).run(
      contestant('thin'),
    );
    assert.deepEqual([cases.map(({ name }) => name), skipped.length, status], [['0000.txt'], 2, 2]);
    assert.match(stderr, /0001\.txt:2:1: error: [^]*0002\.txt:1:1: error: [^]*skipped: notes\.md/);
  });

  it('prints the cases, the bands, the failures and the totals', async () => {
    const workspace = workspaceWith(smallInputs(2));
    // A weaker run gives this one something to be measured against.
    await workspace.run(contestant('thin'));
    const { stdout } = await workspace.cli(
      'run',
      'in',
      '--time',
      '30',
      '--csv',
      'r.csv',
      '--',
      ...contestant('thick,failing'),
    );
    assert.match(stdout, /^0000\.txt +5 +5 +[\d,]+ +[\d,]+ +100\.0% .* scored$/m);
    assert.match(stdout, /^Days \(D\) +Cases +Mean\n≤10 +2 +50\.0%$/m);
    assert.match(stdout, /^0001\.txt: crashed: Exited with code 101\.\n {2}\| step 97$/m);
    assert.match(stdout, /^Mean relative score +50\.0% /m);
    assert.match(workspace.read('r.csv'), /\r\n"0001\.txt",6,5,\d+,"crashed",0,0,/);
  });

  it('deletes a run, and keeps its best answers', async () => {
    const workspace = workspaceWith(smallInputs(1));
    const good = await workspace.run(contestant('thick'));
    const poor = await workspace.run(contestant('thin'));
    assert.equal((await workspace.cli('runs', good.id, '--delete')).status, 0);
    assert.deepEqual(workspace.list('.event-hall/runs'), [poor.id]);
    assert.equal((await workspace.json('runs', 'last')).cases[0].bestScore, good.cases[0].score);
    assert.equal((await workspace.cli('runs', '../inputs', '--delete')).status, 2);
  });

  for (const [args, reason] of [
    [['nowhere'], /nowhere: error: There is no such folder/],
    [['in', '--cases', '7'], /no usable input with a number of --cases/],
    [['in', '--cases', '3-1'], /numbers and ranges/],
    [['in', 'empty'], /is a folder, not a program/],
    [['in', '--tmie', '1', './a.out'], /unknown option '--tmie'/],
    [['empty'], /holds no usable Event Hall input/],
    [['in', 'in/0000.txt'], /is an input, not a program/],
    [['in', '--param', 'A=1'], /needs a program/],
    [['in', '--param', 'A=1,2', '--out', 'out', 'x'], /--param makes several/],
    [['in', '--time', '0'], /seconds above 0/],
    [['in', '--jobs', '1.5'], /whole number/],
  ] as const) {
    it(`refuses "run ${args.join(' ')}", and keeps nothing`, async () => {
      const workspace = workspaceWith({ ...smallInputs(1), 'empty/.keep': '' });
      const { status, stderr } = await workspace.cli('run', ...args);
      assert.equal(status, 2);
      assert.match(stderr, reason);
      assert.ok(!existsSync(workspace.path('.event-hall')));
    });
  }
});
