import assert from 'node:assert/strict';
import { whyPaid } from '../../../../src/core/plan/whyPaid';
import { billOf } from '../../../../src/core/report/bill';
import { reportInput } from '../../../../src/core/report/input';
import { planOf, reportOutput } from '../../../../src/core/report/output';

/** Two strips 5 wide. The cut of the left one goes overnight, and the right one gets a cut. */
const OUTPUT = '0 0 4 5\n4 0 10 5\n0 5 10 10\n' + '0 5 2 10\n2 5 10 10\n0 0 10 5\n';

/** By the kind of item, when the second day has these bookings. */
function reasonsFor(bookings) {
  const { problem } = reportInput(`10 2 3\n20 30 50\n${bookings}\n`);
  const report = reportOutput(problem, OUTPUT);
  const [yesterday, today] = planOf(report);
  const reasonFor = (item) => [item.kind, whyPaid(item, yesterday, today, problem.areas[1])];
  return Object.fromEntries(billOf(problem, report.days, 1).map(reasonFor));
}

describe('why an item is paid', () => {
  it('is the booking that outgrew the rooms at the partition, or else the one that had no room left', () => {
    assert.deepEqual(reasonsFor('10 35 45'), {
      'taken-down': { kind: 'outgrown', booking: 2, request: 45, area: 30 },
      'put-up': { kind: 'no-room', booking: 1, request: 35, area: 30 },
    });
  });

  it("blames no booking when all would have fitted in yesterday's rooms", () => {
    assert.deepEqual(reasonsFor('10 30 45'), { 'taken-down': { kind: 'all-fit' }, 'put-up': { kind: 'all-fit' } });
  });
});
