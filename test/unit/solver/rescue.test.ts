import assert from 'node:assert/strict';
import fc from 'fast-check';
import { costOf } from '../../../src/core/plan/cost';
import { rescueShortDays } from '../../../src/solver/rescue';
import { treemap } from '../../../src/solver/treemap';
import { checked, problemOf } from './helpers';

describe('rescueShortDays', () => {
  const strips = [0, 25, 50, 75].map((left) => ({ top: 0, left, bottom: 100, right: left + 25 }));
  const fitting = [2000, 2000, 2000, 2000];

  it('takes down only the wall that a short day needs, and leaves the other days alone', () => {
    const problem = problemOf(100, [fitting, [2400, 3000, 1000, 2400], fitting]);
    const plan = rescueShortDays(problem, [strips, strips, strips]);
    assert.equal(checked(problem, plan).shortfallCost, 0);
    assert.deepEqual([plan[0], plan[1][0], plan[1][3], plan[2]], [strips, strips[0], strips[3], strips]);
  });

  it('leaves a shortfall that costs less than the walls', () => {
    const problem = problemOf(100, [fitting, [2400, 2502, 1000, 2400], fitting]);
    assert.deepEqual(rescueShortDays(problem, [strips, strips, strips])[1], strips);
  });

  it('keeps any plan valid, and never makes it worse', () => {
    const day = fc.array(fc.integer({ min: 1, max: 150 }), { minLength: 6, maxLength: 6 });
    let rescues = 0;
    const holds = (pairs) => {
      const problem = problemOf(
        20,
        pairs.map(([areas]) => areas),
      );
      const plan = pairs.map(([, other]) => treemap(other, 20));
      const gain = costOf(problem, plan).score - checked(problem, rescueShortDays(problem, plan)).score;
      if (gain > 0) rescues++;
      return gain >= 0;
    };
    fc.assert(fc.property(fc.array(fc.tuple(day, day), { minLength: 1, maxLength: 4 }), holds), { seed: 31 });
    assert.ok(rescues > 50);
  });
});
