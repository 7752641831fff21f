import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { plainBands } from '../../../../src/core/solving/bands';
import { EFFORT, REFINED, Yardstick } from '../../../../src/extension/yardstick/yardstick';
import reference from '../../../../src/runs/rating/reference.json';
import { eventually } from '../../../support/eventually';

const inputWith = (area) => ({
  inputUri: `in/${area}.txt`,
  problem: { hallSize: 10, dayCount: 1, bookingCount: 2, areas: [[area, 50]] },
});
const [FIRST, SECOND] = [inputWith(10), inputWith(20)];
const answerWith = (score) => ({ plan: plainBands(FIRST.problem), score });

describe('the yardstick', () => {
  let yardstick, viewer, workers, changes;

  beforeEach(() => {
    [workers, changes] = [[], 0];
    const host = {
      sharesMemory: true,
      cores: () => 2,
      now: () => performance.now(),
      readKernel: async () => new Uint8Array(),
      startWorker(job, listener) {
        workers.push({
          job,
          isStopped: () => job.stop[0] === 1,
          crash: () => listener.onCrash('boom'),
          finish(score) {
            listener.onMessage({ kind: 'better', answer: answerWith(score) });
            listener.onMessage({ kind: 'done' });
          },
        });
        return () => undefined;
      },
    };
    yardstick = new Yardstick(host, { warn: () => undefined });
    viewer = yardstick.viewer(() => changes++);
  });
  afterEach(() => {
    yardstick.dispose();
    for (const each of workers) each.crash();
  });

  const worker = (index) => eventually(() => workers[index] ?? assert.fail(`Worker ${index} has not started.`));
  const shows = (input, score, isRefined) =>
    eventually(() => assert.deepEqual(viewer.look(input), { ...answerWith(score), isRefined }));

  it("finds a quick answer, and then refines it with the reference's work", async () => {
    assert.equal(viewer.look(FIRST), 'searching');
    (await worker(0)).finish(500);
    await shows(FIRST, 500, false);
    const { job, finish } = await worker(1);
    assert.deepEqual([job.iterations, job.seed], [reference.iterations, reference.seed]);
    finish(300);
    await shows(FIRST, 300, true);
    assert.equal(changes, 2);
    // A copy of the input is the same problem.
    assert.equal(viewer.look(inputWith(10)), viewer.look(FIRST));
  });

  it("counts a user's answer only beside one of the solver", async () => {
    yardstick.useStored(async () => [{ answer: answerWith(400), effort: EFFORT.none }]);
    viewer.look(FIRST);
    const { finish } = await worker(0);
    assert.equal(viewer.look(FIRST), 'searching');
    finish(500);
    await shows(FIRST, 400, false);
    assert.deepEqual(yardstick.solversAnswerTo(FIRST), { answer: answerWith(500), effort: EFFORT.quick });
  });

  it('does not search where a reference is stored, and follows a better stored answer', async () => {
    yardstick.useStored(async () => [{ answer: answerWith(300), effort: EFFORT.refined }]);
    await shows(FIRST, 300, true);
    yardstick.useStored(async () => [{ answer: answerWith(200), effort: EFFORT.none }]);
    await shows(FIRST, 200, true);
    await sleep(20);
    assert.equal(workers.length, 0);
  });

  it('stops when the user moves on, and does not count the search that it stopped', async () => {
    viewer.look(FIRST);
    const first = await worker(0);
    viewer.look(SECOND);
    assert.ok(first.isStopped());
    first.finish(900);
    const second = await worker(1);
    assert.deepEqual([second.job.problem, second.isStopped()], [SECOND.problem, false]);
    viewer.lookAway();
    assert.ok(second.isStopped());
    assert.equal(viewer.look(FIRST), 'searching');
  });

  it('gives a second input its quick answer before it refines the first', async () => {
    yardstick.offer(FIRST, { answer: answerWith(500), effort: EFFORT.quick });
    viewer.look(FIRST);
    const refining = await worker(0);
    assert.equal(refining.job.iterations, REFINED.iterations);
    yardstick.viewer(() => undefined).look(SECOND);
    assert.ok(refining.isStopped());
    assert.deepEqual((await worker(1)).job.problem, SECOND.problem);
  });

  it('leaves the cores alone until the last pause has ended', async () => {
    viewer.look(FIRST);
    const first = await worker(0);
    const pauses = [yardstick.pause(), yardstick.pause()];
    assert.ok(first.isStopped());
    pauses[0].dispose();
    await sleep(20);
    assert.equal(workers.length, 1);
    pauses[1].dispose();
    assert.equal((await worker(1)).isStopped(), false);
  });

  it("searches for ten times the contest's size, and says that no answer will come for more", () => {
    const withDays = (dayCount) => ({
      inputUri: 'in/large.txt',
      problem: { hallSize: 1000, dayCount, bookingCount: 100, areas: Array(dayCount).fill(Array(100).fill(9000)) },
    });
    assert.equal(viewer.look(withDays(250)), 'searching');
    assert.equal(viewer.look(withDays(251)), undefined);
  });

  it('says that no answer will come after a crash, or for a hall that is too small, and does not try again', async () => {
    viewer.look(FIRST);
    (await worker(0)).crash();
    await eventually(() => assert.equal(viewer.look(FIRST), undefined));
    const impossible = { ...FIRST, problem: { ...FIRST.problem, hallSize: 1 } };
    await eventually(() => assert.equal(viewer.look(impossible), undefined));
    assert.deepEqual([workers.length, changes], [1, 2]);
  });
});
