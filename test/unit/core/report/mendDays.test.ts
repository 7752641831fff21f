import fc from 'fast-check';
import assert from 'node:assert/strict';
import { withEdits } from '../../../support/withEdits';
import { daysMendedWith, daysToMend, mendDays } from '../../../../src/core/fixes/mendDays';
import { formatPlan } from '../../../../src/core/text/format';
import { reportOutput } from '../../../../src/core/report/output';
import { SAMPLE_OUTPUT, withLines } from '../../../support/sampleFiles';
import { HALL, randomPlans } from '../savings/randomPlans';
import { check, contestCases, linesOf, sampleProblem, slips, smallCases, withSlips } from './helpers';

/** The text after the fix of one day, or of all. */
function mended(problem, text, day?) {
  const [lines, output] = [linesOf(text), { problem, report: reportOutput(problem, text) }];
  const days = day === undefined ? daysToMend(output) : daysMendedWith(day, output);
  return withEdits(text, mendDays(days, { lineCount: lines.length, lineAt: (line) => lines[line], output }));
}

const changedLines = (before, after) => linesOf(after).filter((line, at) => line !== linesOf(before)[at]);

function assertEveryDayMends(problem, text) {
  const report = reportOutput(problem, text);
  const invalid = daysToMend({ problem, report });
  for (const day of invalid) assert.ok(reportOutput(problem, mended(problem, text, day)).days[day].valid, `day ${day}`);
  if (invalid.length === 0) return;
  const after = reportOutput(problem, mended(problem, text));
  report.days.forEach(({ valid, rooms }, day) => {
    assert.ok(after.days[day].valid, `day ${day} of all`);
    if (valid)
      assert.deepEqual(
        after.days[day].rooms.map(({ room }) => room),
        rooms.map(({ room }) => room),
      );
  });
}

describe('mending an invalid day', () => {
  const RESTORED = {
    'a copy of the room above': '100 0 220 1000',
    'a copy of the room below': '400 0 600 1000',
    'a room inside another': '10 10 20 20',
    'a room over all others': '0 0 1000 1000',
    'an empty room': '220 0 220 1000',
    'a room outside the hall': '220 1001 400 1002',
    'three numbers': '220 0 400',
    'three other numbers': '220 400 1000',
    'five numbers': '220 0 0 400 1000',
    'a fraction': '220 0 400.4 1000',
    'a word': '220 0 NaN 1000',
    'brackets and a comment': '(220, 0, 400, 1000) # why',
    'a missing line': null,
  };
  for (const [name, line] of Object.entries(RESTORED)) {
    it(`restores ${name}`, () =>
      assert.equal(mended(sampleProblem, withLines(SAMPLE_OUTPUT, { 7: line }), 1), SAMPLE_OUTPUT));
  }

  it('completes a file that was cut short within a room', () => {
    const text = SAMPLE_OUTPUT.slice(0, SAMPLE_OUTPUT.indexOf('400 0 600') + 5);
    assert.equal(reportOutput(sampleProblem, mended(sampleProblem, text, 0)).score, 1);
  });

  it('shares out the hall when every room fills it', () => {
    const { valid, shortfallCost } = reportOutput(sampleProblem, mended(sampleProblem, '0 0 1000 1000\n'.repeat(25)));
    assert.deepEqual([valid, shortfallCost], [true, 0]);
  });

  it('takes a surplus room out of a file of one line', () =>
    assertEveryDayMends(
      sampleProblem,
      withLines(SAMPLE_OUTPUT, { 7: '220 0\t0 0 1 1\t400 1000' }).replaceAll('\n', ' ').replaceAll('\t', '\n'),
    ));

  it('leaves the other invalid days', () => {
    const other = withLines(SAMPLE_OUTPUT, { 20: '0 0 0 0' });
    assert.equal(mended(sampleProblem, withLines(other, { 7: '0 0 0 0' }), 1), other);
  });

  it('is not offered for an empty file, or a hall with too few squares', () => {
    const tiny = { hallSize: 1, dayCount: 1, bookingCount: 2, areas: [[1, 1]] };
    for (const [problem, text] of [
      [sampleProblem, ''],
      [tiny, '0 0 1 1\n0 0 1 1\n'],
    ]) {
      assert.deepEqual(daysToMend({ problem, report: reportOutput(problem, text) }), []);
    }
  });

  it('changes one room when one is wrong', () => {
    const numbers = fc.array(fc.integer({ min: -1, max: HALL + 1 }), { minLength: 4, maxLength: 4 });
    const property = fc.property(randomPlans, fc.nat(), numbers, ({ problem, plan }, place, wrong) => {
      const text = withLines(formatPlan(plan), { [place % plan.flat().length]: wrong.join(' ') });
      const after = mended(problem, text);
      assert.ok(reportOutput(problem, after).valid);
      assert.ok(changedLines(text, after).length <= 1, after);
    });
    check(property);
  });

  it('works however the rooms lie', () =>
    check(fc.property(smallCases, ({ problem, text }) => assertEveryDayMends(problem, text))));

  it('works after any slips of the hand, also in a file of one line', () => {
    const property = fc.property(
      contestCases,
      slips,
      fc.constantFrom('\n', '\r\n', ' '),
      ({ problem, lines }, chosen, end) => assertEveryDayMends(problem, withSlips(lines.join(end), chosen)),
    );
    check(property, 150);
  });
});
