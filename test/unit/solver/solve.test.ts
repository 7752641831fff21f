import assert from 'node:assert/strict';
import fc from 'fast-check';
import { costOf } from '../../../src/core/plan/cost';
import { generate } from '../../../src/core/generator/generate';
import { tidy } from '../../../src/core/savings/savings';
import { Board } from '../../../src/solver/board';
import { moveBudget, split, timeBudget } from '../../../src/solver/budget';
import { race, raceSize } from '../../../src/solver/race';
import { stageEnds } from '../../../src/solver/solve';
import { RACE, SCHEDULE } from '../../../src/solver/tuning';
import { Racer, transpose } from '../../../src/solver/racer';
import { Context } from '../../../src/solver/context';
import { treemap } from '../../../src/solver/treemap';
import { bestStartingWidths, startingWidths, widthsOf } from '../../../src/solver/widths';
import { newKernel } from '../../../src/threads/runJob';
import { demandOf } from '../../../src/solver/demand';
import { KernelMemory } from '../../../src/solver/kernelMemory';
import { checked, kernelBytes, problemOf, optionsFor, solved, wasmKernel } from './helpers';

const treemapOf = (problem) => problem.areas.map((areas) => treemap(areas, problem.hallSize));

function tidySaves(problem, plan) {
  const work = tidy(problem, plan);
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value.before - step.value.after;
}

/** Any size of hall, with days from nearly empty to many times overbooked, in any order. */
const anyProblem = fc
  .record({
    hallSize: fc.constantFrom(1, 2, 3, 7, 20, 100, 1000, 10_000),
    days: fc.integer({ min: 1, max: 6 }),
    bookings: fc.integer({ min: 1, max: 45 }),
    fullness: fc.constantFrom(0.1, 0.8, 0.97, 1, 1.1, 30),
  })
  .chain(({ hallSize, days, bookings, fullness }) => {
    const count = Math.min(bookings, hallSize ** 2);
    const day = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: count, maxLength: count }).map((shares) => {
      const total = shares.reduce((sum, share) => sum + share);
      return shares.map((share) => Math.min(4e8, Math.max(1, Math.floor((fullness * hallSize ** 2 * share) / total))));
    });
    return fc.array(day, { minLength: days, maxLength: days }).map((areas) => problemOf(hallSize, areas));
  });

