// These tests run the kernel as TypeScript, so that they can compare its incremental sums with a full recount.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { costOf } from '../../../src/core/plan/cost';
import { generate } from '../../../src/core/generator/generate';
import { KernelMemory } from '../../../src/solver/kernelMemory';
import { Racer } from '../../../src/solver/racer';
import { demandOf } from '../../../src/solver/demand';
import * as kernel from '../../../src/solver/kernel/exports';
import { drawStacks } from '../../../src/solver/kernel/link/draw';
import { exchangeRooms } from '../../../src/solver/kernel/link/exchange';
import { reorderStrip } from '../../../src/solver/kernel/link/reorder';
import { toggleWall } from '../../../src/solver/kernel/link/wallMove';
import { moveCut } from '../../../src/solver/kernel/slide/cutMoves';
import { Openings } from '../../../src/solver/kernel/slide/openings';
import { passWidth } from '../../../src/solver/kernel/slide/widthMove';
import { swapPieces } from '../../../src/solver/kernel/tree/pieceMoves';
import { treemap } from '../../../src/solver/treemap';
import { startingWidths } from '../../../src/solver/widths';
import { checked, wasmKernel } from './helpers';

const cases = fc.record({
  seed: fc.nat(1000),
  D: fc.integer({ min: 2, max: 6 }),
  N: fc.integer({ min: 6, max: 14 }),
  E: fc.integer({ min: 3000, max: 200_000 }),
});
const sum = (values) => values.reduce((total, value) => total + value, 0);

function enter({ seed, ...options }, method, inKernel = kernel) {
  const problem = generate(BigInt(seed), options);
  const demand = demandOf(problem);
  const entry =
    method === 'tree'
      ? { method, plan: problem.areas.map((areas) => treemap(areas, 1000)) }
      : { method, widths: startingWidths(demand, options.N >> 1, 0.6) };
  const racer = new Racer(new KernelMemory(inKernel), 0, demand, entry, seed);
  return { problem, demand, racer, search: racer.search };
}

/** Runs `check` on seeded cases. `check` returns how many moves changed something, and the total must not be 0. */
function forCases(method, check) {
  let changes = 0;
  fc.assert(
    fc.property(cases, (options) => void (changes += check(enter(options, method)))),
    { seed: 31, numRuns: 12 },
  );
  assert.ok(changes > 0, 'no move was ever taken');
}

describe('the sliding search', () => {
  const cutsOf = (cuts, strip, day) => {
    const top = cuts.top(strip, day);
    return [...cuts.lists.subarray(top, top + cuts.countAt(top) + 2)];
  };
  function recount({ cuts }, demand) {
    let cutCost = 0;
    const shortfall = demand.areas.map((areas, day) => {
      const cells = [...cuts.width].flatMap((width, strip) => {
        const today = cutsOf(cuts, strip, day);
        const before = day > 0 ? cutsOf(cuts, strip, day - 1) : today;
        cutCost += width * [...today, ...before].filter((at) => !today.includes(at) || !before.includes(at)).length;
        return today.slice(1).map((at, cell) => width * (at - today[cell]));
      });
      assert.ok(cells.every((cell) => cell > 0) && cells.length === areas.length);
      cells.sort((a, b) => b - a);
      return sum(areas.map((area, rank) => Math.max(0, area - cells[rank])));
    });
    return { cutCost, shortfall };
  }

  const moves = {
    moveCut,
    passWidth,
    refit: (_, search) => search.refit.sweep(false),
    repair: (_, search) => search.refit.sweep(true),
    reroute: (_, search) => search.reroute.attempt(),
  };
  for (const [name, move] of Object.entries(moves)) {
    it(`keeps its sums right through ${name}`, () =>
      forCases('slide', ({ demand, search }) => {
        const { state } = search;
        search.advance(0);
        const seen = new Set();
        for (let turn = 0; turn < (name === 'refit' || name === 'repair' ? 10 : 120); turn++) {
          move(state, search);
          const expected = recount(state, demand);
          assert.deepEqual({ cutCost: state.cutCost(), shortfall: [...state.matching.shortfall] }, expected);
          seen.add(JSON.stringify(expected));
        }
        return seen.size - 1;
      }));
  }

  it('lists exactly the positions at which one more cut makes a day fit', () =>
    forCases('slide', ({ search }) => {
      for (let step = 0; step <= 10; step++) search.advance(step / 10);
      const { state } = search;
      const { cuts } = state;
      const strips = Int32Array.from(cuts.width, (_, strip) => strip);
      const cutStrip = strips.find((strip) => cuts.countAt(cuts.top(strip, 0)) > 0);
      if (state.matching.shortfall[0] > 0 || cutStrip === undefined) return 0;
      cuts.remove(cuts.top(cutStrip, 0), cutsOf(cuts, cutStrip, 0)[1]);
      state.recount();
      state.temperature = 0;
      const openings = new Openings(state);
      openings.find(0, 0, strips, strips.length);
      const listed = Array.from({ length: openings.count }, (_, at) => at).filter((at) => openings.cost[at] === 0);
      for (const strip of strips) {
        for (let position = 1; position < 1000; position++) {
          if (cuts.has(cuts.top(strip, 0), position)) continue;
          cuts.add(cuts.top(strip, 0), position);
          state.matching.recount(cuts, 0);
          const holds = (at) =>
            openings.strip[at] === strip && openings.low[at] <= position && position <= openings.high[at];
          assert.equal(listed.some(holds), state.matching.shortfall[0] === 0, `strip ${strip} at ${position}`);
          cuts.remove(cuts.top(strip, 0), position);
        }
      }
      return listed.length;
    }));
});

