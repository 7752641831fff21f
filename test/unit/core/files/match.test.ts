import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatPlan } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { chanceOfFit, missesOf } from '../../../../src/core/files/chance';
import { startOf } from '../../../../src/core/files/inputStart';
import { match } from '../../../../src/core/files/match';
import { describeOtherInput, OutputRooms } from '../../../../src/core/files/outputRooms';
import { shortlist } from '../../../../src/core/files/shortlist';
import { reportInput } from '../../../../src/core/report/input';
import { firstLines, WEAK_PLANS } from '../../../support/pairingCases';
import { root } from '../../../support/paths';
import { withLines } from '../../../support/sampleFiles';
import { solved } from '../../solver/helpers';

const problemsFrom = (first, options = {}) =>
  Array.from({ length: 200 }, (_, at) => generate(BigInt(first + at), options));

function setOf(problems, nameOf = (seed) => `${seed}.txt`) {
  const files = new Map(problems.map((problem, seed) => [`in/${nameOf(seed)}`, { problem }]));
  const starts = [...files].map(([path, { problem }]) => startOf(path, problem));
  return {
    direct: [],
    nearbyFolders: async () => ['in'],
    filesIn: async () => problems.map((_, seed) => nameOf(seed)),
    all: async () => starts,
    read: async (path) => files.get(path),
  };
}
const find = (inputs, text, path = 'out.txt', previous?) =>
  match(inputs, { path, rooms: new OutputRooms(text), looksLikeOutput: true, previous });

const ANSWERS = {
  ...Object.fromEntries(
    Object.entries(WEAK_PLANS).map(([name, plan]) => [name, (problem) => formatPlan(plan(problem))]),
  ),
  solved: (problem) => formatPlan(solved(problem, 3000).plan),
  lostLine: (problem) => withLines(formatPlan(WEAK_PLANS.halving(problem)), { 2: null }),
  debugLineAndTypo: (problem) => `time 2.9 s\n${withLines(formatPlan(WEAK_PLANS.halving(problem)), { 7: '1 2 x' })}`,
};
/** These are the same for all inputs of one size. */
const BLIND = ['thinStrips', 'equalStrips'];

