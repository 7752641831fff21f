import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputSet } from '../../../src/cli/score/inputSet';
import { formatPlan } from '../../../src/core/format';
import { generate } from '../../../src/core/generator/generate';
import { FitChance, missesOf } from '../../../src/core/pairing/chance';
import { asIndexed, InputIndex } from '../../../src/core/pairing/inputIndex';
import { describeOtherInput, OutputRooms } from '../../../src/core/pairing/outputRooms';
import { shortlist } from '../../../src/core/pairing/shortlist';
import { reportInput } from '../../../src/core/report/input';
import { restoreUndecodable } from '../../../src/core/text/decode';
import { caseOf, WEAK_PLANS } from '../../support/pairingCases';
import { root } from '../../support/paths';
import { utf16, withLines } from '../../support/sampleFiles';
import { solved } from '../solver/helpers';

const problemsFrom = (first, options = {}) =>
  Array.from({ length: 200 }, (_, at) => generate(BigInt(first + at), options));
const setOf = (problems) => new InputSet(new Map(problems.map((problem, seed) => [`${seed}.txt`, problem])));
const find = (inputs, text, name = 'out.txt') => inputs.inputOf(name, new OutputRooms(text));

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
      if (pairing) assert.deepEqual(pairing, { path: `${seed}.txt`, by: 'content' });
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
    [strangers, strangersOfOneSize] = [problemsFrom(1000), problemsFrom(1000, { D: 10, N: 12 })].map(setOf);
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
    assert.equal((await find(setOf([contest[0], small]), text)).path, '1.txt');
  });

  it('counts copies of an input as one', async () => {
    assert.equal((await find(setOf([contest[1], contest[0], contest[0]]), ANSWERS.halving(contest[0]))).path, '1.txt');
  });

  it('tells apart inputs of one seed that differ only in days or free area', async () => {
    const problems = [
      { D: 20, E: 5000 },
      { D: 10, E: 5000 },
      { D: 10, E: 200_000 },
    ].map((options) => generate(3n, options));
    const inputs = new InputSet(new Map(problems.map((problem, at) => [`${'abc'[at]}_0003.txt`, problem])));
    for (const [at, problem] of problems.entries()) {
      assert.equal((await find(inputs, ANSWERS.stripsToSize(problem), '0003.txt')).path, `${'abc'[at]}_0003.txt`);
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
      assert.deepEqual(await find(inputs, broken, '3.txt'), { path: '3.txt', by: 'name' });
    }
    const { path, doubt } = await find(inputs, own, '4.txt');
    assert.deepEqual([path, doubt.better], ['4.txt', '3.txt']);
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

  it('gives the same chance in whatever order it is asked', () => {
    const limits = [1e-30, 1e-12, 1e-6, 0.01, 0.3, 0.9];
    const answers = new Set();
    for (const problem of problems.slice(0, 12)) {
      const start = () => new FitChance(daysOf(problems[0]), daysOf(problem));
      const alone = limits.map((limit) => start().isBelow(limit));
      const [rising, falling] = [start(), start()];
      assert.deepEqual(
        limits.map((limit) => rising.isBelow(limit)),
        alone,
      );
      assert.deepEqual(
        [...limits]
          .reverse()
          .map((limit) => falling.isBelow(limit))
          .reverse(),
        alone,
      );
      assert.deepEqual([alone[0], alone[1], alone[2]], [false, problem === problems[0], problem === problems[0]]);
      answers.add(alone.join());
    }
    assert.ok(answers.size > 2);
  });

  it('nominates the inputs that a full ranking would', () => {
    const inputs = problems.map((problem, seed) => asIndexed(`in/${seed}.txt`, problem));
    for (const stranger of problemsFrom(1000, { D: 10, N: 12 }).slice(0, 10)) {
      const rooms = new OutputRooms(ANSWERS.halving(stranger));
      const rated = inputs.map((input) => ({
        input,
        misses: rooms.missesOfStart(input, [Infinity, Infinity, Infinity]),
      }));
      const least = [0, 1, 2].flatMap((way) => [...rated].sort((a, b) => a.misses[way] - b.misses[way]).slice(0, 3));
      assert.deepEqual(
        shortlist(inputs, rooms, 'out.txt').best.map(({ path }) => path),
        rated.filter((each) => least.includes(each)).map(({ input }) => input.path),
      );
    }
  });
});

