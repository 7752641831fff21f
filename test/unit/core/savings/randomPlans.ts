import fc from 'fast-check';
import { formatPlan } from '../../../../src/core/text/format';
import { gridScore } from '../report/gridScore';

export const HALL = 12;

/** Cuts the hall into pieces, and leaves the first few as free floor. */
function cutHall(picks: number[], count: number, free: number) {
  const rooms = [{ top: 0, left: 0, bottom: HALL, right: HALL }];
  for (let turn = 0; rooms.length < count + free; turn++) {
    const pick = picks[turn % picks.length] + turn;
    const [near, far] = (pick >> 4) % 2 ? ['top', 'bottom'] : ['left', 'right'];
    // There are too few rooms for all to be one unit thick.
    const thick = rooms.filter((room) => room[far] - room[near] > 1);
    const room = thick[pick % thick.length];
    const at = room[near] + 1 + ((pick >> 5) % (room[far] - room[near] - 1));
    rooms.push({ ...room, [near]: at });
    room[far] = at;
  }
  return rooms.slice(free);
}

/** Valid plans of a small hall. A day is like the one before but for some cuts, so that walls stand for runs of days. */
export const randomPlans = fc
  .record({
    bookingCount: fc.integer({ min: 1, max: 7 }),
    free: fc.nat(2),
    largest: fc.constantFrom(4, 12, 30),
    picks: fc.array(fc.nat(4095), { minLength: 8, maxLength: 8 }),
    days: fc.array(
      fc.record({
        recut: fc.array(fc.tuple(fc.nat(7), fc.nat(127)), { maxLength: 3 }),
        areas: fc.array(fc.nat(999), { minLength: 7, maxLength: 7 }),
      }),
      { minLength: 1, maxLength: 6 },
    ),
  })
  .map(({ bookingCount, free, largest, picks, days }) => {
    const cuts = [...picks];
    const plan = days.map(({ recut }) => {
      for (const [cut, by] of recut) cuts[cut] += 32 * by;
      return cutHall(cuts, bookingCount, free);
    });
    const areas = days.map((day) => day.areas.slice(0, bookingCount).map((area) => area % largest));
    return { problem: { hallSize: HALL, dayCount: days.length, bookingCount, areas }, plan };
  });

/** By the scorer that shares no code with the product. 0 means invalid. */
export const scoreOf = (problem, plan) => gridScore(problem, formatPlan(plan));
