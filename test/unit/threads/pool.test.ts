import assert from 'node:assert/strict';
import fc from 'fast-check';
import { formatPlan } from '../../../src/core/text/format';
import { reportOutput } from '../../../src/core/report/output';
import { isValidPlan } from '../../../src/core/plan/validPlan';
import { solveInWorkers } from '../../../src/threads/pool';

const problem = { hallSize: 4, dayCount: 1, bookingCount: 2, areas: [[4, 4]] };
const room = (top, left, bottom, right) => ({ top, left, bottom, right });
const better = (score, plan = [[room(0, 0, 1, 4), room(1, 0, 2, 4)]]) => ({ kind: 'better', answer: { plan, score } });
const overlapping = [[room(0, 0, 2, 4), room(1, 0, 2, 4)]];

/** Starts a solve whose workers are played by the test. */
async function solveWith(threads, { sharesMemory = true, cores = threads, ...request } = {}) {
  const workers = [];
  const seen = [];
  const failures = [];
  const host = {
    sharesMemory,
    cores: () => cores,
    now: () => 0,
    readKernel: async () => new Uint8Array(),
    startWorker(job, listener) {
      const worker = { job, ...listener, ended: false };
      workers.push(worker);
      return () => (worker.ended = true);
    },
  };
  const onBetter = ({ score }) => seen.push(score);
  const onFailure = ({ message }) => failures.push(message);
  const shortTimes = [];
  const onCutShort = (seconds) => shortTimes.push(seconds);
  const answer = solveInWorkers(host, { problem, seconds: 600, threads, onBetter, onFailure, onCutShort, ...request });
  await new Promise(setImmediate);
  return { workers, answer, seen, failures, shortTimes };
}