describe('solve', () => {
  it('gives any problem a valid answer, and never makes one worse', () => {
    fc.assert(
      fc.property(anyProblem, (problem) => {
        const first = solved(problem, 25_000);
        assert.ok(solved(problem, 25_000, first.plan).score <= first.score);
      }),
      { seed: 31, numRuns: 100 },
    );
  });

  it('gives any problem a valid answer through the races and the polishing of a long solve', () => {
    // The budget promises much work but ends early, so that every step of a long solve runs briefly.
    const budget = () => ({ ...moveBudget(60_000), totalWork: () => 1000 * SCHEDULE.minStepWork });
    fc.assert(
      fc.property(anyProblem, (problem) => void solved(problem, 0, undefined, { budget: budget() })),
      { seed: 32, numRuns: 50 },
    );
  });

  // The scores to beat are the best of four top-ten contest programs.
  for (const [kind, seed, peers] of [
    ['few tight bookings', 39, 103_627],
    ['many tight bookings', 46, 20_310],
    ['a loose input', 7, 2061],
  ]) {
    it(`beats the peers on ${kind}`, () => assert.ok(solved(generate(BigInt(seed)), 2_000_000).score < peers));
  }

  it('gives equal answers for equal seeds and work', () => {
    const problem = generate(9n);
    assert.deepEqual(solved(problem, 300_000).plan, solved(problem, 300_000).plan);
  });

  it('finds score 1 without a move', () => assert.equal(solved(generate(32n), 0).score, 1));

  it('starts without shortfall from 5% of free area up, always below the treemap and typically at a quarter of it', () => {
    const shares = Array.from({ length: 20 }, (_, seed) => {
      const problem = generate(BigInt(seed), { N: 20 + seed, E: 50_000 + 10_000 * seed });
      const first = solved(problem, 0);
      assert.equal(first.shortfallCost, 0, `seed ${seed}`);
      return first.score / costOf(problem, treemapOf(problem)).score;
    }).sort((a, b) => a - b);
    assert.ok(shares[19] < 1 && shares[10] < 1 / 4, `${shares}`);
  });

  it('misses only the area that an overbooked day must', () => {
    assert.equal(solved(problemOf(100, [[6000, 3000, 2000]]), 50_000).score, 100 * 1000 + 1);
  });

  for (const size of [
    { D: 250, N: 100, E: 90_000 },
    { D: 50, N: 500, E: 50_000 },
  ]) {
    it(`is far below its first answer at ${size.D} × ${size.N}, with next to no shortfall`, () => {
      const problem = generate(0n, size);
      const { score, shortfallCost } = solved(problem, 4_000_000);
      assert.ok(score < solved(problem, 0).score / 2 && shortfallCost < score / 100, `${score}, ${shortfallCost}`);
    });
  }

  it('leaves its first answer far behind with 50 moves a room, with next to no shortfall', () => {
    for (let seed = 0n; seed < 8n; seed++) {
      const problem = generate(seed, { D: 45, N: 45, E: 120_000 });
      const { score, shortfallCost } = solved(problem, 100_000);
      assert.ok(score < solved(problem, 0).score / 3 && shortfallCost < score / 20, `${score}, ${shortfallCost} short`);
    }
  });

  it('is never far behind the peers with little work, on the inputs that are hardest to fit', () => {
    for (const [seed, peers] of [
      [82, 22_600],
      [86, 24_669],
      [36, 8014],
    ]) {
      const { score } = solved(generate(BigInt(seed)), 30_000);
      assert.ok(score < 2.5 * peers, `${score} on seed ${seed}`);
    }
  });

  it('leaves nothing to tidy', () => {
    for (const seed of [16n, 22n, 37n]) {
      const problem = generate(seed, { D: 12 });
      assert.equal(tidySaves(problem, solved(problem, 1_000_000).plan), 0, `seed ${seed}`);
    }
  });

  it('fits the bookings of a small hall, in which strips lose too much to rounding', () => {
    const { areas } = generate(1n, { D: 5, N: 30, E: 100_000 });
    const problem = problemOf(
      10,
      areas.map((day) => day.map((area) => Math.max(1, Math.floor(area / 1e4)))),
    );
    const { plan, shortfallCost } = solved(problem, 1_000_000);
    assert.deepEqual([shortfallCost, tidySaves(problem, plan)], [0, 0]);
  });

  it('is no worse than plain bands on days that have no free area', () => {
    const heights = generate(2n, { D: 6, N: 20 }).areas.map((day) => day.map((area) => Math.ceil(area / 120)));
    for (const day of heights) day[19] += 10_000 - day.reduce((sum, height) => sum + height);
    const problem = problemOf(
      10_000,
      heights.map((day) => day.map((height) => 10_000 * height)),
    );
    const bands = heights.map((day) => {
      let top = 0;
      return day.map((height) => ({ top, left: 0, bottom: (top += height), right: 10_000 }));
    });
    assert.ok(solved(problem, 200_000).score <= checked(problem, bands).score);
  });

  it('reports ever better answers, the last being the result', () => {
    const scores = [];
    const { score } = solved(generate(7n), 600_000, undefined, { onBetter: (answer) => scores.push(answer.score) });
    assert.ok(scores.length > 1 && scores.every((each, turn) => turn === 0 || each < scores[turn - 1]));
    assert.equal(scores.at(-1), score);
  });

  it('reports its own first answer first, if a given one is worse', () => {
    const problem = generate(7n);
    const scores = [];
    solved(problem, 0, treemapOf(problem), { onBetter: (answer) => scores.push(answer.score) });
    assert.deepEqual(scores, [solved(problem, 0).score]);
  });

  it('reports a score of 1 first, which is all that a thread gets to do if it starts late', () => {
    const scores = [];
    const problem = problemOf(1000, Array(10).fill(Array(50).fill(20_000)));
    solved(problem, 0, undefined, { onBetter: (answer) => scores.push(answer.score) });
    assert.deepEqual(scores, [1]);
  });

  it('finishes its cooling when it is stopped early', () => {
    const problem = generate(7n);
    let looks = 0;
    const stopped = solved(problem, 1e12, undefined, { isStopped: () => ++looks > 20 });
    assert.ok(stopped.score < solved(problem, 0).score / 2);
  });

  it('has reported a finished run early in a long solve, which is all that a killed thread leaves', () => {
    const problem = generate(7n);
    const budget = { ...moveBudget(100_000_000), plannedWork: 100 * SCHEDULE.stages.firstWork };
    let reported = Infinity;
    const onBetter = ({ score }) => void (budget.spent() <= 0.012 && (reported = score));
    solved(problem, 0, undefined, { budget, onBetter, isStopped: () => budget.spent() > 0.012 });
    assert.ok(reported < 1.15 * solved(problem, 1_000_000).score, `${reported}`);
  });

  it('has always ended a stage that is a quarter as long as the time gone by', () => {
    fc.assert(
      fc.property(fc.double({ min: 1e-5, max: 2, noNaN: true }), (firstStage) => {
        const ends = stageEnds(firstStage);
        const lengths = ends.map((end, stage) => end - (ends[stage - 1] ?? 0));
        assert.ok(ends.at(-1) === 1 && ends[0] <= 1.2 * firstStage && lengths.every((length) => length > 0));
        for (let stage = 1; stage < ends.length; stage++) assert.ok(4 * lengths[stage - 1] >= ends[stage] - 1e-9);
      }),
      { seed: 31 },
    );
  });

  it('cools a race of any size from any progress to the end, within its share of the budget', () => {
    const problem = generate(0n, { D: 5, N: 8 });
    for (const from of [0, 0.3, 0.7]) {
      for (let size = 1; size <= 12; size++) {
        const context = new Context(optionsFor(problem, 1_000_000));
        let reached = 0;
        context.anneal = (_search, _from, to, until) => {
          assert.ok(until > context.spent() && until <= 0.5 + 1e-9, `${until} for ${size} from ${from}`);
          context.options.budget.charge((until - context.spent()) * 1_000_000);
          return (reached = to);
        };
        race(context, new Array(size).fill({ method: 'link', widths: [500, 300, 200] }), from, { from: 0, until: 0.5 });
        assert.ok(Math.abs(reached - 1) < 1e-9, `${reached} for ${size} from ${from}`);
      }
    }
  });

  it('sizes its races by the speed that the machine shows', () => {
    const workAt = (workPerMs) => {
      let time = 0;
      const budget = timeBudget(() => time, 3000, 0, 'firm');
      for (; time <= 500; time++) budget.charge(workPerMs);
      return budget.totalWork();
    };
    for (const speed of [1000, 8000]) assert.ok(Math.abs(workAt(speed) / (3000 * speed) - 1) < 0.15);
  });

  it('improves a pinwheel, which no line cuts through', () => {
    const problem = problemOf(3, [
      [1, 2, 2, 2, 2],
      [1, 1, 1, 3, 3],
      [1, 1, 1, 2, 4],
    ]);
    const corners = [
      [1, 1, 2, 2],
      [0, 0, 1, 2],
      [0, 2, 2, 3],
      [2, 1, 3, 3],
      [1, 0, 3, 1],
    ];
    const plan = problem.areas.map(() => corners.map(([top, left, bottom, right]) => ({ top, left, bottom, right })));
    assert.ok(solved(problem, 30_000, plan).score < 100);
  });

  it('continues strips that run across, as strips that run across', () => {
    const problem = generate(7n);
    const rough = solved(problem, 20_000);
    const start = transpose(rough.plan);
    const context = new Context(optionsFor(problem, 300_000));
    const [search] = context.newRacers([
      {
        method: 'slide',
        widths: widthsOf(rough.plan, 1000),
        plan: start,
        isTransposed: true,
      },
    ]);
    context.anneal(search, 0.5, 1, 1);
    const { plan, score } = context.consider(search.bestPlan());
    assert.ok(score < rough.score);
    assert.ok(widthsOf(transpose(plan), 1000).length > widthsOf(plan, 1000).length);
  });
});

