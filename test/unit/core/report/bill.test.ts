import fc from 'fast-check';
import assert from 'node:assert/strict';
import { formatPlan } from '../../../../src/core/text/format';
import { billOf } from '../../../../src/core/report/bill';
import { reportOutput } from '../../../../src/core/report/output';
import { INVALID, OUTPUT, PROBLEM } from '../../../support/smallCase';
import { gridScore } from './gridScore';
import { check } from './helpers';

const billFrom = (problem, text, day) => billOf(problem, reportOutput(problem, text).days, day);
const across = (line, left, right) => ({ top: line, left, bottom: line, right });

/** Strips that run down a hall of side 100. Each is its right wall and its cuts. */
const stripsOf = (...strips) =>
  strips.flatMap(([right, ...cuts], strip) =>
    [0, ...cuts].map((top, at) => ({ top, left: strips[strip - 1]?.[0] ?? 0, bottom: cuts[at] ?? 100, right })),
  );

/** The second day's bill in short, where every booking asks for 1. */
function changesBetween(before, after) {
  const areas = [before, after].map((rooms) => rooms.map(() => 1));
  const problem = { hallSize: 100, dayCount: 2, bookingCount: before.length, areas };
  const name = ({ top, left, bottom }) => (top === bottom ? `i${top}` : `j${left}`);
  return billFrom(problem, formatPlan([before, after]), 1).map((item) =>
    item.kind === 'moved' ? `${name(item.from)}>${name(item.to)} ${item.cost}` : `${item.kind} ${name(item.segment)}`,
  );
}

/** Valid plans in a small hall, cut at random. Few cuts are possible, so days share many, and some floor stays free. */
const cases = fc
  .record({ hallSize: fc.integer({ min: 6, max: 14 }), bookingCount: fc.integer({ min: 1, max: 8 }) })
  .chain(({ hallSize, bookingCount }) => {
    const cuts = fc.array(fc.tuple(fc.nat(2), fc.boolean(), fc.nat(12)), { minLength: 10, maxLength: 10 });
    const areas = fc.array(fc.integer({ min: 1, max: 25 }), { minLength: bookingCount, maxLength: bookingCount });
    const days = fc.array(fc.tuple(fc.nat(9), fc.nat(12), fc.nat(2), areas), { minLength: 2, maxLength: 4 });
    return fc.tuple(cuts, days).map(([firstCuts, changes]) => {
      let cuts = firstCuts;
      const plan = changes.map(([changed, to, spare]) => {
        cuts = cuts.map((cut, index) => (index === changed % bookingCount ? [cut[0], cut[1], to] : cut));
        const rooms = [{ top: 0, left: 0, bottom: hallSize, right: hallSize }];
        for (const [which, wantsAcross, at] of cuts.slice(0, bookingCount + spare - 1)) {
          const room =
            rooms.filter((each) => each.bottom - each.top + each.right - each.left > 2).at(which) ??
            rooms.find((each) => each.bottom - each.top + each.right - each.left > 2);
          const isAcross = room.right - room.left < 2 || (wantsAcross && room.bottom - room.top > 1);
          const [near, far] = isAcross ? ['top', 'bottom'] : ['left', 'right'];
          const line = room[near] + 1 + (at % (room[far] - room[near] - 1));
          rooms.push({ ...room, [near]: line });
          room[far] = line;
        }
        return rooms.slice(-bookingCount);
      });
      const problem = { hallSize, dayCount: plan.length, bookingCount, areas: changes.map((change) => change[3]) };
      return { problem, plan };
    });
  });

/** The unit lengths of a segment, and of a day's partitions. */
const unitsOf = ({ top, left, bottom, right }) =>
  Array.from({ length: bottom - top + right - left }, (_, at) =>
    top === bottom ? `i${top},${left + at}` : `j${left},${top + at}`,
  );
const outlineOf = (room) =>
  [{ bottom: room.top }, { top: room.bottom }, { right: room.left }, { left: room.right }].flatMap((side) =>
    unitsOf({ ...room, ...side }),
  );
const standing = (rooms, hallSize) =>
  new Set(rooms.flatMap(outlineOf).filter((unit) => ![0, hallSize].includes(parseInt(unit.slice(1)))));

