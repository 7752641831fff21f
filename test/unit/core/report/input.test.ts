import assert from 'node:assert/strict';
import { reportInput } from '../../../../src/core/report/input';
import { fullWidth, SAMPLE_INPUT, SAMPLE_OUTPUT, withLines } from '../../../support/sampleFiles';
import { places, sampleProblem } from './helpers';

const ROW = '100000 120000 150000 200000 250000';

describe("an input's report", () => {
  it('has the problem, and where each area stands', () => {
    const { problem, findings, areaSpans } = reportInput(SAMPLE_INPUT);
    const areas = Array(5).fill([100000, 120000, 150000, 200000, 250000]);
    assert.deepEqual([problem, findings], [{ hallSize: 1000, dayCount: 5, bookingCount: 5, areas }, []]);
    const { line, column, endColumn } = areaSpans[1][2];
    assert.deepEqual([line, column, endColumn], [2, 14, 20]);
  });

  it('reads tokens, wherever the lines end', () => {
    for (const gap of [' ', '\n', '\t\r\n\r\n', '\u3000']) {
      assert.deepEqual(reportInput(SAMPLE_INPUT.replace(/\s/g, gap)).problem, sampleProblem);
    }
  });

  it('reads full-width digits, with one warning', () => {
    const report = reportInput(fullWidth(SAMPLE_INPUT));
    assert.deepEqual([report.problem, places(report)], [sampleProblem, ['encoding 0:0-0:4']]);
  });

  const ERRORS = [
    [{ 0: '1000 5' }, 'bad-header 0:0-0:6'],
    [{ 0: null }, 'bad-header 0:0-0:34'],
    [{ 0: '1000 five 5' }, 'not-an-integer 0:5-0:9'],
    [{ 0: '0 5 5' }, 'out-of-range 0:0-0:1'],
    [{ 0: '1000 5 6' }, 'number-count 0:7-0:8'],
    [{ 0: '1000 6 5' }, 'too-few-days 5:0-5:34'],
    [{ 0: '1000 3 5' }, 'too-many-days 4:0-5:34'],
    [{ 0: '1000 99999999999999999999 5' }, 'too-large 0:5-0:25'],
    [{ 0: '1000 5000 2000' }, 'too-large 0:5-0:14'],
    [{ 0: '1000 5 5 # W D N' }, 'extra-text 0:9-0:16'],
    [{ 0: 'Seed 7\n1000 5 5' }, 'stray-line 0:0-0:6'],
    [{ 2: '100000 120000 150000 200000' }, 'number-count 2:0-2:27'],
    [{ 2: `${ROW} 1` }, 'number-count 2:0-2:36'],
    [{ 2: `${ROW} // day one` }, 'extra-text 2:35-2:45'],
    [{ 2: ROW.replace('120000', '1.2e5') }, 'not-an-integer 2:7-2:12'],
    [{ 2: ROW.replace('120000', '-12000') }, 'out-of-range 2:7-2:13'],
    [{ 2: ROW.replace('120000', '400000001') }, 'too-large 2:7-2:16'],
    [{ 2: ROW.replace('120000', '120,000') }, 'separator 2:0-2:35'],
    [{ 2: ROW.replaceAll(' ', ',') }, 'separator 2:0-2:34'],
  ];
  for (const [changes, expected] of ERRORS) {
    it(`has one error for ${JSON.stringify(changes)}`, () => {
      const report = reportInput(withLines(SAMPLE_INPUT, changes));
      assert.deepEqual([report.problem, places(report)], [undefined, [expected]]);
    });
  }

  it("has one note for all that is outside the contest's ranges, and one for a day that cannot be met", () => {
    const report = reportInput('10 2 3\n0 5 4\n40 40 40\n');
    assert.deepEqual(report.problem.areas, [
      [0, 5, 4],
      [40, 40, 40],
    ]);
    assert.deepEqual(
      report.findings.map(({ severity, span }) => `${severity} ${span.line}:${span.column}`),
      ['note 0:0', 'note 2:0'],
    );
    assert.match(report.findings[0].message, /valid.*W is 1000, D is from 5 to 50, N is .*1 or more, .*ascend/);
  });

  it('names the cause for an empty file, an output and prose', () => {
    const codes = ['', SAMPLE_OUTPUT, '# Notes\nBuy 3 eggs\n'].map((text) =>
      reportInput(text).findings.map(({ code }) => code),
    );
    assert.deepEqual(codes, [['empty-file'], ['swapped-files'], ['bad-header']]);
  });
});
