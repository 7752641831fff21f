import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { LIMITS } from '../../../../src/core/limits';
import { cliScript, temporaryFolder, writeFiles } from '../../../support/paths';
import { SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../../../support/sampleFiles';

describe('event-hall score', () => {
  let folder;
  const score = (...args) =>
    spawnSync(process.execPath, [cliScript, 'score', ...args], { cwd: folder, encoding: 'utf8' });

  before(() => {
    folder = temporaryFolder();
    writeFiles(folder, {
      'in.txt': SAMPLE_INPUT,
      'out.txt': SAMPLE_OUTPUT,
      'bad.txt': withLines(SAMPLE_OUTPUT, { 7: '220 0 400 1001' }),
      '出力 16.txt': utf16(SAMPLE_OUTPUT.replaceAll('\n', '\r\n')),
      'empty.txt': '',
      'packed.gz': gzipSync(SAMPLE_OUTPUT),
      'huge.txt': '',
      'folder/out.txt': '',
    });
    truncateSync(join(folder, 'huge.txt'), LIMITS.fileBytes + 1);
  });
  after(() => rmSync(folder, { recursive: true }));

  it('prints the cost of each day, and ends with the score', () => {
    const { status, stdout, stderr } = score('in.txt', 'out.txt');
    assert.deepEqual([status, stderr], [0, '']);
    assert.match(stdout, /^ +2 +0 +2,000 +2,000$/m);
    assert.match(stdout, /\nTotal +0 +4,000 +4,000\nScore = 4001\n$/);
  });

  it('prints problems with their place, and keeps the valid days in the table', () => {
    const { status, stdout, stderr } = score('in.txt', 'bad.txt');
    assert.equal(status, 1);
    assert.match(stderr, /^bad\.txt:8:11: error: 1001 is outside the hall[^\n]*\n$/);
    assert.match(stdout, /^ +1 +- +- +- +invalid\n +2 +0 +- +-\n +3 +0 +2,000 +2,000$/m);
    assert.match(stdout, /\nScore = 0\n$/);
  });

  it('prints one JSON object instead', () => {
    const { status, stdout, stderr } = score('in.txt', 'bad.txt', '--json');
    const { valid, score: total, shortfallCost, partitionCost, days, problems } = JSON.parse(stdout);
    assert.deepEqual([status, stderr, valid, total, shortfallCost, partitionCost], [1, '', false, 0, 0, 2000]);
    assert.deepEqual(days[2], { day: 2, valid: true, shortfallCost: 0, partitionCost: null, items: [] });
    assert.deepEqual(
      problems.map(({ file, line, column, code }) => [file, line, column, code]),
      [['bad.txt', 8, 11, 'out-of-range']],
    );
  });

  it('scores UTF-16, with one warning', () => {
    const { status, stdout, stderr } = score('in.txt', '出力 16.txt');
    assert.deepEqual([status, stdout.endsWith('Score = 4001\n')], [0, true]);
    assert.match(stderr, /^出力 16\.txt:1:1: warning: The official scorer would refuse[^\n]*\n$/);
  });

  const REFUSALS = [
    ['out.txt', 'in.txt', 2, /^out\.txt:1:1: error: .*swapped/],
    ['in.txt', 'in.txt', 1, /^in\.txt:1:1: error: .*swapped/],
    ['empty.txt', 'out.txt', 2, /^empty\.txt:1:1: error: The file is empty/],
    ['in.txt', 'empty.txt', 1, /^empty\.txt:1:1: error: The file is empty/],
    ['packed.gz', 'out.txt', 2, /^packed\.gz:1:1: error: .*binary/],
    ['in.txt', 'packed.gz', 1, /^packed\.gz:1:1: error: .*binary/],
    ['in.txt', 'folder', 2, /^folder: error: This is a folder/],
    ['in.txt', 'none.txt', 2, /^none\.txt: error: There is no such file/],
    ['in.txt', 'huge.txt', 2, /^huge\.txt: error: .*limit of 16 MB/],
  ];
  for (const [input, output, exitCode, message] of REFUSALS) {
    it(`names the cause for ${input} ${output}`, () => {
      const { status, stdout, stderr } = score(input, output);
      assert.match(stderr, message);
      assert.deepEqual([status, stdout], [exitCode, exitCode === 1 ? 'Score = 0\n' : '']);
    });
  }
});
