import assert from 'node:assert/strict';
import { storedSource } from '../../../../src/extension/preview/source';

describe("a preview's stored state", () => {
  const shown = { uri: 'file:///out.txt', inputUri: 'file:///in.txt', name: 'a', other: { text: '0 0 1 1' } };

  it('of version 1 opens whole, locked to its file as it was then', () => {
    const source = storedSource({ version: 1, source: { version: 1, ...shown } });
    assert.deepEqual(source, { ...shown, version: 2, locked: true, visit: 0 });
  });

  it('is refused when it is broken or from a later version', () => {
    for (const state of [undefined, null, {}, { source: { version: 2 } }, { source: { ...shown, version: 3 } }]) {
      assert.equal(storedSource(state), undefined);
    }
  });
});
