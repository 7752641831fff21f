import fc from 'fast-check';
import assert from 'node:assert/strict';
import { compareRuns, previousRun } from '../../../../src/runs/rating/comparison';
import { headline } from '../../../../src/runs/rating/headline';
import { listingOf } from '../../../../src/runs/rating/listing';
import { REFERENCE } from '../../../../src/runs/rating/place';
import { summarise, weakestBand } from '../../../../src/runs/rating/summary';
import {
  commandLine,
  describeBasis,
  describeChange,
  describeOutcome,
  formatRelative,
  formatScoreChange,
} from '../../../../src/runs/rating/wording';
import { checkCommandLine, splitCommand } from '../../../../src/runs/program/commandText';
import { formatRunsCsv } from '../../../../src/runs/records/csv';
import { rate, rated, runOf } from '../../../support/madeUpRuns';

describe('The summary of a run', () => {
  it('counts a failure as 0, and puts each edge in one band', () => {
    const cases = [
      rated({ D: 10, freeArea: 9_999, relative: 0.5, score: 300, referenceScore: 150 }),
      rated({ D: 11, freeArea: 10_000, seconds: 2.5 }),
      rated({ D: 20, freeArea: -1, verdict: 'late', score: 0, relative: 0 }),
    ];
    const summary = summarise(runOf('a', [], { cases }));
    const { meanRelative, meanScore, longestSeconds, withoutReference, bands } = summary;
    assert.deepEqual([meanRelative, meanScore, longestSeconds, withoutReference], [0.5, 200, 2.5, 2]);
    assert.deepEqual(
      bands.D.map(({ count }) => count),
      [1, 2, 0, 0, 0],
    );
    assert.deepEqual(
      bands.freeArea.slice(0, 3).map(({ meanRelative }) => meanRelative),
      [0.25, 1, undefined],
    );
  });

  it('has one stable score, which a failure takes away', () => {
    const stable = (scores: number[]) => summarise(runOf('a', scores)).geometricMeanScore;
    assert.equal(Math.round(stable([10, 1000, 100_000])), 1000);
    assert.deepEqual([stable([10, 0]), stable([])], [undefined, undefined]);
  });

  it('has no score for a tuner until it has finished, and says what its figure rests on', () => {
    for (const state of ['cancelled', 'interrupted', 'running'] as const) {
      const run = runOf('a', [10], { state, caseCount: 10 });
      assert.deepEqual([summarise(run).geometricMeanScore, listingOf(run).score], [undefined, undefined]);
      assert.equal(headline(run, summarise(run), undefined, true).score.note, 'geometric mean of only 1 of 10 cases');
    }
  });

  it('is listed with no relative score until it has finished', () => {
    const run = runOf('a', [10]);
    const cases = run.cases.map((each) => ({ ...each, measuredAgainst: 'reference' as const, relative: 0.5 }));
    assert.equal(listingOf({ ...run, cases }).relative, 0.5);
    assert.equal(listingOf({ ...run, cases, state: 'cancelled' }).relative, undefined);
  });

  it('says a place once', () => {
    const best = { referenceScore: 1000, referenceSolver: REFERENCE.solver, inContestRanges: true };
    const run = runOf('a', Array(12).fill(100));
    const cases = run.cases.map((each) => ({ ...each, ...best }));
    const { value, note } = headline(run, summarise({ ...run, cases }), undefined, true).place;
    assert.deepEqual([value, note], ['about 1st of 997', '']);
    const copies = cases.map((each, at) => ({ ...each, input: `${at % 3}` }));
    assert.equal(summarise({ ...run, cases: copies }).place, undefined);
  });

  it('compares two runs on the inputs that they share', () => {
    const ours = [
      rated({ name: '1', input: 'a' }),
      rated({ name: '2', input: 'b', relative: 0.5 }),
      rated({ name: '3', input: 'c' }),
    ];
    const theirs = [rated({ name: '2', input: 'a', relative: 0.25 }), rated({ name: '3', input: 'b', relative: 0.75 })];
    const { better, worse, equal, meanChange, standardError, counterparts } = compareRuns(ours, theirs);
    assert.deepEqual([better, worse, equal, meanChange, standardError], [1, 1, 0, 0.25, 0.5]);
    assert.deepEqual([...counterparts.keys()], ['1', '2']);
  });

  it('rounds no score to the best, and none to a failure', () => {
    assert.deepEqual([1, 0.99999, 0.00001, 0].map(formatRelative), ['100.0%', '99.9%', '<0.1%', '0.0%']);
  });
});

