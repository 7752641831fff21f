import assert from 'node:assert/strict';
import { resolve, sep } from 'node:path';
import { isInStore } from '../../../../src/core/files/storeFolder';
import { readAnswerName, readStorePath, StoreLayout } from '../../../../src/runs/records/storeLayout';

const key = '0123456789abcdef';

describe('the layout of the store', () => {
  for (const layout of [new StoreLayout(resolve('/work')), new StoreLayout(sep)]) {
    it(`reads back each path that it makes in ${layout.workspace}`, () => {
      const { workspace } = layout;
      const name = '0001.txt';
      assert.deepEqual(readStorePath(layout.recordPath('r')), { workspace, kind: 'record', runId: 'r' });
      assert.deepEqual(readStorePath(layout.outputPath('r', name)), { workspace, kind: 'output', runId: 'r', name });
      assert.deepEqual(readStorePath(layout.stderrPath('r', name)), { workspace, kind: 'stderr', runId: 'r', name });
      assert.deepEqual(readStorePath(layout.inputPath(key)), { workspace, kind: 'input', key });
      for (const solver of [undefined, '12345678']) {
        const path = layout.answerPath(key, { score: 5, checksum: 'abcdef01', solver });
        assert.deepEqual(readStorePath(path), { workspace, kind: 'answer', key });
      }
      assert.equal(readStorePath(layout.declinedPath(key)), undefined);
      assert.ok(isInStore(layout.root) && !isInStore(workspace));
    });
  }

  it('reads the released names of kept answers', () => {
    const answer = { score: 42, checksum: 'abcdef01' };
    assert.deepEqual(readAnswerName('best-42-abcdef01.txt'), { ...answer, solver: undefined });
    assert.deepEqual(readAnswerName('bundled-42-abcdef01.txt'), { ...answer, solver: '0.1.0' });
    assert.deepEqual(readAnswerName('reference-12345678-42-abcdef01.txt'), { ...answer, solver: '12345678' });
    assert.equal(readAnswerName('reference-declined'), undefined);
  });
});
