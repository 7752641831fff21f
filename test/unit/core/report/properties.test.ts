import fc from 'fast-check';
import assert from 'node:assert/strict';
import { formatProblem } from '../../../../src/core/text/format';
import { reportInput } from '../../../../src/core/report/input';
import { reportOutput, reportOutputBytes } from '../../../../src/core/report/output';
import { sniff } from '../../../../src/core/text/sniff';
import { gridScore } from './gridScore';
import { check, contestCases, errorsOf, linesOf, sampleProblem, slips, smallCases, withSlips } from './helpers';

function assertInsideText({ findings }, text) {
  const lines = linesOf(text);
  for (const { span, message } of findings) {
    assert.ok(span.column <= lines[span.line].length && span.endColumn <= lines[span.endLine].length);
    assert.ok(span.line < span.endLine || (span.line === span.endLine && span.column <= span.endColumn));
    assert.doesNotMatch(message, /undefined|NaN|Infinity|\n/);
  }
}

describe('reports, for any file', () => {
  it('agree with a plain grid scorer, on valid and invalid outputs', () => {
    const seen = { valid: 0, invalid: 0 };
    const property = fc.property(smallCases, slips, ({ problem, text }, chosen) => {
      for (const output of [text, withSlips(text, chosen)]) {
        const report = reportOutput(problem, output);
        assert.equal(report.score, gridScore(problem, output));
        assert.equal(report.valid, errorsOf(report).length === 0);
        seen[report.valid ? 'valid' : 'invalid']++;
      }
    });
    check(property, 1500);
    assert.ok(Math.min(seen.valid, seen.invalid) > 300, JSON.stringify(seen));
  });

  it('throw nothing, and point inside the text', () => {
    const soup = fc.string({ unit: fc.constantFrom(...'0011259   \n\n\r,-+.x#(０\ufeff'), size: 'large' });
    const spoilt = fc
      .tuple(smallCases, slips)
      .chain(([{ problem, text }, chosen]) =>
        fc.constantFrom(withSlips(text, chosen), withSlips(formatProblem(problem), chosen)),
      );
    const property = fc.property(
      smallCases,
      fc.oneof(soup, spoilt, fc.string({ unit: 'binary' })),
      ({ problem }, text) => {
        sniff(text);
        const input = reportInput(text);
        assertInsideText(input, text);
        assert.equal(input.problem === undefined, errorsOf(input).length > 0);
        const output = reportOutput(problem, text);
        assertInsideText(output, text);
        assert.equal(output.days.length, problem.dayCount);
      },
    );
    check(property, 1500);
  });

  it('call random bytes invalid', () => {
    check(
      fc.property(fc.uint8Array({ size: 'medium' }), (bytes) => reportOutputBytes(sampleProblem, bytes).errorCount > 0),
    );
  });

  const MISTAKES = {
    'a number too few': (line) => [line.replace(/^\d+ /, '')],
    'a number too many': (line) => [`${line} 7`],
    commas: (line) => [line.replaceAll(' ', ', ')],
    'a debug line': (line) => ['iter 200 best 31', line],
    'a lone number': (line) => ['12345', line],
    'a word': (line) => [line.replace(/\d+/, 'nan')],
  };
  for (const [name, spoil] of Object.entries(MISTAKES)) {
    it(`blame ${name} on that line alone`, () => {
      const property = fc.property(contestCases, fc.nat(), ({ problem, lines }, place) => {
        const at = place % lines.length;
        const report = reportOutput(problem, lines.toSpliced(at, 1, ...spoil(lines[at])).join('\n'));
        assert.deepEqual(
          errorsOf(report).map(({ span }) => span.line),
          [at],
        );
        assert.ok(report.days.filter((day) => !day.valid).length <= 1);
      });
      check(property, 100);
    });
  }

  it('give one error for a line deleted or doubled anywhere', () => {
    const property = fc.property(contestCases, fc.nat(), fc.boolean(), ({ problem, lines }, place, doubled) => {
      const at = place % lines.length;
      const report = reportOutput(
        problem,
        lines.toSpliced(at, 1, ...(doubled ? [lines[at], lines[at]] : [])).join('\n'),
      );
      assert.deepEqual(
        errorsOf(report).map(({ code }) => code),
        [doubled ? 'too-many-rooms' : 'too-few-rooms'],
      );
    });
    check(property);
  });

  it('say where a file that was cut short ends', () => {
    const property = fc.property(contestCases, fc.nat(), ({ problem, lines }, place) => {
      const kept = 1 + (place % (lines.length - 1));
      const errors = errorsOf(reportOutput(problem, lines.slice(0, kept).join('\n')));
      assert.deepEqual(
        errors.map(({ day, booking }) => day * problem.bookingCount + booking),
        [kept],
      );
    });
    check(property);
  });
});