describe('What a run is measured against', () => {
  it('is nothing for a first run, whose JSON fields stay as they were', () => {
    const runs = rate([runOf('a', [878_401_601, 0])]);
    const { measured, meanRelative } = summarise(runs[0]);
    assert.deepEqual([measured, meanRelative], [undefined, 0.5]);
    assert.equal(
      describeOutcome(runs[0], runs),
      'Run finished: 1 scored, 1 crashed. Score 878,401,601 (geometric mean, without the 1 failed).',
    );
  });

  it('is nothing for a run that only repeats another, or that shares few of its inputs', () => {
    for (const earlier of [[900, 800, 700], [950]]) {
      assert.equal(summarise(rate([runOf('b', [900, 800, 700]), runOf('a', earlier)])[0]).measured, undefined);
    }
  });

  it('is only the references while they are still being computed, and no band is called weakest', () => {
    const runs = [runOf('b', [5000, 5000, 5000]), runOf('a', [6000, 6000, 6000])];
    const partly = summarise(rate(runs, [100, 300])[0]);
    assert.deepEqual(partly.measured, { against: 'reference', cases: 2, meanRelative: 0.04 });
    assert.equal(describeBasis(partly), 'against the reference or better, on 2 of 3 cases');
    assert.deepEqual([partly.bands.D[2].measured, weakestBand(partly.bands.D)], [undefined, undefined]);
  });

  it('gives a weakest band, unless that has under three cases', () => {
    const weakest = (references: number[]) =>
      weakestBand(
        summarise(
          rate(
            [
              runOf(
                'a',
                references.map(() => 5000),
              ),
            ],
            references,
          )[0],
        ).bands.D,
      )?.label;
    assert.equal(weakest([300, 300, 300, 300, 50, 90, 70]), '≥41');
    assert.equal(weakest([300, 300, 300, 300, 50, 90]), undefined);
    assert.equal(weakest([300, 300, 10, 300, 50, 90, 70]), undefined);
  });

  it("is the user's other runs when there is no reference, with failures counting 0", () => {
    const summary = summarise(rate([runOf('b', [200, 0, 70]), runOf('a', [100])])[0]);
    assert.deepEqual(summary.measured, { against: 'runs', cases: 2, meanRelative: 0.25 });
    assert.equal(describeBasis(summary), 'against your own best only, on 2 of 3 cases');
  });
});