describe('an outlying day', () => {
  /** Bookings of similar sizes. On the given days the four largest are joined, and the smallest is split. */
  const withOutliers = (freeArea, days) => {
    const problem = generate(5n, { D: 30, N: 20, E: freeArea });
    const areas = problem.areas.map((areas, day) => {
      const even = areas.map((area) => Math.floor(area / 2 + (1e6 - freeArea) / 40));
      if (!days.includes(day)) return even;
      const [smallest, ...rest] = even.slice(0, -4);
      const parts = [1, 2, 3, 4].map(() => smallest >> 2);
      return [...parts, ...rest, even.slice(-4).reduce((sum, area) => sum + area)];
    });
    return { ...problem, areas };
  };

  for (const [method, freeArea] of [
    ['sliding', 50_000],
    ['linking', 20_000],
  ]) {
    it(`does not set the widths in ${method}, nor when that answer is improved`, () => {
      const problem = withOutliers(freeArea, [0, 17]);
      const outlier = Math.min(problem.areas[0].at(-1), problem.areas[17].at(-1));
      const first = solved(problem, 400_000);
      assert.ok(1000 * Math.max(...widthsOf(first.plan, 1000)) < outlier);

      const context = new Context(optionsFor(problem, 0));
      const start = { method: method === 'sliding' ? 'slide' : 'link', widths: widthsOf(first.plan, 1000) };
      const [racer] = context.newRacers([{ ...start, plan: first.plan }]);
      racer.advance(0.9, 100_000);
      const { score } = checked(problem, racer.bestPlan());
      assert.ok(score < 1.1 * first.score, `${score} from ${first.score}`);
    });
  }
});

