import assert from 'node:assert/strict';
import { describeDistance } from '../../../../src/core/solving/bestKnown';

describe('the distance to the best known answer', () => {
  for (const [score, refined, quick] of [
    [900, 'The best known', undefined],
    [1000, 'The best known', undefined],
    [1009, 'Within 1% of the best known', undefined],
    [1047, '1.05× the best known', 'At least 1.04× the best known'],
    [3390, '3.4× the best known', 'At least 3.3× the best known'],
    [9990, '10× the best known', 'At least 9.9× the best known'],
    [1_234_600, '1,235× the best known', 'At least 1,234× the best known'],
  ]) {
    it(`is "${refined}" for ${score} against 1,000, and never too high as a lower bound`, () => {
      assert.equal(describeDistance(score, { score: 1000, isRefined: true }), refined);
      assert.equal(describeDistance(score, { score: 1000, isRefined: false }), quick);
    });
  }
});