describe('The change between two runs', () => {
  it('rounds no change to zero, and none to a score of zero', () => {
    assert.deepEqual([0.0004, -0.00003, -0.99999, 22.4].map(formatScoreChange), ['+0.04%', '−0.003%', '−99.9%', '×23']);
  });

  it('is taken from the last run on these inputs, past single cases and the bundled solver', () => {
    const runs = [
      runOf('d', [4, 4, 4]),
      runOf('c', [9]),
      runOf('b', [1, 1, 1], { command: [] }),
      runOf('a', [8, 8, 8]),
    ];
    assert.deepEqual(
      runs.map((run) => previousRun(runs, run)?.id),
      ['a', 'a', undefined, undefined],
    );
  });

  it('is taken from the last run with the same parameters, past a sweep', () => {
    const [k1, k2] = [{ params: { K: '1' } }, { params: { K: '2' } }];
    const runs = [runOf('e', [5], k1), runOf('d', [4]), runOf('c', [9], k2), runOf('b', [5], k1), runOf('a', [4])];
    assert.deepEqual(
      runs.map((run) => previousRun(runs, run)?.id),
      ['b', 'a', undefined, undefined, undefined],
    );
  });

  it('counts copies of an input once, by all their scores in any order', () => {
    const copies = (scores: number[]) => {
      const run = runOf('', scores);
      return { ...run, cases: run.cases.map((each) => ({ ...each, input: 'same' })) };
    };
    const compare = (...scores: number[][]) => {
      const [later, earlier] = rate(scores.map(copies));
      return compareRuns(later.cases, earlier.cases);
    };
    const { conclusion, worse, equal, scoreChange } = compare([100, 100, 800], [100, 100, 100]);
    assert.deepEqual([conclusion, worse, equal, formatScoreChange(scoreChange)], ['unknown', 1, 0, '+100.0%']);
    assert.equal(compare([7, 40_001, 13, 977], [977, 13, 7, 40_001]).conclusion, 'same');
  });

  it('says how many inputs it rests on, when the other run lacks some', () => {
    const comparison = compareRuns(runOf('b', [50, 50, 50]).cases, runOf('a', [100, 100]).cases);
    assert.equal(describeChange(comparison), 'score −50.0%, on 2 of 3 inputs');
  });
});

describe('CSV', () => {
  const formatCsv = (cases) => formatRunsCsv([runOf('a', [], { cases })]);
  const nameCell = (name: string) =>
    formatCsv([rated({ name })])
      .split('\r\n')[1]
      .split(',5,5,')[0];

  it('keeps text that a spreadsheet would run or convert', () => {
    for (const name of ['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1', '0001', '1e5', '1-2', 'TRUE'])
      assert.equal(nameCell(name), `"'${name}"`);
  });

  it("spells out the escape codes in a program's text", () => {
    const csv = formatCsv([rated({ name: '\x9b2J', stderr: '\x1b[31ma\r\n\tb\rc', figures: { '\x1b]0;x\x07': 1 } })]);
    assert.doesNotMatch(csv.replaceAll('\r\n', ''), /[^\P{Cc}\t]/u);
    assert.ok(csv.includes('"figures.\\u{1b}]0;x\\u{7}"') && csv.includes('a\r\n\tb'), csv);
  });

  it("writes a run's id as it is, even with no letter in it", () => {
    const ids = ['20260101-000000-123456', '20260101-000000-12e456'];
    const rows = formatRunsCsv(ids.map((id) => runOf(id, [5]))).split('\r\n');
    assert.deepEqual(
      rows.slice(1, 3).map((row) => JSON.parse(row.split(',').at(-1))),
      ids,
    );
  });

  it('quotes other text, and leaves numbers as numbers', () => {
    assert.deepEqual(['0001.txt', 'a,"b"\n予約'].map(nameCell), ['"0001.txt"', '"a,""b""\n予約"']);
    assert.match(
      formatCsv([rated({ freeArea: -7, relative: 0.25 })]),
      /^\ufeff"name",.*\r\n"a\.txt",5,5,-7,"scored",100,0\.25,/,
    );
  });
});

describe('A typed command', () => {
  it('keeps Windows paths and quoted spaces', () => {
    assert.deepEqual(splitCommand('"C:\\My Tools\\解答.exe" -n 3'), ['C:\\My Tools\\解答.exe', '-n', '3']);
  });

  it('is shown so that it splits into the same words', () => {
    const word = fc.string({ unit: fc.constantFrom(...'a \\"\'あ　') });
    fc.assert(
      fc.property(fc.array(word), (words) => assert.deepEqual(splitCommand(commandLine(words)), words)),
      { seed: 31 },
    );
  });

  it('is refused when it counts on a shell', () => {
    for (const line of ['', './a.out < in.txt', 'make && ./a.out', 'SEED=1 ./a.out', '"./a.out'])
      assert.ok(checkCommandLine(line), line);
    assert.equal(checkCommandLine('sh -c "./a.out 2> log | cat"'), undefined);
  });
});