describe('a loose input', () => {
  it('keeps all its walls, however poor the answer so far is', () => {
    const demand = demandOf(generate(128n));
    assert.deepEqual(bestStartingWidths(demand, 24, 0.5, 1.5, 1e6), startingWidths(demand, 24, 0.5));
  });
});

describe('the memory of a thread', () => {
  const problem = generate(7n);
  const starts = [
    { method: 'slide', widths: [400, 300, 150, 100, 50] },
    { method: 'link', widths: [500, 300, 200] },
    { method: 'tree', plan: treemapOf(problem) },
  ];

  it('lets searches take turns, and each moves as it would alone', () => {
    const racerIn = (memory, slot) => new Racer(memory, slot, demandOf(problem), starts[slot], slot);
    const plansOf = (racers) => {
      for (let step = 0; step < 10; step++) for (const racer of racers) racer.advance(step / 10, 3000);
      return racers.map((racer) => racer.bestPlan());
    };
    const shared = new KernelMemory(wasmKernel);
    assert.deepEqual(
      plansOf(starts.map((_, slot) => racerIn(shared, slot))),
      plansOf(starts.map((_, slot) => racerIn(new KernelMemory(newKernel(kernelBytes)), slot))),
    );
  });

  it('is used again by the next race', () => {
    const context = new Context(optionsFor(problem, 0));
    const buffersOfRace = () => context.newRacers(starts).map((racer) => racer.image().bytes.buffer);
    buffersOfRace();
    const before = buffersOfRace();
    buffersOfRace().forEach((buffer, slot) => assert.equal(buffer, before[slot]));
  });

  it('holds a race of any length in 25 MB', () => {
    for (const size of [20, 50]) {
      const context = new Context(optionsFor(generate(0n, { D: size, N: size }), 0));
      const { demand } = context;
      const start = { method: 'link', widths: startingWidths(demand, size >> 1, 0.5) };
      const racers = context.newRacers(Array(raceSize(demand, 'link', 1e12)).fill(start));
      assert.ok(racers.reduce((sum, racer) => sum + racer.image().bytes.length, 0) < 25e6);
    }
  });
});

