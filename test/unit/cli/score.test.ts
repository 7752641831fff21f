import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { cliScript, temporaryFolder, writeFiles } from '../../support/paths';
import { INPUT, INVALID, OUTPUT } from '../../support/smallCase';
import { TIGHT_INPUT } from '../../support/solveCases';

describe('event-hall score INPUT -', () => {
  let folder;
  const score = (inputs, input) =>
    spawnSync(process.execPath, [cliScript, 'score', inputs, '-'], { cwd: folder, encoding: 'utf8', input });

  before(() => writeFiles((folder = temporaryFolder()), { 'in/a.txt': INPUT, 'in/b.txt': TIGHT_INPUT }));
  after(() => rmSync(folder, { recursive: true }));

  it('reads the output from standard input', () => {
    assert.match(score('in/a.txt', OUTPUT).stdout, /\nScore = 7401\n$/);
  });

  it('calls it <stdin> in its problems', () => {
    const { status, stderr } = score('in/a.txt', INVALID);
    assert.equal(status, 1);
    assert.match(stderr, /^<stdin>:7:1: error: /);
  });

  it('finds its input in a folder', () => {
    const answer = spawnSync(process.execPath, [cliScript, 'solve', '--seed', '1', '--iterations', '50000'], {
      input: TIGHT_INPUT,
    });
    const { stdout, stderr } = score('in', answer.stdout);
    assert.match(stderr, /^Input: in.b\.txt\n/);
    assert.ok(stdout.endsWith(String(answer.stderr)));
  });
});
