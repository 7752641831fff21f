import assert from 'node:assert/strict';
import { useWorkspaces } from '../../support/runs';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../../support/sampleFiles';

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

  it('never writes over the input', async () => {
    const workspace = pairWith(SAMPLE_OUTPUT);
    assert.equal((await workspace.cli('tidy', 'in.txt', 'out.txt', '-o', 'in.txt')).status, 2);
    assert.equal(workspace.read('in.txt'), SAMPLE_INPUT);
  });
});