describe('threads', () => {
  it("take another thread's leader into their race, also after a race that the other has not run", () => {
    const problem = generate(7n);
    const [earlier, shared] = split({ from: 0, until: 1 }, 0.1);
    const board = new Board(new SharedArrayBuffer(1 << 23));
    const strong = new Context(optionsFor(problem, 500_000));
    const [leader] = strong.newRacers([{ method: 'slide', widths: startingWidths(strong.demand, 17, 0.5) }]);
    strong.anneal(leader, 0, 1, 1);
    const lastMeeting = shared.from + ((shared.until - shared.from) * (RACE.rounds - 1)) / RACE.rounds;
    board.offer(lastMeeting, leader.estimate(), leader.image());
    const leaderScore = strong.consider(leader.bestPlan()).score;
    const weakScore = (more) => {
      const weak = new Context(optionsFor(problem, 60_000, more));
      const starts = [{ method: 'slide', widths: [400, 300, 300] }];
      race(weak, starts, 0, earlier);
      return race(weak, starts, 0, shared).score;
    };
    assert.ok(weakScore({ board }) <= leaderScore && weakScore({}) > 2 * leaderScore);
  });

  it('plan the same races, whatever speed each has measured', () => {
    const meetingsOf = (board, work) => {
      const meetings = [];
      const budget = { ...moveBudget(60_000), totalWork: () => work };
      const noting = {
        agreeOnWork: board.agreeOnWork.bind(board),
        offer: (at) => meetings.push(at),
        takeIfBetter() {},
      };
      solved(generate(7n), 0, undefined, { budget, board: noting });
      return meetings;
    };
    const newBoard = () => new Board(new SharedArrayBuffer(1024));
    const board = newBoard();
    const [fast, slow] = [meetingsOf(board, 8e6), meetingsOf(board, 1e6)];
    assert.deepEqual(slow, fast);
    assert.notDeepEqual(meetingsOf(newBoard(), 1e6), fast);
  });

  it("go on from the meeting's best search, and only from a better one of their own kind", () => {
    const problem = generate(7n);
    const context = new Context(optionsFor(problem, 100_000));
    const [leader, follower, tree, across] = context.newRacers([
      { method: 'slide', widths: [400, 300, 150, 100, 50] },
      { method: 'slide', widths: [500, 300, 200] },
      { method: 'tree', plan: treemapOf(problem) },
      { method: 'slide', widths: [500, 300, 200], isTransposed: true },
    ]);
    context.anneal(leader, 0, 1, 1);
    const board = new Board(new SharedArrayBuffer(1 << 22));
    board.offer(1, 10, leader.image());
    board.offer(1, 20, follower.image());
    board.offer(1, 5, tree.image());
    board.takeIfBetter(1, leader.kind, 10, () => assert.fail('took its own search'));
    board.takeIfBetter(2, follower.kind, 20, () => assert.fail('took a search of another meeting'));
    for (const { kind } of [tree, across]) board.takeIfBetter(1, kind, 20, () => assert.fail('took another kind'));
    board.takeIfBetter(1, follower.kind, 20, (image) => follower.adopt(image, 5));
    assert.deepEqual(follower.bestPlan(), leader.bestPlan());
  });
});