describe("a day's bill", () => {
  it('has a moved partition as one item, with the reason for the move', () => {
    assert.deepEqual(billFrom(PROBLEM, OUTPUT, 1), [
      {
        kind: 'moved',
        cost: 800,
        from: across(200, 0, 400),
        to: across(250, 0, 400),
        bookings: [1, 4],
        reason: { booking: 1, request: 95_000, area: 80_000 },
      },
    ]);
  });

  it('gives no reason for a move that no booking needed', () => {
    const reasons = billFrom(PROBLEM, OUTPUT, 4).map(({ reason }) => reason?.booking);
    assert.deepEqual(reasons, [undefined, 2]);
  });

  it('has a short room as its missing area times 100', () => {
    assert.deepEqual(billFrom(PROBLEM, OUTPUT, 2), [
      { kind: 'shortfall', cost: 5000, booking: 2, request: 120_050, area: 120_000, missingArea: 50 },
    ]);
  });

  it('is absent on an invalid day, and has only the short rooms on the day after', () => {
    assert.equal(billFrom(PROBLEM, INVALID, 1), undefined);
    assert.deepEqual(billFrom(PROBLEM, INVALID, 2), billFrom(PROBLEM, OUTPUT, 2));
  });

  it('keeps the order of the cuts of a strip', () => {
    assert.deepEqual(changesBetween(stripsOf([100, 10, 20]), stripsOf([100, 21, 31])), ['i10>i21 200', 'i20>i31 200']);
  });

  it('moves no partition through one that was kept', () => {
    assert.deepEqual(changesBetween(stripsOf([100, 10, 50]), stripsOf([100, 50, 90])), [
      'put-up i90',
      'taken-down i10',
    ]);
  });

  it('parts two cuts that happen to be in line', () => {
    const changes = changesBetween(stripsOf([60, 50], [100, 50]), stripsOf([60, 40], [100, 70]));
    assert.deepEqual(changes, ['i50>i40 120', 'i50>i70 80']);
  });

  it('knows a cut again after its wall has moved', () => {
    const changes = changesBetween(stripsOf([60, 50], [100]), stripsOf([62, 40], [100]));
    assert.deepEqual(changes, ['j60>j62 200', 'i50>i40 122']);
  });

  it("sums to the grid scorer's cost of each day, the most costly first, and has each changed unit once", () => {
    const kinds = new Set();
    check(
      fc.property(cases, ({ problem, plan }) => {
        const scoreOf = (dayCount) =>
          gridScore(
            { ...problem, dayCount, areas: problem.areas.slice(0, dayCount) },
            formatPlan(plan.slice(0, dayCount)),
          );
        plan.forEach((rooms, day) => {
          const bill = billFrom(problem, formatPlan(plan), day);
          const costs = bill.map(({ cost }) => cost);
          assert.equal(
            costs.reduce((sum, cost) => sum + cost, 0),
            scoreOf(day + 1) - scoreOf(day),
          );
          assert.deepEqual(
            costs,
            [...costs].sort((a, b) => b - a),
          );

          const [before, after] = [plan[day - 1] ?? rooms, rooms].map((each) => standing(each, problem.hallSize));
          const listed = (kind, end) =>
            bill.flatMap((item) => (item.kind === kind ? unitsOf(item.segment) : item[end] ? unitsOf(item[end]) : []));
          assert.deepEqual(listed('put-up', 'to').sort(), [...after].filter((unit) => !before.has(unit)).sort());
          assert.deepEqual(listed('taken-down', 'from').sort(), [...before].filter((unit) => !after.has(unit)).sort());

          for (const item of bill) {
            kinds.add(item.kind);
            if (item.kind === 'shortfall') continue;
            const units = unitsOf(item.to ?? item.segment);
            const beside = plan[item.kind === 'taken-down' ? day - 1 : day].flatMap((room, booking) =>
              outlineOf(room).some((unit) => units.includes(unit)) ? [booking] : [],
            );
            assert.deepEqual(item.bookings, beside);
          }
        });
      }),
    );
    assert.deepEqual([...kinds].sort(), ['moved', 'put-up', 'shortfall', 'taken-down']);
  });
});
