import fc from 'fast-check';
import assert from 'node:assert/strict';
import { sharesOf } from '../../../../src/core/report/lineCosts';
import { reportOutput } from '../../../../src/core/report/output';
import { check, smallCases } from './helpers';

const total = (shares) => shares.reduce((sum, { cost }) => sum + cost, 0);

describe("what an output's lines cost", () => {
  const problem = { hallSize: 9, dayCount: 2, bookingCount: 3, areas: Array(2).fill([1, 1, 1]) };
  const firstDay = '0 0 3 9\n3 0 6 9\n6 0 9 9\n';
  const costsAfter = (day) => sharesOf(problem, reportOutput(problem, firstDay + day).days, 1).map(total);

  it('shares a moved partition between the rooms beside it', () => {
    assert.deepEqual(costsAfter('0 0 4 9\n4 0 6 9\n6 0 9 9\n'), [9, 9, 0]);
  });

  it('charges nothing to a room that only changed its booking', () => {
    assert.deepEqual(costsAfter('6 0 9 9\n0 0 6 4\n0 4 6 9\n'), [0, 7, 8]);
  });

  it("sums to the day's cost", () => {
    let paidDays = 0;
    const property = fc.property(smallCases, ({ problem, text }) => {
      const { days } = reportOutput(problem, text);
      days.forEach(({ valid, shortfallCost, partitionCost = 0 }, day) => {
        const shares = sharesOf(problem, days, day);
        assert.equal(shares && total(shares.flat()), valid ? shortfallCost + partitionCost : undefined);
        paidDays += Number(partitionCost > 0);
      });
    });
    check(property, 600);
    assert.ok(paidDays > 100, String(paidDays));
  });
});
