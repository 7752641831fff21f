import fc from 'fast-check';
import assert from 'node:assert/strict';
import { formatPlan } from '../../../src/core/format';
import { reportOutput } from '../../../src/core/report/output';
import { layoutOf, wellFormedRooms } from '../../../src/view/draw/layout';
import { gripNear, gripOn, snapPositions } from '../../../src/view/preview/hall/grip';
import { costChange, withEdit } from '../../../src/view/preview/hall/partitionEdit';
import { layoutFrom, OUTPUT } from '../../support/smallCase';

const HALL = 12;
const BOOKINGS = 6;

/** Cuts the hall into more pieces than there are bookings, so that some floor stays free. */
function cutHall(picks: number[]) {
  const rooms = [{ top: 0, left: 0, bottom: HALL, right: HALL }];
  for (let turn = 0; rooms.length < BOOKINGS + 2; turn++) {
    const pick = picks[turn % picks.length] + turn;
    const room = rooms[pick % rooms.length];
    const [near, far] = (pick >> 4) % 2 ? ['top', 'bottom'] : ['left', 'right'];
    if (room[far] - room[near] < 2) continue;
    const at = room[near] + 1 + ((pick >> 5) % (room[far] - room[near] - 1));
    rooms.push({ ...room, [near]: at });
    room[far] = at;
  }
  return rooms.slice(2);
}

describe('moving a partition', () => {
  const { days } = layoutFrom(OUTPUT);
  const rooms = wellFormedRooms(days[1]);

  it('takes the two rooms of a cut, and leaves each one unit', () => {
    const { sides, lowest, highest } = gripOn(rooms, 1, 'bottom', 1000);
    assert.deepEqual(sides, [
      { booking: 1, side: 'bottom' },
      { booking: 4, side: 'top' },
    ]);
    assert.deepEqual([lowest, highest], [1, 999]);
  });

  it('takes every room along a line whose cuts are staggered', () => {
    const { sides, start, end } = gripOn(rooms, 1, 'right', 1000);
    assert.deepEqual([sides.length, start, end], [4, 0, 1000]);
  });

  it('crosses free floor as far as the next room', () => {
    assert.equal(gripOn(rooms, 2, 'right', 1000).highest, 999);
  });

  it("finds the nearest partition, and never the hall's edge", () => {
    assert.equal(gripNear(rooms, { i: 253, j: 100 }, 5, 1000).position, 250);
    assert.equal(gripNear(rooms, { i: 260, j: 100 }, 5, 1000), undefined);
    assert.equal(gripNear(rooms, { i: 1, j: 100 }, 5, 1000), undefined);
  });

  it("offers yesterday's and tomorrow's positions", () => {
    const positions = new Set(snapPositions(days, 1, gripOn(rooms, 1, 'bottom', 1000)));
    assert.deepEqual(positions, new Set([0, 200, 250, 1000]));
  });

  it('keeps an output valid exactly within its range, and foretells the change in score', () => {
    const picks = fc.array(fc.nat(4095), { minLength: 8, maxLength: 8 });
    const areas = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: BOOKINGS, maxLength: BOOKINGS });
    const fourOf = (item) => fc.tuple(item, item, item, item);
    const side = fc.constantFrom('top', 'left', 'bottom', 'right');
    const property = fc.property(
      fourOf(picks),
      fourOf(areas),
      fc.nat(3),
      fc.nat(5),
      side,
      (cuts, areas, day, booking, side) => {
        const problem = { hallSize: HALL, dayCount: 4, bookingCount: BOOKINGS, areas };
        const plan = cuts.map(cutHall);
        const before = layoutOf('', reportOutput(problem, formatPlan(plan)));
        const grip = gripOn(plan[day], booking, side, HALL);
        fc.pre(grip !== undefined);
        for (let to = 0; to <= HALL; to++) {
          const edit = { day, sides: grip.sides, from: grip.position, to };
          const after = reportOutput(problem, formatPlan(withEdit(before.days, edit).map(wellFormedRooms)));
          assert.equal(after.valid, grip.lowest <= to && to <= grip.highest);
          if (!after.valid) continue;
          const { shortfallCost, partitionCost } = costChange(problem, before.days, edit);
          assert.equal(shortfallCost + partitionCost, after.score - before.score);
        }
      },
    );
    fc.assert(property, { seed: 31, numRuns: 150 });
  });
});
