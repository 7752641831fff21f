import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cliScript } from '../../support/paths';
import { useWorkspaces } from '../../support/runs';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../../support/sampleFiles';
import { poorAnswerTo, scoreOf, TIGHT_INPUT } from '../../support/solveCases';

const TIDY = withLines(SAMPLE_OUTPUT, { 14: '600 0 900 1000' });

describe('event-hall tidy', () => {
  const workspaceWith = useWorkspaces();
  const pairWith = (output) => workspaceWith({ 'in.txt': SAMPLE_INPUT, 'out.txt': output });

  it('prints the answer, ends with its score, and leaves the file', async () => {
    const workspace = pairWith(SAMPLE_OUTPUT);
    const { status, stdout, stderr } = await workspace.cli('tidy', 'in.txt', 'out.txt');
    assert.deepEqual([status, stdout], [0, TIDY]);
    assert.equal(stderr, 'Tidied from 4,001 to 1, which saves 4,000.\nScore = 1\n');
    assert.equal(workspace.read('out.txt'), SAMPLE_OUTPUT);
  });

  it('lists the savings as JSON, and can write over the output', async () => {
    const workspace = pairWith(utf16(SAMPLE_OUTPUT));
    const { stdout } = await workspace.cli('tidy', 'in.txt', 'out.txt', '--json', '-o', 'out.txt');
    const savings = [{ kind: 'keep-layout', day: 2, saved: 4000 }];
    assert.deepEqual(JSON.parse(stdout), { before: 4001, after: 1, savings });
    assert.equal(workspace.read('out.txt'), TIDY);
  });

  it('gives the errors of an invalid output', async () => {
    const { status, stdout, stderr } = await pairWith(withLines(SAMPLE_OUTPUT, { 7: '0 0 0 0' })).cli(
      'tidy',
      'in.txt',
      'out.txt',
    );
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, /^out\.txt:8:1: error: .*\[empty-room\]/);
  });

  it('reads the output from standard input', () => {
    const options = { cwd: pairWith('').folder, input: SAMPLE_OUTPUT, encoding: 'utf8' } as const;
    assert.equal(spawnSync(process.execPath, [cliScript, 'tidy', 'in.txt', '-'], options).stdout, TIDY);
  });

  it('keeps a better answer, unless it is forced', async () => {
    const workspace = workspaceWith({ 'in.txt': TIGHT_INPUT, 'poor.txt': poorAnswerTo(TIGHT_INPUT) });
    await workspace.cli('solve', 'in.txt', '--seed', '1', '--iterations', '300000', '-o', 'best.txt');
    const best = workspace.read('best.txt');
    const { status, stderr } = await workspace.cli('tidy', 'in.txt', 'poor.txt', '-o', 'best.txt');
    assert.deepEqual([status, workspace.read('best.txt')], [0, best]);
    assert.match(stderr, new RegExp(`\nKept best.txt, .*\nScore = ${scoreOf(TIGHT_INPUT, best)}\n$`));
    await workspace.cli('tidy', 'in.txt', 'poor.txt', '-o', 'best.txt', '--force');
    assert.ok(scoreOf(TIGHT_INPUT, workspace.read('best.txt')) > scoreOf(TIGHT_INPUT, best));
  });

  it('keeps its work after Ctrl+C', () => {
    // Each look at the clock takes a millisecond, so the interrupt always comes after the same work.
    const interrupt = `
      let now = 0;
      Date.now = () => (++now === 100 && process.emit('SIGINT'), now);`;
    const poor = poorAnswerTo(TIGHT_INPUT);
    const workspace = workspaceWith({ 'in.txt': TIGHT_INPUT, 'out.txt': poor, 'interrupt.cjs': interrupt });
    const args = ['-r', './interrupt.cjs', cliScript, 'tidy', 'in.txt', 'out.txt', '-o', 'out.txt'];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: workspace.folder, encoding: 'utf8' });
    const score = scoreOf(TIGHT_INPUT, workspace.read('out.txt'));
    assert.ok(status === 0 && score > 0 && score < scoreOf(TIGHT_INPUT, poor));
    assert.match(stderr, new RegExp(`^Tidied from .*\nStopped early.*\nScore = ${score}\n$`));
  });

  it('never writes over the input', async () => {
    const workspace = pairWith(SAMPLE_OUTPUT);
    assert.equal((await workspace.cli('tidy', 'in.txt', 'out.txt', '-o', 'in.txt')).status, 2);
    assert.equal(workspace.read('in.txt'), SAMPLE_INPUT);
  });
});