describe('the linking search', () => {
  for (const move of [exchangeRooms, reorderStrip, toggleWall]) {
    it(`prices ${move.name} as a recount does`, () =>
      forCases('link', ({ demand, search }) => {
        const { state, visit } = search;
        state.temperature = 1000;
        let taken = 0;
        const ownCost = () => sum([...state.widths.keys()].map((strip) => visit.stack(strip).cost));
        const allCost = () => sum([...state.widths.keys()].map((strip) => state.stripCost(strip)));
        for (let day = demand.dayCount - 1; day >= 0; day--) {
          const before = allCost();
          visit.begin(day);
          const ownBefore = ownCost();
          for (let turn = 0; turn < 60; turn++) if (move(visit)) taken++;
          assert.equal(visit.shortfall, state.shortfallOn(day));
          visit.end(-1, false);
          assert.equal(ownCost() - ownBefore, allCost() - before);
        }
        return taken;
      }));
  }

  it('keeps only links that can be drawn, through all moves and changes of width', () =>
    forCases('link', ({ problem, demand, racer, search }) => {
      const { state } = search;
      for (let step = 0; step < 100; step++) racer.advance(step / 100, 150);
      state.findAllGaps();
      drawStacks(state, search.positions, search.best);
      const plan = racer.bestPlan();
      const { days } = checked(problem, plan);
      let links = 0;
      for (let day = 0; day < demand.dayCount; day++) {
        if (state.shortfallOn(day) === 0) assert.equal(days[day].shortfallCost, 0);
        const rowTops = (onDay, strip) => {
          const { rooms, roomCount } = state.stack(onDay, strip);
          const firsts = [...rooms.subarray(0, roomCount)].filter((item) => item % 2 === 0);
          return firsts.map((item) => kernel.getSide(search.best, onDay, item / 2, 0));
        };
        for (let strip = 0; day > 0 && strip < state.stripCount; strip++) {
          rowTops(day, strip).forEach((top, cut) => {
            const other = cut > 0 && state.stack(day, strip).linkBefore[cut];
            if (!other) return;
            assert.equal(top, rowTops(day - 1, strip)[other]);
            links++;
          });
        }
      }
      return links;
    }));
});

describe('the tree search', () => {
  const moves = {
    swapPieces,
    rebuild: (_, search) => search.rebuild.attempt(),
    lineShift: (_, search, day) => search.lineShift.attempt(day, false),
  };
  for (const [name, move] of Object.entries(moves)) {
    it(`agrees with the scorer through ${name}`, () =>
      forCases('tree', ({ problem, demand, racer, search }) => {
        const { visit } = search;
        racer.advance(0.3, 1500);
        const seen = new Set();
        for (let turn = 0; turn < 80; turn++) {
          const day = turn % demand.dayCount;
          visit.begin(day, false);
          move(visit, search, day);
          const plan = demand.ranks.map((ranks, onDay) => ranks.map((rank) => visit.trees[onDay].pieces[rank]));
          const { partitionCost, shortfallCost, score } = costOf(problem, plan);
          assert.deepEqual(
            [visit.partitionCost, 100 * sum(visit.trees.map((tree) => tree.shortfall))],
            [partitionCost, shortfallCost],
          );
          seen.add(score);
        }
        return seen.size - 1;
      }));
  }
});

describe('the WebAssembly build', () => {
  const functionsOf = ({ pow, exp, log }) => ({ pow, exp, log });
  const javascripts = functionsOf(Math);
  before(() => Object.assign(Math, functionsOf(wasmKernel)));
  after(() => Object.assign(Math, javascripts));

  for (const method of ['slide', 'link', 'tree']) {
    it(`makes the same ${method} moves as the TypeScript`, () => {
      for (const seed of [4, 21, 26]) {
        const [typescript, webAssembly] = [kernel, wasmKernel].map((inKernel) => {
          const { racer } = enter({ seed, D: 6, N: 13, E: 60_000 }, method, inKernel);
          for (let step = 0; step < 20; step++) racer.advance(step / 20, 1000);
          return racer.bestPlan();
        });
        assert.deepEqual(webAssembly, typescript);
      }
    });
  }
});
