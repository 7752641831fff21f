import assert from 'node:assert/strict';
import { compareRuns } from '../../../../src/runs/rating/comparison';
import { conclude } from '../../../../src/runs/rating/verdict';
import { describeCaseChange, describeChange, describeDifferences } from '../../../../src/runs/rating/wording';
import { rate, runOf } from '../../../support/madeUpRuns';

const times = (count: number, factor: number): number[] => Array(count).fill(factor);

/** Each case's score is multiplied by its factor. A factor of 0 is a crash. */
function compare(factors: number[], factorsBefore = times(factors.length, 1)) {
  const scores = (some: number[]) => some.map((factor, at) => Math.round(factor * 1e6 * (at + 1)));
  const [run, other] = rate([runOf('b', scores(factors)), runOf('a', scores(factorsBefore))]);
  return compareRuns(run.cases, other.cases);
}

function verdict(...args: Parameters<typeof compare>) {
  const comparison = compare(...args);
  return `${comparison.conclusion}: ${describeChange(comparison)}`;
}

describe('The verdict on a change', () => {
  it('is a percentage of the score', () => {
    assert.equal(verdict(times(6, 0.5)), 'better: score −50.0%');
    assert.equal(verdict([1.1, 1.12, 1.08, 1.1, 1.11, 1.09]), 'worse: score +10.0%');
    assert.equal(verdict([0.5, 0.52, 0.49]), 'better: score −49.7%');
    assert.equal(verdict(times(6, 1)), 'same: score 0%');
  });

  it('is noise when the cases disagree, and unknown when they are few', () => {
    assert.equal(verdict([0.9, 1.1, 0.95, 1.04, 0.97, 1]), 'noise: score −0.9%');
    assert.equal(verdict([0.5]), 'unknown: score −50.0%');
  });

  it('is not blinded by its largest gains', () => {
    const small = [0.98, 0.97, 0.96, 0.95, 0.94, 0.93, 0.9, 0.88];
    assert.equal(verdict([...small, 0.34, 0.33]), 'better: score −23.6%');
    assert.equal(compare(small).conclusion, 'better');
  });

  it('takes equal scores as a sign that there is no noise', () => {
    assert.equal(verdict([...times(17, 1), 20, 900, 31_600]), 'worse: score +174.0%');
    assert.equal(compare([...times(17, 1), 3, 2, 0.99]).conclusion, 'worse');
    assert.equal(compare([...times(17, 1), 2, 0.5]).conclusion, 'mixed');
  });

  it('does not take the lowest possible score as such a sign', () => {
    const solved = times(17, 1).map(() => ({ score: 1, before: 1 }));
    assert.equal(conclude([...solved, { score: 101, before: 100 }]), 'noise');
  });

  it('is not blinded by one outlier, and names it', () => {
    const factors = [0.99, 0.98, 0.97, 0.96, 0.95, 0.94, 0.93, 0.92, 0.91, 0.9, 0.8, 50];
    assert.equal(verdict(factors), 'better: score +29.7%, median −5.5%');
    assert.deepEqual(compare(factors).mostChanged.map(describeCaseChange), ['11 ×50', '10 −20.0%', '9 −10.0%']);
  });

  it('sees a large loss on a few cases behind noise or small gains', () => {
    const losses = times(12, 3);
    assert.equal(compare([...times(44, 0.99), ...times(44, 1.01), ...losses]).conclusion, 'worse');
    assert.equal(compare([...times(88, 0.999), ...losses]).conclusion, 'mixed');
  });

  it('never hides a failure behind the scores that are left, or behind one that was mended', () => {
    assert.equal(verdict([0, 1, 1, 1, 1, 1]), 'worse: score 0%, 1 newly failed');
    assert.equal(verdict([0, ...times(5, 0.5)]), 'mixed: score −50.0%, 1 newly failed');
    assert.equal(verdict([1], [0]), 'better: no case scored in both, 1 newly scored');
    assert.equal(verdict([0, 1, 1], [1, 0, 1]), 'mixed: score 0%, 1 newly failed, 1 newly scored');
    assert.deepEqual(compare([0, 1, 1], [1, 0, 1]).mostChanged.map(describeCaseChange), [
      '0 now fails',
      '1 is now scored',
    ]);
  });

  it('counts several names for one input once, and a failure under any of them', () => {
    const copies = (scores: number[]) => runOf('', scores).cases.map((each) => ({ ...each, input: 'same' }));
    const { conclusion, counterparts, mostChanged } = compareRuns(copies(times(8, 90)), copies(times(8, 100)));
    assert.deepEqual([conclusion, counterparts.size, mostChanged.length], ['unknown', 8, 1]);
    assert.equal(compareRuns(copies([90, 0, 90]), copies([90, 90, 90])).newlyFailed, 1);
    const [changed] = compareRuns(copies([90, 90, 180]), copies([90, 90, 90])).mostChanged;
    assert.deepEqual(changed, { name: '2', scoreChange: 1, failed: false });
  });

  it('comes with the settings that differ', () => {
    const run = runOf('', [], { params: { A: '1', B: '2' } });
    assert.equal(describeDifferences([run, { ...run, params: { B: '2', A: '1' } }]), '');
    assert.equal(
      describeDifferences([run, { ...run, timeLimit: 1, jobs: 8, params: undefined }]),
      'The runs differ in time limit (3 s / 1 s), cases at once (1 / 8), parameters (A=1 B=2 / –).',
    );
  });
});

describe('The verdict on a random program, in a seeded simulation', () => {
  const TRIALS = 1000;

  /** Each score scatters by 10% around its input's own. In a share of the cases it is also up to 20 times too high. */
  function conclusions(cases: number, factor: number, outliers: number) {
    let seed = 31;
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
    const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
    const draw = () => 50_000 * Math.exp(0.1 * normal()) * (random() < outliers ? 20 ** random() : 1);
    const pair = () => ({ score: Math.round(factor * draw()), before: Math.round(draw()) });
    return Array.from({ length: TRIALS }, () => conclude(Array.from({ length: cases }, pair)));
  }
  const share = (all: string[], wanted: string) => all.filter((each) => each === wanted).length / TRIALS;

  for (const outliers of [0, 0.03]) {
    it(`calls two runs different about one time in twenty, with ${100 * outliers}% of outliers`, () => {
      for (const cases of [10, 20, 100]) {
        const different = 1 - share(conclusions(cases, 1, outliers), 'noise');
        assert.ok(different > 0.03 && different < 0.07, `${different} on ${cases} cases`);
      }
    });

    it(`finds a true gain of 5% on 100 cases, with ${100 * outliers}% of outliers`, () => {
      const found = share(conclusions(100, 0.95, outliers), 'better');
      assert.ok(found > (outliers ? 0.8 : 0.9), `${found}`);
    });
  }
});