describe('the index of inputs', () => {
  /** A disk in memory that records what is read. */
  function diskWith(files, stat?) {
    const reads = [];
    const list = async (folder) => {
      const below = Object.keys(files).filter((path) => path.startsWith(`${folder}/`));
      const entries = below.map((path) => path.slice(folder.length + 1).split('/'));
      return [...new Map(entries.map(([name, more]) => [name, { name, isFolder: more !== undefined }])).values()];
    };
    const readStart = async (path, length) => (reads.push(path), Buffer.from(files[path]).subarray(0, length));
    const index = new InputIndex({ list, readStart, stat });
    return { reads, index, scan: () => index.scan([{ path: '', depth: 3 }]) };
  }
  const series = (folder, text, length = 100) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`/${folder}/${at}.txt`, text]));
  const { input, output } = caseOf(1, { D: 6, N: 7 });

  it('finds inputs in any encoding, and stays out of folders that hold none', async () => {
    const skipped = ['node_modules/a', 'target', '.git', 'out2', 'a/b/c/d'].map((folder) => [
      `/${folder}/0.txt`,
      input,
    ]);
    const { reads, scan } = diskWith({
      '/a/b/wide.txt': utf16(input),
      '/one line.in': input.replaceAll('\n', ' '),
      '/main.cpp': input,
      ...Object.fromEntries(skipped),
      ...series('best', output),
    });
    assert.deepEqual(
      (await scan()).map(({ path, dayCount, bookingCount }) => [path, dayCount, bookingCount]),
      [
        ['/one line.in', 6, 7],
        ['/a/b/wide.txt', 6, 7],
      ],
    );
    assert.equal(reads.length, 2 + 8);
  });

  it('reads a series once, and again when it is made anew', async () => {
    const files = series('in', input);
    const { reads, scan } = diskWith(files);
    await scan();
    files['/in/100.txt'] = input;
    assert.equal((await scan()).length, 101);
    assert.ok(reads.length <= 101 + 8, String(reads.length));
    Object.assign(files, series('in', caseOf(1, { D: 9 }).input));
    assert.equal((await scan()).filter(({ dayCount }) => dayCount === 9).length, 100);
  });

  it('follows each change to a long folder that it has scanned before', async () => {
    const files = series('data/in', input, 1200);
    const { index, scan } = diskWith(files);
    const other = caseOf(2, { D: 9, N: 7 }).input;
    const seen = async () => {
      const inputs = await scan();
      return [inputs.length, ...inputs.filter(({ dayCount }) => dayCount === 9).map(({ name }) => name)];
    };
    assert.deepEqual([await seen(), await seen()], [[1200], [1200]]);
    files['/data/in/77.txt'] = other;
    index.forget('/data/in/77.txt');
    assert.deepEqual(await seen(), [1200, '77.txt']);
    files['/data/in/0.txt'] = other;
    assert.deepEqual(await seen(), [1200, '0.txt', '77.txt']);
    delete files['/data/in/77.txt'];
    files['/data/in/77.txt/a.txt'] = other;
    assert.deepEqual(await seen(), [1200, '0.txt', 'a.txt']);
    for (const path of Object.keys(files)) delete files[path];
    assert.deepEqual(await seen(), [0]);
  });

  it('reads a sample again only if its stamp is new, its read failed, or it is forgotten', async () => {
    const files = { '/a.txt': input, '/locked.txt': '' };
    let mtime = 1;
    const { reads, index, scan } = diskWith(files, async () => ({ mtime, size: 100 }));
    const step = async () => ({ days: (await scan()).map(({ dayCount }) => dayCount), reads: reads.splice(0) });
    assert.deepEqual(await step(), { days: [6], reads: ['/a.txt', '/locked.txt'] });
    files['/locked.txt'] = input;
    assert.deepEqual(await step(), { days: [6, 6], reads: ['/locked.txt'] });
    assert.deepEqual(await step(), { days: [6, 6], reads: [] });
    files['/a.txt'] = caseOf(1, { D: 8 }).input;
    index.forget('/a.txt');
    assert.deepEqual(await step(), { days: [8, 6], reads: ['/a.txt'] });
    files['/a.txt'] = caseOf(1, { D: 9 }).input;
    mtime++;
    assert.deepEqual(await step(), { days: [9, 6], reads: ['/a.txt', '/locked.txt'] });
  });

  it('notices a series made anew with the same sizes', async () => {
    const files = series('in', input);
    const { scan } = diskWith(files);
    await scan();
    const remade = caseOf(2, { D: 6, N: 7 });
    Object.assign(files, series('in', remade.input));
    for (const { firstDays } of await scan()) assert.deepEqual([...firstDays], remade.problem.areas.flat());
  });
});

describe('restoring what an editor could not decode', () => {
  it('knows digits in an edited line, and other characters only in an untouched one', () => {
    const [digits, title] = [Buffer.from([0x82, 0x50, 0x81, 0x40, 0x82, 0x51, 10]), Buffer.from([0x89, 0xf0, 10])];
    const bytes = Buffer.concat([digits, title]);
    const shown = bytes.toString();
    assert.equal(restoreUndecodable(`\n7 ${shown}`, bytes), '\n7 １\u3000２\n解\n');
    assert.match(restoreUndecodable(`${shown.trimEnd()} 7`, bytes), /\ufffd 7$/);
  });
});
