import fc from 'fast-check';
import assert from 'node:assert/strict';
import { faultsOf } from '../../../../src/core/comparison/faults';
import { describeFault } from '../../../../src/core/comparison/faultWording';
import { profileOf } from '../../../../src/core/comparison/profile';
import { generate } from '../../../../src/core/generator/generate';
import { costOf } from '../../../../src/core/plan/cost';
import { randomPlans } from '../savings/randomPlans';
import { SIMPLE_ANSWERS } from '../savings/simpleAnswers';
import { BANDS, STRIPS, TINY } from '../timeline/tinyAnswers';

const NOTHING = [0, 0, 0, 0];

/** Four days and twelve bookings in six strips, with cuts that stand for two days. */
function profile({ shortfall = NOTHING, walls = NOTHING, cuts = [0, 400, 400, 200], strips = 6, ...more } = {}) {
  const score = [...shortfall, ...walls, ...cuts].reduce((sum, cost) => sum + cost, 1);
  const usual = { cutsPerStrip: 12 / strips - 1, cutLength: 500, cutLife: 2, costToGrow: 0 };
  return { score, costs: { shortfall, walls, cuts }, strips, ...usual, ...more };
}

const found = (own, other = profile()) =>
  faultsOf(own, other).map((fault) => `${fault.habit} ${Math.round(fault.mendedScore)} day ${fault.day}`);

describe("an answer's profile", () => {
  it('has figures that can be checked by hand', () =>
    assert.deepEqual(profileOf(TINY, STRIPS), {
      score: 11,
      costs: { shortfall: [0, 0, 0], walls: [0, 0, 0], cuts: [0, 0, 10] },
      strips: 2,
      cutsPerStrip: 1,
      cutLength: 34 / 3,
      cutLife: 34 / 16,
      costToGrow: 0,
    }));

  it('counts a wall that is missing for a day, and the one that stands in for it, as walls', () => {
    const moved = STRIPS[0].map((room) => ({ ...room, ...(room.left ? { left: 3 } : { right: 3 }) }));
    assert.deepEqual(profileOf(TINY, [STRIPS[0], moved, STRIPS[0]]).costs.walls, [0, 20, 20]);
  });
});

describe('the faults of an answer', () => {
  it('are none against an answer that is no better', () => {
    assert.deepEqual(found(profile(), profile({ shortfall: [900, 0, 0, 0], cutLife: 3 })), []);
    assert.deepEqual(found(profile({ cuts: [0, 440, 440, 220], cutLength: 550 })), []);
  });

  it('are each told from the others, with the score that mending leaves and the worst day', () => {
    const tripled = [0, 800, 1000, 1200];
    assert.deepEqual(
      [
        { shortfall: [0, 0, 5000, 0], costToGrow: 300 },
        { walls: [0, 2000, 4000, 0] },
        { cuts: tripled, cutLength: 1500, strips: 3 },
        { cuts: tripled, cutLength: 1500 },
        { cuts: tripled, cutLife: 1 },
      ].flatMap((fault) => found(profile(fault))),
      [
        'shortfall 1301 day 2',
        'movingWalls 1001 day 2',
        'fewStrips 1001 day 3',
        'longCuts 1001 day 3',
        'shortLives 1001 day 3',
      ],
    );
  });

  it('come the most costly first', () =>
    assert.deepEqual(found(profile({ shortfall: [500, 0, 0, 0], walls: [0, 0, 0, 2000] })), [
      'movingWalls 1501 day 3',
      'shortfall 3001 day 0',
    ]));

  it('ask for walls before they ask for cuts that last', () => {
    const faults = faultsOf(profileOf(TINY, BANDS), profileOf(TINY, STRIPS));
    assert.deepEqual(faults.map(describeFault), [
      'Short rooms cost 600, and 0 in the better answer.',
      'The better answer keeps the same 2 strips.',
    ]);
  });

  it('do not promise that rooms grow for nothing', () => {
    const problem = generate(0n, {});
    const [sample, rows, treemap] = ['sample', 'rows', 'treemap'].map((name) =>
      profileOf(problem, SIMPLE_ANSWERS[name](problem)),
    );
    const [{ habit, mendedScore }] = faultsOf(sample, treemap);
    assert.deepEqual([habit, Math.round(mendedScore)], ['shortfall', rows.score]);
  });

  it('always lie between the two scores, for any two valid answers', () =>
    fc.assert(
      fc.property(randomPlans, fc.nat(5), ({ problem, plan }, day) => {
        const still = plan.map(() => plan[day % plan.length]);
        const profiles = [plan, still, [...plan].reverse()].map((each) => profileOf(problem, each));
        assert.equal(profiles[0].score, costOf(problem, plan).score);
        for (const [own, other] of profiles.flatMap((one) => profiles.map((another) => [one, another]))) {
          for (const fault of faultsOf(own, other)) {
            assert.ok(other.score <= fault.mendedScore && fault.mendedScore < own.score && plan[fault.day]);
            assert.doesNotMatch(describeFault(fault), /NaN|Infinity|undefined/);
          }
        }
      }),
      { seed: 31, numRuns: 300 },
    ));
});
