import fc from 'fast-check';
import assert from 'node:assert/strict';
import { withChanges } from '../../../src/core/plan/planEdit';
import { validDaysOf } from '../../../src/core/report/dayCosts';
import { bookingsOf } from '../../../src/core/plan/walls';
import { gripNear, gripOn, snapLines } from '../../../src/view/preview/hall/grip';
import { moveOf } from '../../../src/view/preview/hall/partitionEdit';
import { INVALID, layoutFrom, OUTPUT, PROBLEM } from '../../support/smallCase';
import { check } from '../core/report/helpers';
import { HALL, randomPlans, scoreOf } from '../core/savings/randomPlans';

describe('dragging in the hall', () => {
  const layout = layoutFrom(OUTPUT);
  const days = validDaysOf(layout);
  const rooms = days[1];
  const cut = gripOn(rooms, 1, 'bottom', 1000);
  const drag = (wall, to, allDays = false) => moveOf(PROBLEM, days, 1, { wall, to, allDays });
  const daysOf = ({ changes }) => [...new Set(changes.map(({ day }) => day))];

  it('takes the two rooms of a cut, and leaves each one unit', () => {
    assert.deepEqual([bookingsOf(cut, -1), bookingsOf(cut, 1)], [[1], [4]]);
    assert.deepEqual([drag(cut, -5).to, drag(cut, 2000).to], [1, 999]);
  });

  it('takes every room along a line whose cuts are staggered', () => {
    const wall = gripOn(rooms, 1, 'right', 1000);
    assert.deepEqual([drag(wall, 410).changes.length, wall.start, wall.end], [4, 0, 1000]);
  });

  it('crosses free floor as far as the next room', () =>
    assert.equal(drag(gripOn(rooms, 2, 'right', 1000), 2000).to, 999));

  it("finds the nearest partition, and never the hall's edge", () => {
    assert.equal(gripNear(rooms, { i: 253, j: 100 }, 5, 1000).line, 250);
    assert.equal(gripNear(rooms, { i: 260, j: 100 }, 5, 1000), undefined);
    assert.equal(gripNear(rooms, { i: 1, j: 100 }, 5, 1000), undefined);
  });

  it('offers the lines of the days around those that move', () => {
    assert.deepEqual(new Set(snapLines(layout.days, [1], cut, 1000)), new Set([0, 200, 250, 1000]));
    assert.deepEqual(new Set(snapLines(layout.days, [1, 2, 3], cut, 1000)), new Set([0, 200, 1000]));
  });

  it('moves a wall on all the valid days on which it stands, so that no partition changes', () => {
    assert.deepEqual([daysOf(drag(cut, 260)), drag(cut, 260).cost.partitionCost], [[1], 800]);
    assert.deepEqual([daysOf(drag(cut, 260, true)), drag(cut, 260, true).cost.partitionCost], [[1, 2, 3], 0]);
    const move = moveOf(PROBLEM, validDaysOf(layoutFrom(INVALID)), 2, { wall: cut, to: 260, allDays: true });
    assert.deepEqual(daysOf(move), [2, 3]);
  });

  it('keeps an output valid, stops only where it must, and foretells the change in score', () => {
    const side = fc.constantFrom('top', 'left', 'bottom', 'right');
    const property = fc.property(
      randomPlans,
      fc.nat(),
      fc.nat(),
      side,
      fc.boolean(),
      ({ problem, plan }, a, b, side, allDays) => {
        const [day, booking] = [a % plan.length, b % problem.bookingCount];
        const wall = gripOn(plan[day], booking, side, HALL);
        const holds = [{ booking, onto: a % problem.bookingCount }];
        for (let to = 0; wall && to <= HALL; to += 2) holds.push({ wall, to, allDays });
        for (const held of holds) {
          const { changes, cost, to } = moveOf(problem, plan, day, held);
          const expected = scoreOf(problem, plan) + cost.shortfallCost + cost.partitionCost;
          assert.equal(scoreOf(problem, withChanges(plan, changes)), expected);
          if (to === held.to || changes.length === 0) continue;
          const further = changes.map((change) => {
            const moved = Object.keys(change.to).find((each) => change.to[each] !== change.from[each]);
            return { ...change, to: { ...change.to, [moved]: to + Math.sign(held.to - to) } };
          });
          assert.equal(scoreOf(problem, withChanges(plan, further)), 0);
        }
      },
    );
    check(property, 150);
  });
});
