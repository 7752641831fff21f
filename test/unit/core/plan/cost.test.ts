import assert from 'node:assert/strict';
import fc from 'fast-check';
import { costOf } from '../../../../src/core/plan/cost';
import { formatPlan } from '../../../../src/core/text/format';
import { partitionChanges, partitionsOf } from '../../../../src/core/plan/partitions';
import { sharedArea } from '../../../../src/core/report/geometry';
import { gridScore } from '../report/gridScore';

/** Rooms dropped at random and kept where they fit: they touch, leave gaps and form pinwheels. */
const validCases = fc
  .record({ hallSize: fc.integer({ min: 1, max: 12 }), dayCount: fc.integer({ min: 1, max: 4 }) })
  .chain(({ hallSize, dayCount }) => {
    const side = fc.tuple(fc.nat(hallSize - 1), fc.integer({ min: 1, max: 6 }));
    const room = fc.tuple(side, side).map(([[top, height], [left, width]]) => ({
      top,
      left,
      bottom: Math.min(hallSize, top + height),
      right: Math.min(hallSize, left + width),
      area: 1 + ((top * 7 + left * 3 + height) % 20),
    }));
    const day = fc
      .array(room, { minLength: 30, maxLength: 30 })
      .map((rooms) =>
        rooms.reduce((kept, next) => (kept.some((other) => sharedArea(other, next)) ? kept : [...kept, next]), []),
      );
    return fc.array(day, { minLength: dayCount, maxLength: dayCount }).map((days) => {
      const bookingCount = Math.min(...days.map((rooms) => rooms.length));
      const plan = days.map((rooms) => rooms.slice(0, bookingCount));
      return {
        problem: { hallSize, dayCount, bookingCount, areas: plan.map((rooms) => rooms.map(({ area }) => area)) },
        plan,
      };
    });
  });

const check = (predicate) => fc.assert(fc.property(validCases, predicate), { seed: 31, numRuns: 300 });

describe('the cost of a plan', () => {
  it('is that of a plain grid scorer, day by day', () => {
    check(({ problem, plan }) => {
      const { days, score } = costOf(problem, plan);
      let running = 1;
      for (const [day, { shortfallCost, partitionCost }] of days.entries()) {
        running += shortfallCost + partitionCost;
        const soFar = { ...problem, dayCount: day + 1, areas: problem.areas.slice(0, day + 1) };
        assert.equal(running, gridScore(soFar, formatPlan(plan.slice(0, day + 1))));
      }
      assert.equal(score, running);
    });
  });

  it('is the length of the partitions listed as put up or taken down', () => {
    check(({ problem, plan }) => {
      const { days } = costOf(problem, plan);
      const partitions = plan.map((rooms) => partitionsOf(rooms, problem.hallSize));
      for (let day = 1; day < plan.length; day++) {
        const { added, removed } = partitionChanges(partitions[day - 1], partitions[day], problem.hallSize);
        const lengths = [...added, ...removed].map(({ top, left, bottom, right }) => bottom - top + right - left);
        assert.equal(
          lengths.reduce((sum, length) => sum + length, 0),
          days[day].partitionCost,
        );
      }
    });
  });
});
