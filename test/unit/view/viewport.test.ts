import assert from 'node:assert/strict';
import { panned, showing, wholeHall, zoomed, zoomedTo } from '../../../src/view/draw/viewport';

describe('a viewport', () => {
  const sliver = { top: 0, left: 999, bottom: 1000, right: 1000 };

  it('zooms about the pointer', () => {
    assert.deepEqual(zoomed(wholeHall(1000), 4, 1000, { i: 200, j: 800 }), { top: 150, left: 600, span: 250 });
  });

  it('stops at eight units, at the whole hall and at the walls', () => {
    assert.equal(zoomed(wholeHall(1000), 1e6, 1000).span, 8);
    assert.deepEqual(zoomed({ top: 900, left: 0, span: 100 }, 1e-6, 1000), wholeHall(1000));
    assert.deepEqual(zoomed(wholeHall(3), 2, 3), wholeHall(3));
    assert.deepEqual(panned({ top: 10, left: 10, span: 100 }, -50, 5000, 1000), { top: 0, left: 900, span: 100 });
  });

  it('closes in on a thin room until it has some width', () => {
    assert.deepEqual(zoomedTo(sliver, 1000), { top: 492, left: 984, span: 16 });
  });

  it('pans to a room only when it is out of sight', () => {
    assert.deepEqual(showing({ top: 0, left: 0, span: 100 }, sliver, 1000), { top: 450, left: 900, span: 100 });
    const seeing = { top: 7, left: 900, span: 100 };
    assert.equal(showing(seeing, sliver, 1000), seeing);
  });
});
