import assert from 'node:assert/strict';
import { habitsOf, sumHabits } from '../../../../src/core/comparison/habits';
import { describeGap, habitRows } from '../../../../src/core/comparison/habitsWording';
import { planOf, reportOutput } from '../../../../src/core/report/output';
import { finish } from '../../../../src/core/slices';
import { SAMPLE_OUTPUT, withLines } from '../../../support/sampleFiles';
import { sampleProblem } from '../report/helpers';

const habitsIn = (text) => finish(habitsOf(sampleProblem, planOf(reportOutput(sampleProblem, text))));
const MOVING = habitsIn(SAMPLE_OUTPUT);
const STILL = habitsIn(withLines(SAMPLE_OUTPUT, { 14: '600 0 900 1000' }));
const changing = (changes, length, shortfallCost = 0) => ({
  ...STILL,
  changes,
  partitionCost: changes * length,
  shortfallCost,
});

describe('habits', () => {
  it('are figures that can be checked by hand', () =>
    assert.deepEqual(
      habitRows(MOVING, STILL).map(({ label, own, other }) => `${label}: ${own}, ${other}`),
      [
        'Shortfall: 0, 0',
        'Avoidable cost: 4,000, 0',
        'Walls that stand on all days: 4, 5',
        'Partitions changed in a day: 1, 0',
        'Their mean length: 1,000, –',
      ],
    ));

  it('are means for many answers', () =>
    assert.deepEqual(
      habitRows(sumHabits([MOVING, STILL])).map(({ own }) => own),
      ['0', '2,000', '4.5', '0.5', '1,000'],
    ));

  const GAPS = {
    'Both cost the same.': changing(50, 200),
    'You pay 20,000 more for rooms that are too small.': changing(200, 100, 20_000),
    'You change about as many partitions, but yours are 4 times as long.': changing(105, 400, 500),
    'You change fewer partitions, but yours are 10 times as long.': changing(50, 1000),
    'You change 3 times as many partitions.': changing(300, 50),
    'You change 2 times as many partitions, and yours are 1.5 times as long.': changing(200, 150),
    'You pay 500 more for partitions, though their number and length are about the same.': changing(105, 100),
    'You change about as many partitions, but theirs are 4 times as long.': changing(100, 25),
    'You change more partitions, but theirs are 10 times as long.': changing(200, 10),
    'The other side changes 2 times as many partitions.': changing(50, 100),
    'You change no partitions, and the other side does.': STILL,
  };
  for (const [sentence, own] of Object.entries(GAPS)) {
    it(`say: ${sentence}`, () => assert.equal(describeGap(own, changing(100, 100)), sentence));
  }
});
