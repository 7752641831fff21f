import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { linkSync } from 'node:fs';
import { cliScript } from '../../support/paths';
import { useWorkspaces } from '../../support/runs';
import { poorAnswerTo, scoreOf, TIGHT_INPUT } from '../../support/solveCases';

describe('the command line on a full disk', () => {
  const workspaceWith = useWorkspaces();
  const POOR = poorAnswerTo(TIGHT_INPUT);
  let workspace;
  /** No file can grow past 512 bytes, so a longer write is cut short, as when the disk fills up. */
  const cli = (line) =>
    spawnSync('sh', ['-c', `ulimit -f 1; exec "$0" "$1" ${line}`, process.execPath, cliScript], {
      cwd: workspace.folder,
      encoding: 'utf8',
    });

  beforeEach(function () {
    if (process.platform === 'win32') this.skip();
    workspace = workspaceWith({ 'in.txt': TIGHT_INPUT, 'out.txt': POOR });
  });

  for (const line of [
    'solve in.txt --time 0.01',
    'solve in.txt --iterations 0',
    'vis in.txt out.txt',
    'solve --help',
  ]) {
    it(`fails when the standard output of "${line}" is cut`, () => {
      const { status, stderr } = cli(`${line} > cut.txt`);
      assert.equal(status, 2);
      assert.match(stderr, /error: .*EFBIG/);
      assert.doesNotMatch(stderr, /Score =/);
    });
  }

  it('fails when standard error is cut, and still gives the answer', () => {
    workspace.write({ 'log.txt': 'x'.repeat(510) });
    const { status, stdout } = cli('solve in.txt --iterations 0 2>> log.txt');
    assert.equal(status, 2);
    assert.ok(scoreOf(TIGHT_INPUT, stdout) > 0);
  });

  for (const [size, old] of Object.entries({ long: POOR, short: '0 0 1 1' })) {
    it(`leaves the ${size} text of a hard link as it was, and prints the answer`, () => {
      workspace.write({ 'out.txt': old });
      linkSync(workspace.path('out.txt'), workspace.path('link.txt'));
      const { status, stdout } = cli('solve in.txt --time 0.01 -o link.txt');
      assert.equal(status, 2);
      assert.equal(workspace.read('out.txt'), old);
      assert.ok(scoreOf(TIGHT_INPUT, stdout) > 0);
    });
  }

  it('leaves no half of a generated input', () => {
    const { status, stderr } = cli('gen --seeds 0 --D 50 --N 50');
    assert.deepEqual([status, workspace.list('in')], [2, []]);
    assert.match(stderr, /0000\.txt: error: .*EFBIG/);
  });
});
