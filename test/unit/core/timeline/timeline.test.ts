import fc from 'fast-check';
import assert from 'node:assert/strict';
import { generate } from '../../../../src/core/generator/generate';
import { costOf } from '../../../../src/core/plan/cost';
import { barsOf, lengthOf, meanLife, paidDays } from '../../../../src/core/timeline/bars';
import { cutsOf, timelineOf } from '../../../../src/core/timeline/timeline';
import { HALL, randomPlans, scoreOf } from '../savings/randomPlans';
import { SIMPLE_ANSWERS } from '../savings/simpleAnswers';
import { planFrom, STRIPS, TINY } from './tinyAnswers';

const sum = (items) => items.reduce((total, { cost }) => total + cost, 0);
const turned = (plan) =>
  plan.map((rooms) =>
    rooms.map(({ top, left, bottom, right }) => ({ top: left, left: top, bottom: right, right: bottom })),
  );

/** Rooms dropped anywhere, so that they are no tree of cuts and leave floor between them. */
const scatteredPlans = fc
  .array(fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(5), fc.nat(5)), { minLength: 4, maxLength: 4 }), {
    minLength: 1,
  })
  .map((days) => {
    const inQuarter = ([a, b, c, d], quarter) => {
      const [top, left] = [6 * (quarter >> 1), 6 * (quarter & 1)];
      const [bottom, right] = [top + Math.max(a, b) + 1, left + Math.max(c, d) + 1];
      return { top: top + Math.min(a, b), left: left + Math.min(c, d), bottom, right };
    };
    const areas = days.map(() => [1, 2, 4, 9]);
    const problem = { hallSize: HALL, dayCount: days.length, bookingCount: 4, areas };
    return { problem, plan: days.map((day) => day.map(inQuarter)) };
  });

function assertAddsUp(problem, plan) {
  const { lanes, shortDays } = timelineOf(problem, plan);
  const cost = costOf(problem, plan);
  const byDay = plan.map(() => 0);
  for (const bar of lanes.flatMap(({ bars }) => bars)) {
    assert.ok(lengthOf(bar) > 0 && bar.firstDay <= bar.lastDay);
    for (const day of paidDays(bar, plan.length)) byDay[day] += lengthOf(bar);
  }
  assert.deepEqual(
    byDay,
    cost.days.map(({ partitionCost }) => partitionCost),
  );
  assert.deepEqual([sum(lanes), sum(shortDays)], [cost.partitionCost, cost.shortfallCost]);
  return sum(lanes) + sum(shortDays) + 1;
}

describe('the timeline', () => {
  it('has ends that sum to the partition cost of every day, for any valid answer', () =>
    fc.assert(
      fc.property(fc.oneof(randomPlans, scatteredPlans), ({ problem, plan }) => {
        assert.equal(assertAddsUp(problem, plan), scoreOf(problem, plan));
      }),
      { seed: 31, numRuns: 600 },
    ));

  for (const [name, answer] of Object.entries(SIMPLE_ANSWERS)) {
    it(`adds up at the contest's size, either way round: ${name}`, () => {
      const problem = generate(2n, {});
      for (const plan of [answer(problem), turned(answer(problem))]) assertAddsUp(problem, plan);
    });
  }

  it('gives each strip a lane with its width and its cost, whichever way the walls run', () => {
    for (const [plan, across] of [
      [STRIPS, false],
      [turned(STRIPS), true],
    ]) {
      const timeline = timelineOf(TINY, plan);
      assert.deepEqual(timeline.walls, { across, lines: [4] });
      assert.deepEqual(
        timeline.lanes.map(({ place, cost }) => [place.width, cost]),
        [
          [4, 4],
          [6, 6],
        ],
      );
      // 4 units for 1 day, 6 for 2 days and 6 for 3 days.
      assert.equal(meanLife(cutsOf(timeline)), 34 / 16);
    }
  });

  it('parts a cut that runs through two strips', () => {
    const grid = (line) => `0 0 ${line} 4, ${line} 0 10 4, 0 4 ${line} 10, ${line} 4 10 10`;
    const { lanes } = timelineOf(TINY, planFrom(grid(3), grid(4), grid(5)));
    assert.deepEqual(
      lanes.map(({ cost }) => cost),
      [16, 24],
    );
  });

  it('ends only that part of a partition which is taken down', () => {
    const bars = barsOf(planFrom('0 0 5 10', '0 0 5 7'), 10).filter(({ across }) => across);
    assert.deepEqual(
      bars.map(({ start, end, lastDay }) => [start, end, lastDay]),
      [
        [7, 10, 0],
        [0, 7, 1],
      ],
    );
  });

  it('groups bands by place, even if a few of them come back to where they stood', () => {
    const bands = (a, b, c) => `0 0 ${a} 10, ${a} 0 ${b} 10, ${b} 0 ${c} 10, ${c} 0 10 10`;
    const { walls, lanes } = timelineOf(TINY, planFrom(bands(1, 3, 6), bands(2, 4, 7), bands(1, 3, 5)));
    assert.deepEqual(walls.lines, []);
    assert.deepEqual(
      lanes.map(({ place, cost }) => [place.third, cost]),
      [
        [0, 60],
        [1, 40],
        [2, 20],
      ],
    );
  });

  it('marks the days with short rooms, the most costly booking first', () => {
    const problem = { ...TINY, areas: [TINY.areas[0], [13, 18, 24, 45], TINY.areas[2]] };
    assert.deepEqual(timelineOf(problem, STRIPS).shortDays, [{ day: 1, bookings: [3, 0], cost: 600 }]);
  });
});
