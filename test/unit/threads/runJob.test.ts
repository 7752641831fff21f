import assert from 'node:assert/strict';
import { generate } from '../../../src/core/generator/generate';
import { LEAST_WORK } from '../../../src/core/solving/pace';
import { timeBudget } from '../../../src/solver/budget';
import { TIDYING } from '../../../src/solver/tuning';
import { runJob } from '../../../src/threads/runJob';
import { kernelBytes, solved } from '../solver/helpers';

const problem = generate(7n);

/** Runs a job of 300 ms on a clock that `timeAt` gives for each look at it. */
function run(timeAt: (look: number) => number, more = {}) {
  const job = { problem, kernel: kernelBytes, seed: 1, milliseconds: 300, startUp: 0, thread: 0, ...more };
  let looks = 0;
  let work = 0;
  const post = (message) => void (work = message.work ?? work);
  const { score } = runJob(job, () => timeAt(looks++), post);
  return { score, work, lasted: timeAt(looks) - timeAt(0) };
}

describe("A worker's job", () => {
  const firstScore = solved(problem, 0).score;

  it('lasts for its duration less its start, whatever the time on its clock', () => {
    for (const origin of [0, 1e12]) {
      const { lasted } = run((look) => origin + look / 10, { startUp: 100, deadline: 'hard' });
      assert.ok(lasted > 200 * (1 - TIDYING.maxShare) && lasted < 205, `${lasted}`);
    }
  });

  it('does the least work when its start has taken all the time', () => {
    const { score, work } = run((look) => look, { startUp: 500 });
    assert.ok(work >= LEAST_WORK && work < 1.2 * LEAST_WORK, `${work}`);
    assert.ok(score < firstScore / 2, `${score} after ${firstScore}`);
  });

  it('gives the first plan instead if the deadline is hard', () => {
    const { score, work } = run((look) => look, { startUp: 500, deadline: 'hard' });
    assert.deepEqual([score, work], [firstScore, 0]);
  });

  it('finishes its cooling after a sleep', () => {
    const { score, work } = run((look) => (look < 100 ? look / 10 : 3_600_000 + look));
    assert.ok(work >= LEAST_WORK && score < firstScore / 2, `${score} after ${firstScore}`);
  });
});

describe('A deadline of 3 s', () => {
  function secondsTaken(deadline, workPerMs) {
    let time = 0;
    const budget = timeBudget(() => time, 3000, 0, deadline);
    for (; budget.spent() < 1; time++) budget.charge(workPerMs);
    return Math.round(time / 100) / 10;
  }

  it('is kept on a slow machine if it is firm', () => assert.equal(secondsTaken('firm', 200), 3));

  it('stretches up to three times if it is soft, and only on a slow machine', () => {
    assert.deepEqual(
      [3500, 1750, 700, 200].map((speed) => secondsTaken('soft', speed)),
      [3, 3, 6, 9],
    );
  });
});
