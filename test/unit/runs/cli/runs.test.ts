import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cliScript } from '../../../support/paths';
import { idAt, recordAt, recordsOf, runOf } from '../../../support/madeUpRuns';
import { contestant, easyInput, useWorkspaces } from '../../../support/runs';

describe('event-hall runs', () => {
  const workspaceWith = useWorkspaces();
  const TWO_RUNS = recordsOf(runOf('a', [100, 200]), runOf('b', [90, 220]));

  it('changes no other run when the last one cannot be read', async () => {
    const newer = TWO_RUNS[recordAt(1)].replace('"version":1', '"version":2');
    for (const [record, ...change] of [
      ['', '--delete'],
      [newer, '--note', 'x'],
    ]) {
      const workspace = workspaceWith({ ...TWO_RUNS, [recordAt(1)]: record });
      const { status, stderr } = await workspace.cli('runs', 'last', ...change);
      assert.equal(status, 2);
      assert.match(stderr, new RegExp(`The last run, ${idAt(1)}, cannot be read`));
      for (const minute of [0, 1]) assert.deepEqual(workspace.list(`.event-hall/runs/${idAt(minute)}`), ['run.jsonl']);
    }
  });

  it('deletes the last run past an older one that cannot be read', async () => {
    const workspace = workspaceWith({ ...TWO_RUNS, [recordAt(0)]: '' });
    assert.equal((await workspace.cli('runs', 'last', '--delete')).status, 0);
    assert.deepEqual(workspace.list('.event-hall/runs'), [idAt(0)]);
  });

  it('deletes several runs, or none if one is unknown', async () => {
    const workspace = workspaceWith(TWO_RUNS);
    assert.equal((await workspace.cli('runs', idAt(0), 'nothing', '--delete')).status, 2);
    assert.equal((await workspace.cli('runs', idAt(0), idAt(1), '--note', 'x')).status, 2);
    assert.deepEqual(workspace.list('.event-hall/runs'), [idAt(0), idAt(1)]);
    await workspace.cli('runs', idAt(0), 'last', '--delete');
    assert.deepEqual(workspace.list('.event-hall/runs'), []);
  });

  it('exports a run before it deletes it, and keeps it if that fails', async () => {
    const workspace = workspaceWith({ ...TWO_RUNS, 'main.cpp': 'int main() {}' });
    for (const args of [
      ['--csv', 'main.cpp'],
      ['--csv', 'none/keep.csv'],
      ['--note', 'x'],
    ]) {
      assert.equal((await workspace.cli('runs', 'last', '--delete', ...args)).status, 2);
    }
    assert.deepEqual(workspace.list('.event-hall/runs'), [idAt(0), idAt(1)]);
    await workspace.cli('runs', 'last', '--csv', 'keep.csv', '--delete');
    assert.match(workspace.read('keep.csv'), /"0001\.txt",.*,220,/);
    assert.equal((await workspace.json('runs', 'last', '--delete')).id, idAt(0));
    assert.deepEqual(workspace.list('.event-hall/runs'), []);
  });

  it('lists a score with no reference, and folds the rounds, also from a subfolder', async () => {
    const runs = [
      runOf('', [10, 1000]),
      runOf('', [7]),
      runOf('', [8], { note: 'kept' }),
      runOf('', [6]),
      runOf('', [9]),
    ];
    const workspace = workspaceWith({ ...recordsOf(...runs), 'src/deep/main.cpp': '' });
    const list = (...args: string[]) =>
      spawnSync(process.execPath, [cliScript, 'runs', ...args], { cwd: workspace.path('src/deep'), encoding: 'utf8' });
    const scores = (text: string) => [...text.matchAll(/^2026\S+ +\S+ +(\d+)/gm)].map(([, score]) => Number(score));
    const { stdout, stderr } = list();
    assert.deepEqual(scores(stdout), [9, 8, 100]);
    assert.match(stdout, /Earlier runs of one case: 2\./);
    assert.match(stderr, /The runs of .*my 大会\n/);
    assert.deepEqual(scores(list('--all').stdout), [9, 6, 8, 7, 100]);
  });

  it('sets several runs side by side', async () => {
    const workspace = workspaceWith(
      recordsOf(runOf('', [100, 400], { note: 'wide' }), runOf('', [25, 900], { jobs: 4 })),
    );
    const { stdout } = await workspace.cli('runs', idAt(0), 'last');
    assert.match(
      stdout,
      /^Days \(D\) +≤10 \(1\) +11–20 \(1\)\nwide +100 +\*400\n\.\/a\.out +\*25 +900\nBest on each case +25 +400$/m,
    );
    assert.match(
      stdout,
      /^wide +200 +\+33\.3% too few cases to tell +2026\S+\n\.\/a\.out +\*150 +the best +2026\S+\nBest on each case +100 +−33\.3%$/m,
    );
    assert.match(stdout, /The runs differ in cases at once \(1 \/ 4\)\./);
    const { runs, versions } = await workspace.json('runs', idAt(0), 'last');
    assert.deepEqual(
      runs.map(({ summary }) => Math.round(summary.geometricMeanScore)),
      [200, 150],
    );
    assert.deepEqual(
      versions.rows.map(({ isBest }) => isBest),
      [false, true, false],
    );
  });

  it('names the cases that changed most, and the settings that differ', async () => {
    const workspace = workspaceWith(recordsOf(runOf('', [100, 200, 5]), runOf('', [90, 500, 0], { timeLimit: 1 })));
    assert.match(
      (await workspace.cli('runs', 'last')).stdout,
      /Changed most +0002\.txt now fails, 0001\.txt \+150\.0%, 0000\.txt −10\.0%\n +The runs differ in time limit \(1 s \/ 3 s\)\./,
    );
    const { comparison } = await workspace.json('runs', 'last', '--against', idAt(0));
    assert.deepEqual(comparison.differingSettings, ['timeLimit']);
  });

  it('prints only the table for --csv -', async () => {
    const workspace = workspaceWith(TWO_RUNS);
    const { stdout } = await workspace.cli('runs', 'last', '--csv', '-');
    assert.match(stdout, /^"name",.*\r\n"0000\.txt",.*\r\n"0001\.txt",.*\r\n$/);
    assert.equal((await workspace.cli('runs', 'last', '--csv', '-', '--json')).status, 2);
    assert.deepEqual(workspace.list('.'), ['.event-hall', '.keep']);
  });

  it('prints the standard error of any case', async () => {
    const workspace = workspaceWith({ ...TWO_RUNS, [`.event-hall/runs/${idAt(1)}/err/0001.txt`]: 'step 予約\n' });
    const stderrOf = (name: string) => workspace.cli('runs', 'last', '--stderr', name);
    const [byNumber, byPath, silent, unknown] = await Promise.all(['1', 'in/0001.txt', '0', '7'].map(stderrOf));
    assert.deepEqual([byNumber.stdout, byPath.stdout], ['step 予約\n', 'step 予約\n']);
    assert.deepEqual([silent.stdout, silent.status, unknown.status], ['', 0, 2]);
    assert.match(silent.stderr, /wrote nothing to standard error for 0000\.txt/);
  });

  it("counts a solve's answer as the best known, also from a subfolder, and starts no store for it", async () => {
    const workspace = workspaceWith({ 'in/0000.txt': easyInput(0) });
    const solve = () =>
      spawnSync(process.execPath, [cliScript, 'solve', '0000.txt', '--iterations', '30000'], {
        cwd: workspace.path('in'),
        encoding: 'utf8',
      });
    solve();
    assert.deepEqual([workspace.list('.'), workspace.list('in')], [['.keep', 'in'], ['0000.txt']]);
    const [{ score, bestScore }] = (await workspace.run(contestant('thin'))).cases;
    assert.equal(bestScore, score);
    const solved = Number(/Score = (\d+)\s*$/.exec(solve().stderr)[1]);
    assert.ok(solved < score);
    assert.equal((await workspace.json('runs', 'last')).cases[0].bestScore, solved);
  });

  it('exits with 2 when its output is cut short', function () {
    if (process.platform === 'win32') this.skip();
    const workspace = workspaceWith(recordsOf(runOf('', Array(200).fill(100))));
    for (const args of ['--json > a', '--csv - > a', '--csv a', '> a']) {
      const script = `ulimit -f 4; exec "$0" "$1" runs last ${args}`;
      assert.equal(
        spawnSync('sh', ['-c', script, process.execPath, cliScript], { cwd: workspace.folder }).status,
        2,
        args,
      );
    }
  });
});
