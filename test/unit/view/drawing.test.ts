import fc from 'fast-check';
import assert from 'node:assert/strict';
import { formatPlan } from '../../../src/core/text/format';
import { generate } from '../../../src/core/generator/generate';
import { reportOutput } from '../../../src/core/report/output';
import { joinedRooms, separateRooms } from '../../../src/view/draw/drawRooms';
import { drawSheet, svgFile } from '../../../src/view/draw/drawSheet';
import { dayCost, layoutOf } from '../../../src/view/draw/layout';
import { marksOf } from '../../../src/view/draw/marks';
import { PRINT_PALETTE } from '../../../src/view/draw/palette';
import { boxPath, markupOf } from '../../../src/view/draw/svg';
import { dayBarsOf, drawBars } from '../../../src/view/preview/days/dayBars';
import { INVALID, layoutFrom, OUTPUT, PROBLEM, withLines } from '../../support/smallCase';

const sheet = (text, day, name?) => svgFile(drawSheet(PROBLEM, [layoutFrom(text, name)], day));
const numbersIn = (svg) => [...svg.matchAll(/class="booking"[^>]*>(\d+)</g)].map((match) => Number(match[1]));

describe('the drawing of a day', () => {
  it('is to scale, with j across and i down', () => {
    assert.match(sheet(OUTPUT, 0), /data-booking="3" x="320" y="240" width="320" height="560"/);
  });

  it('gives each room the same place and paint, whether the rooms are joined or separate', () => {
    const problem = generate(0n, { D: 5, N: 50 });
    // Rooms from too small to five times too large, so that every shade is used.
    const rooms = problem.areas[0].map((request, booking) => {
      const right = Math.round(request / (1.1 - 0.018 * booking));
      const shape = { top: booking, left: 0, bottom: booking + 1, right };
      const room = { booking, request, shape, missingArea: Math.max(0, request - right) };
      return { room, box: { x: 0, y: booking, width: right, height: 1 } };
    });
    const marks = marksOf(PRINT_PALETTE);
    const separate = separateRooms(rooms, marks).map(({ attributes: { x, y, width, height, ...rest } }) => ({
      ...rest,
      d: boxPath({ x, y, width, height }),
    }));
    const joined = joinedRooms(rooms, marks).flatMap(({ attributes }) =>
      attributes.d.match(/M.*?z/g).map((d, at) => ({
        ...attributes,
        d,
        'data-booking': Number(attributes['data-booking'].split(' ')[at]),
      })),
    );
    assert.deepEqual(
      joined.sort((a, b) => a['data-booking'] - b['data-booking']),
      separate,
    );
  });

  it('numbers the rooms where the number fits', () => {
    assert.deepEqual(numbersIn(sheet(OUTPUT, 0)), [1, 2, 3, 4]);
  });

  it('gives the area and the booking of a room that is large enough', () => {
    assert.match(sheet(OUTPUT, 0), />has 280,000<.*>needs 250,000</);
    assert.doesNotMatch(sheet(OUTPUT, 0), />needs 900</);
  });

  it('has a grid only where a unit is large enough', () => {
    const problem = { hallSize: 2, dayCount: 1, bookingCount: 1, areas: [[4]] };
    const svg = svgFile(drawSheet(problem, [layoutOf('a.txt', reportOutput(problem, '0 0 2 2'))], 0));
    assert.match(svg, /class="grid" d="M0 400h800M400 0v800"/);
    assert.doesNotMatch(sheet(OUTPUT, 0), /class="grid"/);
  });

  it('draws what was put up and taken down where it stood', () => {
    assert.match(sheet(OUTPUT, 1), /class="added" d="M0 200h320"/);
    assert.match(sheet(OUTPUT, 1), /class="removed" d="M0 160h320"/);
    assert.doesNotMatch(sheet(OUTPUT, 0), /class="(added|removed)"/);
  });

  it('draws an arrow from where a partition stood to where it stands', () => {
    assert.match(sheet(OUTPUT, 1), /class="arrows" d="M64 160v40M64 200m-4 -4l4 4l4 -4"/);
  });

  it("lists a bill that sums to the day's cost, however long it is", () => {
    const problem = generate(0n, { D: 5, N: 50 });
    const plan = problem.areas.map((areas, day) =>
      areas.map((_, booking) => ({ top: 19 * booking + day, left: 0, bottom: 19 * booking + day + 19, right: 1000 })),
    );
    const layout = layoutOf('a.txt', reportOutput(problem, formatPlan(plan)));
    const svg = svgFile(drawSheet(problem, [layout], 2));
    const costs = [...svg.matchAll(/class="item-cost"[^>]*>([\d,]+)</g)].map(([, cost]) =>
      Number(cost.replaceAll(',', '')),
    );
    assert.match(svg, />\d+ more items</);
    assert.equal(
      costs.reduce((sum, cost) => sum + cost),
      dayCost(layout.days[2]),
    );
  });

  it('lengthens a change that would be a speck', () => {
    assert.match(sheet(withLines(OUTPUT, { 15: '0 999 950 1000' }), 3), /class="added" d="M795.6 760h8"/);
  });

  it('says what a short room lacks, and signs one too thin for that', () => {
    assert.match(sheet(OUTPUT, 2), />−50 × 100</);
    assert.match(sheet(withLines(OUTPUT, { 0: '0 999 10 1000' }), 0), /class="short-sign"/);
  });

  it('tells every mark from the others without colour', () => {
    const grey = Object.fromEntries(Object.keys(PRINT_PALETTE).map((name) => [name, 'grey']));
    const marks = Object.values(marksOf(grey)).map((mark) => JSON.stringify(mark));
    assert.equal(new Set(marks).size, marks.length);
  });

  it('marks the mistakes of an invalid day, and adds them to the legend', () => {
    const svg = sheet(INVALID, 1);
    for (const part of ['class="overlap"', 'class="bad-room" data-booking="3"', '>Overlap<', 'Invalid: 3 errors']) {
      assert.ok(svg.includes(part), part);
    }
    assert.doesNotMatch(sheet(OUTPUT, 1), />Overlap</);
  });

  it('keeps a file name as text', () => {
    const svg = sheet(OUTPUT, 0, '<script>&"\u0001');
    assert.match(svg, /&lt;script&gt;&amp;&quot;\ufffd/);
    assert.doesNotMatch(svg, /<script/);
  });

  it('has only finite coordinates, whatever the output holds', () => {
    const word = fc.constantFrom('0', '1', '500', '1000', '-7', '1001', '9'.repeat(400), 'x', '');
    const line = fc.array(word, { minLength: 3, maxLength: 5 }).map((words) => words.join(' '));
    const lines = fc.dictionary(fc.nat(24).map(String), line, { maxKeys: 8 });
    const property = fc.property(lines, fc.nat(4), fc.nat(OUTPUT.length * 2), (lines, day, length) => {
      const layout = layoutFrom(withLines(OUTPUT, lines).slice(0, length));
      const bars = drawBars(dayBarsOf({ problem: PROBLEM, layout }), 300)
        .map(markupOf)
        .join('');
      assert.doesNotMatch(
        svgFile(drawSheet(PROBLEM, [layout], day)) + bars,
        /NaN|Infinity|undefined|(width|height)="-/,
      );
    });
    fc.assert(property, { seed: 31, numRuns: 150 });
  });
});
