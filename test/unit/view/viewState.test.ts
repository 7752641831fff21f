import assert from 'node:assert/strict';
import { upgraded, VIEW_VERSION } from '../../../src/view/preview/viewState';

describe("a preview's stored view", () => {
  const place = { day: 3, booking: 1, viewport: { top: 1, left: 2, span: 30 }, yesterday: true, msPerDay: 250 };

  it('of version 1 or 2 keeps its place, and opens the tab that now shows what it showed', () => {
    const old = { ...place, overview: false, roomSort: { column: 'area', descending: true } };
    assert.deepEqual(upgraded(old, 1), { ...place, tab: 'hall' });
    assert.deepEqual(upgraded({ ...old, tab: 'rooms' }, 2), { ...place, tab: 'hall' });
    assert.deepEqual(upgraded({ ...old, tab: 'keys' }, 2), { ...place, tab: 'rules' });
    assert.deepEqual(upgraded({ ...old, overview: true }, 2), { ...place, tab: 'timeline' });
  });

  it('of this version stays as it is', () => {
    assert.deepEqual(upgraded({ ...place, tab: 'why' }, VIEW_VERSION), { ...place, tab: 'why' });
  });
});
