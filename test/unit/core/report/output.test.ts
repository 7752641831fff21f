import assert from 'node:assert/strict';
import { formatPlan } from '../../../../src/core/text/format';
import { LIMITS } from '../../../../src/core/limits';
import { MOST_FINDINGS } from '../../../../src/core/report/findings';
import { planOf, reportOutput } from '../../../../src/core/report/output';
import { fullWidth, SAMPLE_INPUT, SAMPLE_OUTPUT, SAMPLE_SCORE, withLines } from '../../../support/sampleFiles';
import { places, sampleProblem } from './helpers';

const report = (text, options?) => reportOutput(sampleProblem, text, options);
const changed = (changes) => report(withLines(SAMPLE_OUTPUT, changes));

describe("an output's report", () => {
  it('has the cost of each day, the score and the plan', () => {
    const valid = report(SAMPLE_OUTPUT);
    assert.equal(valid.score, SAMPLE_SCORE);
    assert.deepEqual(
      valid.days.map((day) => day.partitionCost),
      [0, 0, 2000, 2000, 0],
    );
    assert.deepEqual(valid.findings, []);
    assert.equal(formatPlan(planOf(valid)), SAMPLE_OUTPUT);
  });

  const SAME = {
    'one line': (text) => text.replaceAll('\n', ' '),
    'a number a line': (text) => text.replaceAll(' ', '\n'),
    'three numbers a line': (text) => text.replace(/(\d+)\s(\d+)\s(\d+)\s/g, '$1\t$2\t$3\n'),
    'CRLF and blank lines': (text) => text.replaceAll('\n', '\r\n\r\n'),
    'lone carriage returns': (text) => text.replaceAll('\n', '\r'),
    'no-break and full-width spaces': (text) => text.replaceAll(' ', '\u00a0\u3000'),
    'plus signs and leading zeros': (text) => text.replace(/\d+/g, '+00$&'),
  };
  for (const [name, rewrite] of Object.entries(SAME)) {
    it(`is the same with ${name}`, () => {
      const { score, findings } = report(rewrite(SAMPLE_OUTPUT));
      assert.deepEqual([score, findings], [SAMPLE_SCORE, []]);
    });
  }

  // Line 7 is "220 0 400 1000": day 1, booking 2.
  const ONE_MISTAKE = {
    '220 0 400.5 1000': 'not-an-integer 7:6-7:11',
    '220 -0 400 1000': 'not-an-integer 7:4-7:6',
    '220 x 400 1000': 'not-an-integer 7:4-7:5',
    '220 0 400 1001': 'out-of-range 7:10-7:14',
    '220 -1 400 1000': 'out-of-range 7:4-7:6',
    '2200 0 400 1000': 'out-of-range 7:0-7:4',
    '220 0 220 1000': 'empty-room 7:0-7:14',
    '400 1000 220 0': 'inverted-room 7:0-7:14',
    '220 0 400': 'number-count 7:0-7:9',
    '220': 'number-count 7:0-7:3',
    '220 0 400 1000 5': 'number-count 7:0-7:16',
    'to do': 'number-count 7:0-7:5',
    '220,0,400,1000': 'separator 7:0-7:14',
    '(220, 0, 400, 1000)': 'separator 7:0-7:19',
    '220 0 400 1,000': 'separator 7:0-7:15',
    '220 0 400 1000 # was 3 wide': 'extra-text 7:15-7:27',
    'room: 220 0 400 1000': 'extra-text 7:0-7:5',
    'cost = 5\n220 0 400 1000': 'stray-line 7:0-7:8',
    'a b c d\n220 0 400 1000': 'stray-line 7:0-7:7',
    '17\n220 0 400 1000': 'stray-line 7:0-7:2',
    'Traceback:\n  line 3\n220 0 400 1000': 'stray-line 7:0-8:8',
    '220 0 400 1000\n220 0 400 1000': 'too-many-rooms 8:0-8:14',
    '7 7 7 7\n220 0 400 1000': 'too-many-rooms 7:0-7:7',
    '': 'too-few-rooms 8:0-8:14',
  };
  for (const [line, expected] of Object.entries(ONE_MISTAKE)) {
    it(`blames only ${JSON.stringify(line)}, and the later days keep their figures`, () => {
      const spoilt = changed({ 7: line });
      assert.deepEqual(places(spoilt), [expected]);
      assert.deepEqual([spoilt.score, planOf(spoilt), spoilt.days[3].partitionCost], [0, undefined, 2000]);
    });
  }

  it('finds different mistakes all at once', () => {
    const spoilt = changed({
      1: '100 0 220',
      5: 'day 1\n0 0 100 1000',
      12: '220 0 400 1000 0',
      17: null,
      20: '0 0\n100 1000',
    });
    assert.deepEqual(places(spoilt), [
      'number-count 1:0-1:9',
      'stray-line 5:0-5:5',
      'number-count 13:0-13:16',
      'too-few-rooms 18:0-18:14',
    ]);
  });

  it('finds lines lost or doubled in several places', () => {
    assert.deepEqual(places(changed({ 2: null, 12: null })), ['too-few-rooms 2:0-2:14', 'too-few-rooms 11:0-11:14']);
    const doubled = '220 0 400 1000\n220 0 400 1000';
    assert.deepEqual(places(changed({ 2: doubled, 12: doubled })), [
      'too-many-rooms 3:0-3:14',
      'too-many-rooms 14:0-14:14',
    ]);
  });

  it('stays in step in a file that is one line', () => {
    const text = withLines(SAMPLE_OUTPUT, { 7: '220 0 400' }).replaceAll('\n', ' ');
    assert.deepEqual(
      report(text).findings.map(({ code, day }) => [code, day]),
      [['number-count', 1]],
    );
  });

  it('puts an overlap on both rooms, linked, with the shared area', () => {
    const [first, second, ...rest] = changed({ 7: '220 0 410 1000' }).findings;
    assert.deepEqual(
      [first.code, first.span.line, second.code, second.span.line, rest],
      ['overlap', 7, 'overlap', 8, []],
    );
    assert.deepEqual([first.related.span, second.related.span], [second.span, first.span]);
    assert.match(first.message, /day 1, booking 2 shares an area of 10,000 with booking 3/);
  });

  it('warns of a short room, with the missing area and its cost', () => {
    const short = changed({ 0: '0 0 99 1000' });
    assert.deepEqual([short.valid, short.shortfallCost, places(short)], [true, 100_000, ['shortfall 0:0-0:11']]);
    assert.match(short.findings[0].message, /1,000 short .* costs 100,000/);
  });

  it('names where a file ends, even in the middle of a room', () => {
    for (const end of ['', '220 0']) {
      const { findings } = report(SAMPLE_OUTPUT.split('\n').slice(0, 17).concat(end).join('\n'));
      assert.deepEqual(
        findings.map(({ code }) => code),
        ['too-few-rooms'],
      );
      assert.match(findings[0].message, /17 for 25 bookings. The output ends before day 3, booking 2/);
    }
  });

  it('says what comes next at each keystroke, and underlines no whole room for it', () => {
    // The first day has an overlap, which is not to be explained away by a gap.
    const text = withLines(SAMPLE_OUTPUT, { 1: '90 0 220 1000' });
    for (let length = 0; length < text.lastIndexOf(' '); length++) {
      const numbers = text.slice(0, length).match(/\d+/g)?.length ?? 0;
      const { next } = report(text.slice(0, length));
      if (numbers >= 4 * 24) break;
      assert.equal(5 * next?.day + next?.booking, Math.floor(numbers / 4), text.slice(0, length));
      assert.equal(next.span.column === next.span.endColumn, numbers % 4 === 0);
    }
    assert.deepEqual([report(SAMPLE_OUTPUT).next, changed({ 7: null }).next], [undefined, undefined]);
  });

  it('finds a block of lines that was lost', () => {
    const lost = changed({ 6: null, 7: null, 8: null, 9: null, 10: null, 11: null, 12: null });
    assert.deepEqual([lost.errorCount, lost.next], [1, undefined]);
  });

  it('marks a second copy of the output as surplus', () => {
    assert.deepEqual(places(report(SAMPLE_OUTPUT.repeat(2))), ['too-many-rooms 25:0-49:14']);
  });

  it('leaves out only the figures that depend on an invalid day', () => {
    const costs = changed({ 7: '220 0 410 1000' }).days.map((day) => [day.shortfallCost, day.partitionCost]);
    assert.deepEqual(costs, [
      [0, 0],
      [undefined, undefined],
      [0, undefined],
      [0, 2000],
      [0, 0],
    ]);
  });

  it('scores what the official scorer cannot decode, with one warning', () => {
    const { score, findings } = report(fullWidth(SAMPLE_OUTPUT), { encoding: 'UTF-16' });
    assert.deepEqual([score, findings.map(({ severity }) => severity)], [SAMPLE_SCORE, ['warning']]);
    assert.match(findings[0].message, /official scorer would refuse .*UTF-16.*full-width digits/);
  });

  it('names the cause for an empty file, an input and a file past the limits', () => {
    const texts = [' \n', SAMPLE_INPUT, ' '.repeat(LIMITS.fileBytes + 1), '1 '.repeat(101_000)];
    const codes = texts.map((text) => report(text).findings.map(({ code }) => code));
    assert.deepEqual(codes, [['empty-file'], ['swapped-files'], ['too-large'], ['too-large']]);
  });

  it('spells out characters that cannot be seen', () => {
    assert.match(
      changed({ 0: '0 0 1\u200b00 \x1b1000' })
        .findings.map(({ message }) => message)
        .join(),
      /"1\\u\{200b\}00".*"\\u\{1b\}1000"/,
    );
  });

  it('caps the findings, counts the rest, and lets errors push out warnings', () => {
    const problem = { hallSize: 10, dayCount: 1000, bookingCount: 1, areas: Array(1000).fill([50]) };
    const capped = reportOutput(problem, `${'0 0 1 1\n'.repeat(999)}0 0 1 11\n`);
    assert.deepEqual([capped.findings.length, capped.hiddenFindings], [MOST_FINDINGS, 1000 - MOST_FINDINGS]);
    assert.equal(capped.findings.at(-1).code, 'out-of-range');
  });
});