describe('pairing by content', function () {
  this.timeout(300_000);

  /** Every `step`th problem's answer looks among all. Returns the share that found their input. */
  async function shareFound(problems, answer, step, strangers?) {
    const inputs = setOf(problems);
    let found = 0;
    for (let seed = 0; seed < problems.length; seed += step) {
      const text = answer(problems[seed]);
      const pairing = await find(inputs, text);
      if (pairing) assert.deepEqual(pairing, { path: `in/${seed}.txt`, by: 'content' });
      found += Number(pairing !== undefined);
      if (!strangers) continue;
      assert.equal(await find(strangers, text), undefined, `seed ${seed} without its input`);
      assert.equal(describeOtherInput(problems[seed], text), undefined, `seed ${seed}`);
    }
    return found / Math.ceil(problems.length / step);
  }

  let contest, strangers, oneSize, strangersOfOneSize;
  before(() => {
    [contest, oneSize] = [problemsFrom(0), problemsFrom(0, { D: 10, N: 12 })];
    [strangers, strangersOfOneSize] = [problemsFrom(1000), problemsFrom(1000, { D: 10, N: 12 })].map((each) =>
      setOf(each),
    );
  });

  for (const [name, answer] of Object.entries(ANSWERS)) {
    const blind = BLIND.includes(name);
    it(`finds the own input of "${name}" among 200, or none, and never another`, async () => {
      const share = await shareFound(contest, answer, name === 'solved' ? 8 : 5, blind ? undefined : strangers);
      assert.ok(share >= 0.75, String(share));
    });

    it(`does so for "${name}" when all 200 have one size`, async () => {
      const share = await shareFound(oneSize, answer, 25, blind ? undefined : strangersOfOneSize);
      if (blind) assert.equal(share, 0);
      else if (!name.endsWith('ForAll')) assert.ok(share >= 0.75, String(share));
    });
  }

  it('finds a small, roomy input if no other has its size', async () => {
    const small = reportInput(readFileSync(join(root, 'examples/in/small.txt'), 'utf8')).problem;
    const text = formatPlan(solved(small, 20_000).plan);
    assert.equal((await find(setOf([contest[0], small]), text)).path, 'in/1.txt');
  });

  it('takes the first part of an answer for its own input or for none, whatever the file held before', async () => {
    const inputs = setOf(contest);
    let [found, tried] = [0, 0];
    for (let seed = 1; seed < 40; seed += 3) {
      const { dayCount, bookingCount } = contest[seed];
      const whole = ANSWERS.halving(contest[seed]);
      const previous = { path: `in/${seed - 1}.txt`, by: 'content' };
      const mostDays = (dayCount - 1) * bookingCount;
      const texts = [firstLines(whole, mostDays), firstLines(whole, mostDays + 1), whole.slice(0, 0.9 * whole.length)];
      for (const text of texts.filter(() => mostDays >= 50)) {
        const path = (await find(inputs, text, 'out.txt', previous))?.path;
        assert.ok(path === undefined || path === `in/${seed}.txt`, `seed ${seed} took ${path}`);
        assert.equal(await find(strangers, text, 'out.txt', previous), undefined, `seed ${seed} without its input`);
        [found, tried] = [found + Number(path !== undefined), tried + 1];
      }
    }
    assert.ok(found >= 0.9 * tried, `${found} of ${tried}`);
  });

  it('keeps the previous input for any part of an answer to it, if only as a guess', async () => {
    const [inputs, previous] = [setOf(contest.slice(0, 20)), { path: 'in/2.txt', by: 'content' }];
    for (const plan of Object.values(WEAK_PLANS)) {
      for (const lines of [0, 3, 24, 26, 61, 340]) {
        const text = firstLines(formatPlan(plan(contest[2])), lines);
        assert.equal((await find(inputs, text, 'out.txt', previous)).path, 'in/2.txt', `${plan.name}, ${lines} lines`);
      }
    }
  });

  it('is never certain of the previous or the chosen input for the start of an answer to another', async () => {
    const [inputs, kept] = [setOf(contest.slice(0, 20)), { path: 'in/9.txt', by: 'content' }];
    let guesses = 0;
    for (const seed of [0, 1, 2, 3, 25, 26]) {
      for (const lines of [1, 3, 24, 25, 26, 61]) {
        const rooms = new OutputRooms(firstLines(ANSWERS.halving(contest[seed]), lines));
        for (const earlier of [{ previous: kept }, { chosen: kept }]) {
          const found = await match(inputs, { path: 'out.txt', rooms, looksLikeOutput: true, ...earlier });
          assert.ok(!found || found.doubt || found.path === `in/${seed}.txt`, `seed ${seed}, ${lines} lines`);
          guesses += Number(found?.doubt?.kind === 'guess');
        }
      }
    }
    assert.ok(guesses >= 24, String(guesses));
  });

  it('tells an answer to another input of the same size from the two texts alone', () => {
    const others = problemsFrom(1000, { D: 10, N: 12 });
    const missed = oneSize.filter((problem, at) => !describeOtherInput(problem, ANSWERS.halving(others[at])));
    assert.ok(missed.length <= 1, `${missed.length} of 200`);
  });

  it('counts copies of an input as one', async () => {
    assert.equal(
      (await find(setOf([contest[1], contest[0], contest[0]]), ANSWERS.halving(contest[0]))).path,
      'in/1.txt',
    );
  });

  it('tells apart inputs of one seed that differ only in days or free area', async () => {
    const problems = [
      { D: 20, E: 5000 },
      { D: 10, E: 5000 },
      { D: 10, E: 200_000 },
    ].map((options) => generate(3n, options));
    const inputs = setOf(problems, (at) => `${'abc'[at]}_0003.txt`);
    for (const [at, problem] of problems.entries()) {
      assert.equal((await find(inputs, ANSWERS.stripsToSize(problem), '0003.txt')).path, `in/${'abc'[at]}_0003.txt`);
    }
  });

  it('keeps the named input, and doubts it only for an answer to another', async () => {
    const inputs = setOf(contest);
    const own = ANSWERS.halving(contest[3]);
    for (const broken of [
      '',
      'garbage',
      own.slice(0, own.length / 2),
      withLines(own, { 0: null, 9: '0 0 1000 1000' }),
    ]) {
      assert.deepEqual(await find(inputs, broken, '3.txt'), { path: 'in/3.txt', by: 'name', doubt: undefined });
    }
    const { path, doubt } = await find(inputs, own, '4.txt');
    assert.deepEqual([path, doubt.better], ['in/4.txt', 'in/3.txt']);
    assert.match((await find(strangers, own, '4.txt')).doubt.reason, /another input: it has \d+ days of \d+ rooms/);
    assert.match(describeOtherInput(oneSize[0], ANSWERS.halving(oneSize[1])), /do not follow/);
  });
});

describe('the shortcuts of a search', () => {
  const problems = problemsFrom(0, { D: 10, N: 12 });
  const daysOf = (problem) => problem.areas.map((day) => new Float64Array(day));

  it('measures the three misses', () => {
    const rooms = Float64Array.of(89, 204, 707);
    for (const misses of [
      missesOf(rooms, Float64Array.of(99, 199, 202)),
      missesOf(rooms, Float64Array.of(7, 49.5, 99.5, 101), 2, 1),
    ]) {
      assert.deepEqual(
        misses.map((miss) => Number(miss.toFixed(9))),
        [10, 109 + 194 + 303, 0.225],
      );
    }
  });

  it('gives a small chance only to the own input, and the same one each time', () => {
    const chances = () => problems.slice(0, 12).map((problem) => chanceOfFit(daysOf(problems[0]), daysOf(problem)));
    const [own, ...others] = chances();
    assert.ok(own > 1e-30 && own < 1e-12 && others.every((chance) => chance > 1e-6));
    assert.ok(new Set(others).size > 2);
    assert.deepEqual(chances(), [own, ...others]);
  });

  it('nominates the inputs that a full ranking would', () => {
    const inputs = problems.map((problem, seed) => startOf(`in/${seed}.txt`, problem));
    for (const stranger of problemsFrom(1000, { D: 10, N: 12 }).slice(0, 10)) {
      const rooms = new OutputRooms(ANSWERS.halving(stranger));
      const rated = inputs.map((input) => ({
        input,
        misses: rooms.missesOfStart(input),
      }));
      const least = [0, 1, 2].flatMap((way) => [...rated].sort((a, b) => a.misses[way] - b.misses[way]).slice(0, 3));
      assert.deepEqual(
        shortlist(inputs, rooms, 'out.txt').map(({ path }) => path),
        rated.filter((each) => least.includes(each)).map(({ input }) => input.path),
      );
    }
  });
});
