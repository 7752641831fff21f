import fc from 'fast-check';
import assert from 'node:assert/strict';
import { fixAll, fixesFor } from '../../../../src/core/fixes/fixes';
import { reportInput } from '../../../../src/core/report/input';
import { reportOutput } from '../../../../src/core/report/output';
import { fullWidth, SAMPLE_INPUT, SAMPLE_OUTPUT, withLines } from '../../../support/sampleFiles';
import { withEdits } from '../../../support/withEdits';
import { check, contestCases, errorsOf, linesOf, sampleProblem, smallCases } from './helpers';

function open(text, problem?) {
  const lines = linesOf(text);
  const report = problem ? reportOutput(problem, text) : reportInput(text);
  const source = { lineCount: lines.length, lineAt: (line) => lines[line], output: problem && { problem, report } };
  const apply = (edits) => withEdits(text, edits);
  const results = (finding) => fixesFor(finding, source).map(({ edits }) => apply(edits));
  return { report, results, all: (code) => apply(fixAll(code, report.findings, source)) };
}

const firstFixes = (text, problem?) => {
  const { report, results } = open(text, problem);
  return results(report.findings[0]);
};

describe('quick fixes', () => {
  const RESTORED = [
    '400 1000 220 0',
    '220 1000 400 0',
    '220 -5 400 1200',
    '220 0 410 1000',
    '220, 0, 400, 1000',
    '[220;0;400;1000]',
    '220 0 400 1,000',
    '220 0 400.0 1000',
    '220 0 400 1e3',
    '220 0 400 1000 // why',
    'room 220 0 400 1000',
    'debug\n220 0 400 1000',
    '220 0 400 1000\n220 0 400 1000',
    fullWidth('220 0 400 1000'),
  ];
  for (const line of RESTORED) {
    it(`restore ${JSON.stringify(line)}`, () => {
      assert.equal(firstFixes(withLines(SAMPLE_OUTPUT, { 7: line }), sampleProblem)[0], SAMPLE_OUTPUT);
    });
  }

  it('grow a short room to where the partition stands on the other days', () => {
    assert.deepEqual(firstFixes(withLines(SAMPLE_OUTPUT, { 7: '220 0 300 1000' }), sampleProblem), [SAMPLE_OUTPUT]);
  });

  it('remove a last line that has no line end', () => {
    assert.deepEqual(firstFixes(`${SAMPLE_OUTPUT}Score = 4001`, sampleProblem), [SAMPLE_OUTPUT]);
  });

  it('repeat the day before on every missing day, and complete a day that is begun', () => {
    const first = `${linesOf(SAMPLE_OUTPUT).slice(0, 5).join('\n')}\n`;
    for (const begun of ['', '0 0\n', '0 0 100 1000\n', '0 0 100 1000\n100 0 220\n']) {
      assert.deepEqual(firstFixes(first + begun, sampleProblem), [first.repeat(5)], begun);
    }
    assert.deepEqual(firstFixes(`${first}0 0 150 1000\n`, sampleProblem), [], 'the rest of the day would overlap');
    assert.deepEqual(firstFixes('0 0 100 1000\n', sampleProblem), [], 'there is no day before');
  });

  it('mend an input', () => {
    for (const text of [
      `Seed 1\n${SAMPLE_INPUT}`,
      `${SAMPLE_INPUT}1 2 3 4 5\n`,
      SAMPLE_INPUT.replace('120000', '120,000'),
    ]) {
      assert.deepEqual(firstFixes(text), [SAMPLE_INPUT]);
    }
  });

  it('are not offered where the intent is unclear', () => {
    for (const line of ['220 0 400.5 1000', '220 0 400 1.000', '220 0 400', '220 0 220 1000', '220 1001 400 1002']) {
      assert.deepEqual(firstFixes(withLines(SAMPLE_OUTPUT, { 7: line }), sampleProblem), [], line);
    }
    assert.deepEqual(firstFixes(withLines(SAMPLE_OUTPUT, { 0: '0 0 99 1000', 1: '99 0 220 1000' }), sampleProblem), []);
  });

  it('fix every problem of a kind at once', () => {
    assert.equal(open(SAMPLE_OUTPUT.replaceAll(' ', ', '), sampleProblem).all('separator'), SAMPLE_OUTPUT);
    assert.equal(
      open(SAMPLE_OUTPUT.replace(/ 0 (\d+) 1000/g, ' -1 $1 1001'), sampleProblem).all('out-of-range'),
      SAMPLE_OUTPUT,
    );
  });

  it('for a room each remove their problem, and trimming and growing add no error', () => {
    const fixed = new Set();
    const property = fc.property(smallCases, ({ problem, text }) => {
      const { report, results } = open(text, problem);
      for (const finding of report.findings) {
        const { code, day, booking } = finding;
        for (const result of results(finding)) {
          fixed.add(code);
          const after = reportOutput(problem, result);
          const rooms = after.days[day].rooms;
          if (code === 'overlap') {
            // A room may overlap several, and the fix is for the pair.
            const other = report.days[day].rooms[booking].overlaps;
            assert.ok(rooms[booking].overlaps === undefined || rooms[other].overlaps === undefined);
            assert.ok(after.errorCount < report.errorCount);
          } else
            assert.ok(
              !after.findings.some((left) => left.code === code && left.day === day && left.booking === booking),
            );
          if (code === 'shortfall') assert.equal(after.errorCount, report.errorCount);
        }
      }
    });
    check(property, 600);
    assert.deepEqual([...fixed].sort(), ['inverted-room', 'out-of-range', 'overlap', 'shortfall']);
  });

  it('for text each make the output valid again', () => {
    const spoilers = fc.constantFrom(
      (line) => line.replaceAll(' ', ','),
      (line) => `(${line.replaceAll(' ', ', ')}),`,
      (line) => `${line}.00`,
      (line) => `${line}\u200b`,
      (line) => `${line} # 1 note`,
      (line) => `t = 0.5\n\t${line}`,
      (line) => `${line}\n${line}`,
    );
    const property = fc.property(contestCases, fc.nat(), spoilers, ({ problem, lines }, place, spoil) => {
      const at = place % lines.length;
      const { report, results } = open(lines.with(at, spoil(lines[at])).join('\n'), problem);
      const scores = results(errorsOf(report)[0]).map((result) => reportOutput(problem, result).score);
      assert.deepEqual(scores, [reportOutput(problem, lines.join('\n')).score]);
    });
    check(property);
  });
});
