// What first programs for this problem print. Each gives a valid plan of a generated input.
import { halvingPlan } from '../../../support/sampleFiles';

/** Rooms one below another, each just large enough while the hall lasts. */
function stack(areas, left, right, hallSize) {
  let top = 0;
  return areas.map((area, index) => {
    const bottom = Math.min(top + Math.ceil(area / (right - left)), hallSize - (areas.length - 1 - index));
    const room = { top, left, bottom, right };
    top = bottom;
    return room;
  });
}

/** Packs each day anew, the largest booking first, into the strip that has most floor left. */
function packStrips({ hallSize, areas }, widthsOf) {
  return areas.map((day) => {
    const widths = widthsOf(day);
    const strips = widths.map((width) => ({ free: width * hallSize, bookings: [] }));
    for (const booking of [...day.keys()].reverse()) {
      const strip = strips.reduce((best, each) => (each.free > best.free ? each : best));
      strip.free -= day[booking];
      strip.bookings.push(booking);
    }
    const rooms = [];
    let left = 0;
    strips.forEach(({ bookings }, index) => {
      const asked = bookings.map((booking) => day[booking]);
      stack(asked, left, (left += widths[index]), hallSize).forEach((room, at) => (rooms[bookings[at]] = room));
    });
    return rooms;
  });
}

const split = (hallSize, shares) => {
  const total = shares.reduce((sum, share) => sum + share, 0);
  return shares.map((share) => Math.floor((hallSize * share) / total));
};

export const SIMPLE_ANSWERS = {
  sample: ({ hallSize, areas }) =>
    areas.map((day) => day.map((_, top) => ({ top, left: 0, bottom: top + 1, right: hallSize }))),
  rows: ({ hallSize, areas }) => areas.map((day) => stack(day, 0, hallSize, hallSize)),
  'fixed strips': (problem) => packStrips(problem, () => split(problem.hallSize, [4, 3, 2, 1])),
  'new strips each day': (problem) => packStrips(problem, (day) => split(problem.hallSize, day.slice(-4))),
  treemap: halvingPlan,
};