describe('the pool of workers', () => {
  it('keeps the best answer when its only worker crashes, and says why it ended', async () => {
    const { workers, answer, failures } = await solveWith(1);
    workers[0].onMessage(better(50));
    workers[0].onCrash('out of memory');
    assert.equal((await answer).score, 50);
    assert.deepEqual(failures, ['The solver stopped unexpectedly: out of memory']);
  });

  it('lets the other workers go on after a crash', async () => {
    const { workers, answer, seen } = await solveWith(2);
    workers[0].onMessage(better(50));
    workers[0].onCrash({ exitCode: 7 });
    workers[1].onMessage(better(60));
    workers[1].onMessage(better(40));
    workers[1].onMessage({ kind: 'done' });
    assert.equal((await answer).score, 40);
    assert.deepEqual(seen, [50, 40]);
  });

  it('rejects when every worker fails before its first answer', async () => {
    const { workers, answer } = await solveWith(2);
    for (const worker of workers) worker.onCrash({ exitCode: 7 });
    await assert.rejects(answer, /ended with code 7/);
  });

  it('drops an invalid answer, and all that its worker sends later', async () => {
    const { workers, answer, seen, failures } = await solveWith(1);
    for (const message of [better(50), better(2, overlapping), better(3)]) workers[0].onMessage(message);
    assert.equal((await answer).score, 50);
    assert.deepEqual(seen, [50]);
    assert.match(failures[0], /invalid answer/);
    assert.ok(workers[0].ended);
  });

  it('does not take the exit of a finished worker for a crash', async () => {
    const { workers, answer, failures } = await solveWith(2);
    for (const worker of workers) {
      worker.onMessage(better(50));
      worker.onMessage({ kind: 'done' });
      worker.onCrash({ exitCode: 0 });
    }
    await answer;
    assert.deepEqual(failures, []);
  });

  it('cancels without shared memory, and still waits for a first answer', async () => {
    const { workers, answer } = await solveWith(2, { sharesMemory: false, signal: AbortSignal.abort() });
    assert.ok(workers.every(({ job }) => !job.stop && !job.board));
    await new Promise((resolve) => setTimeout(resolve, 5));
    workers[1].onMessage(better(50));
    assert.equal((await answer).score, 50);
    assert.ok(workers.every(({ ended }) => ended));
  });

  it('says when the search did far less work than is typical of its time, unless it had a reason to end', async () => {
    const timesSaid = async (work, score, request = {}) => {
      const { workers, answer, shortTimes } = await solveWith(2, { seconds: 3, ...request });
      workers[0].onMessage({ kind: 'searched', share: 1, work });
      workers[1].onMessage({ kind: 'searched', share: 1, work: 1000 });
      workers[0].onMessage(better(score));
      for (const worker of workers) worker.onMessage({ kind: 'done' });
      await answer;
      return shortTimes;
    };
    assert.deepEqual(await timesSaid(350_000, 50), [0.1]);
    assert.deepEqual(await timesSaid(350_000, 50, { seconds: 1, secondsSpent: 0.9 }), [0.1]);
    assert.deepEqual(await timesSaid(5_000_000, 50), []);
    assert.deepEqual(await timesSaid(350_000, 50, { seconds: 0.3 }), []);
    assert.deepEqual(await timesSaid(350_000, 1), []);
    assert.deepEqual(await timesSaid(350_000, 50, { iterations: 1000 }), []);
    assert.deepEqual(await timesSaid(350_000, 50, { signal: AbortSignal.abort() }), []);
  });

  it('waits past its time for one whole search, unless the deadline is hard', async () => {
    const scoreWith = async (deadline) => {
      const { workers, answer } = await solveWith(2, { seconds: 0, deadline });
      workers[0].onMessage(better(50));
      await new Promise((resolve) => setTimeout(resolve, 5));
      for (const message of [better(40), { kind: 'done' }]) workers[0].onMessage(message);
      workers[1].onMessage(better(30));
      return (await answer).score;
    };
    assert.deepEqual([await scoreWith('hard'), await scoreWith(undefined), await scoreWith('soft')], [50, 40, 40]);
  });

  it('says when a soft deadline has passed, and how far the foremost thread has got', async () => {
    const steps = [];
    let onOvertime;
    const overtime = new Promise((resolve) => (onOvertime = resolve));
    const onProgress = (progress) => steps.push(progress);
    const { workers, answer } = await solveWith(2, { seconds: 0, deadline: 'soft', onOvertime, onProgress });
    workers[0].onMessage({ kind: 'searched', share: 0.5, work: 900 });
    workers[1].onMessage({ kind: 'searched', share: 0.4, work: 700 });
    await overtime;
    workers[0].onMessage(better(1));
    await answer;
    assert.deepEqual(steps.at(-1), { share: 0.5, work: 900 });
  });

  it('leaves more time for the last answers when threads share a core', async () => {
    const spareTime = async (threads) => {
      const { workers, answer } = await solveWith(threads, { cores: 2, signal: AbortSignal.abort() });
      workers[0].onMessage(better(1));
      await answer;
      return Math.round(600_000 - workers[0].job.milliseconds);
    };
    assert.equal(await spareTime(16), 8 * (await spareTime(2)));
  });

  it("checks a plan exactly as the report checks the plan's text", () => {
    const corner = fc.constantFrom(-1, 0.5, 5, NaN);
    const sound = fc.tuple(fc.nat(2), fc.nat(2), fc.integer({ min: 1, max: 2 }), fc.nat(2));
    const anyRoom = fc.oneof(
      { weight: 9, arbitrary: sound.map(([i, j, height, width]) => room(i, j, i + height, j + width)) },
      { weight: 1, arbitrary: corner.map((bottom) => room(0, 0, bottom, 1)) },
    );
    const verdicts = new Set();
    const agrees = (rooms) => {
      const { valid } = reportOutput(problem, formatPlan([rooms]));
      verdicts.add(valid);
      return isValidPlan(problem, [rooms]) === valid;
    };
    fc.assert(fc.property(fc.array(anyRoom, { minLength: 1, maxLength: 3 }), agrees), { seed: 1, numRuns: 500 });
    assert.equal(verdicts.size, 2);
  });
});
