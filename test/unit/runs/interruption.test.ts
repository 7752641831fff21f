import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually } from '../../support/eventually';
import { assertNoneLeft, contestant, contestantPids, smallInputs, useWorkspaces } from '../../support/runs';

describe('A run that does not reach its end', () => {
  const workspaceWith = useWorkspaces();

  /** Two cases finish; the third hangs, with a child. */
  async function startAndHang() {
    const workspace = workspaceWith(smallInputs(4));
    const command = contestant('thin,thin,hangingParent,thin');
    const running = workspace.start('run', 'in', '--jobs', '1', '--time', '60', '--', ...command);
    await eventually(() => assert.equal(contestantPids(workspace.folder).length, 4));
    return { workspace, ...running };
  }

  it('keeps every finished case when it is killed, and leaves no process', async () => {
    const { workspace, child, ended } = await startAndHang();
    assert.equal((await workspace.json('runs', 'last')).state, 'running');
    assert.match((await workspace.cli('runs', 'last', '--delete')).stderr, /still running/);
    child.kill('SIGKILL');
    await ended;
    await assertNoneLeft(workspace.folder);

    const { state, cases, caseCount, skipped } = await workspace.json('runs', 'last');
    assert.deepEqual([state, caseCount, skipped], ['interrupted', 4, []]);
    assert.deepEqual(
      cases.map(({ name }) => name),
      ['0000.txt', '0001.txt'],
    );
    for (const { output, D, N } of cases) assert.equal(readFileSync(output, 'utf8').trim().split('\n').length, D * N);
    assert.equal((await workspace.run(contestant('thin'))).status, 0);
  });

  it('stops on Ctrl+C, sums up what is done, and leaves no process', async function () {
    if (process.platform === 'win32') this.skip();
    const { workspace, child, ended } = await startAndHang();
    child.kill('SIGINT');
    const { status, stdout } = await ended;
    assert.equal(status, 130);
    assert.match(stdout, /2 of 4 done: 2 scored \(cancelled\)/);
    await assertNoneLeft(workspace.folder);
    assert.equal(contestantPids(workspace.folder).length, 4);
  });

  it('goes on when the process that watches the program is killed', async function () {
    if (process.platform !== 'linux') this.skip();
    const { workspace, child, ended } = await startAndHang();
    const launcher = Number(readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8'));
    assert.ok(launcher > 1);
    process.kill(launcher, 'SIGKILL');
    assert.match((await ended).stdout, /4 of 4 done: 3 scored, 1 crashed/);
    await assertNoneLeft(workspace.folder);
  });
});
