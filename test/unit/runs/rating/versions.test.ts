import assert from 'node:assert/strict';
import { programColumns } from '../../../../src/runs/rating/columns';
import {
  compareVersions,
  describeAgainstBest,
  describeVersions,
  formatVersionCell,
  likelyVersions,
  versionWarnings,
} from '../../../../src/runs/rating/versions';
import { versionNames } from '../../../../src/runs/rating/wording';
import { rated, runOf } from '../../../support/madeUpRuns';

const versionsOf = (...scores: number[][]) => compareVersions(scores.map((each, at) => runOf(`${at}`, each)));
const againstBest = (versions) => versions.rows.map((row) => describeAgainstBest(row, versions));
const text = (cell) => (cell.isBest ? '*' : '') + formatVersionCell(cell);

describe('Versions side by side', () => {
  it('marks the best of each band, and ends with the best on each case', () => {
    const { rows } = versionsOf([100, 400], [25, 900]);
    assert.deepEqual(
      rows.map((row) => [row, ...row.bands.D.slice(0, 3)].map(text)),
      [
        ['200', '100', '*400', '–'],
        ['*150', '*25', '900', '–'],
        ['100', '25', '400', '–'],
      ],
    );
  });

  it('says which versions are really worse than the best', () => {
    const best = [100, 200, 300, 400, 500, 600];
    const versions = versionsOf(
      best,
      [104, 196, 310, 390, 510, 600],
      best.map((score) => 2 * score),
      best,
    );
    assert.deepEqual(againstBest(versions), [
      'the best',
      '+0.8% within the noise',
      '+100.0% worse',
      '0% the same',
      '−0.8%',
    ]);
  });

  it('gives a version that fails no score, so that it cannot win by failing its costly cases', () => {
    const versions = versionsOf([100, 10_000], [25, 0], [0, 0], [100, 0]);
    assert.deepEqual(versions.rows.map(text), ['*1,000', '1 failed', '2 failed', '1 failed', '500']);
    assert.deepEqual(againstBest(versions), [
      'the best',
      'fails on 1; −75.0% on the rest',
      'worse',
      'fails on 1; 0% on the rest',
      '−50.0%',
    ]);
    assert.deepEqual(versionsOf([0], [0]).rows.map(text), ['1 failed', '1 failed', '1 failed']);
  });

  it('ranks versions that all fail by what they all scored', () => {
    assert.deepEqual(versionsOf([100, 0], [25, 0]).rows.map(text), [
      '100 (1 failed)',
      '*25 (1 failed)',
      '25 (1 failed)',
    ]);
    assert.deepEqual(
      versionsOf([100, 0, 5], [25, 900, 0]).rows.map(({ isBest }) => isBest),
      [false, true, false],
    );
  });

  it('does not call a version better beside a higher score without saying why', () => {
    const versions = versionsOf(Array(20).fill(100), [...Array(19).fill(99), 1000]);
    assert.equal(againstBest(versions)[1], '+11.1%, but better on most inputs');
  });

  it('ranks without a run that did not finish, and names the values that never ran', () => {
    const value = (K: string, scores: number[], fields = {}) => runOf(K, scores, { params: { K }, ...fields });
    for (const done of [[], [1]]) {
      const runs = [
        value('1', [100, 400]),
        value('2', [225, 100]),
        value('3', done, { state: 'cancelled', caseCount: 2 }),
      ];
      const versions = compareVersions(runs, [{ K: '4' }, { K: '5' }]);
      assert.deepEqual(versions.rows.map(text), ['200', '*150', '–', '100']);
      assert.equal(againstBest(versions)[2], `not ranked: cancelled ${done.length}/2`);
      assert.deepEqual(versionWarnings(versions, runs), ['Never run: K=4, K=5.']);
      assert.equal(describeVersions(compareVersions(runs.slice(2))), 'None of these runs has finished.');
    }
  });

  it('says when all values of a sweep give equal scores', () => {
    const warnings = (...scores: number[][]) => {
      const runs = scores.map((each, K) => runOf(`${K}`, each, { params: { K: `${K}` } }));
      return versionWarnings(compareVersions(runs), runs).join();
    };
    assert.match(warnings([5, 7], [5, 7], [5, 7]), /^All values gave the same score/);
    assert.deepEqual([warnings([5, 7], [7, 5]), warnings([5]), warnings([0], [0])], ['', '', '']);
    assert.equal(warnings([5, 7], [6]), 'Inputs left out, because only some of the runs have them: 1.');
  });

  it('counts only the inputs that all have, each once', () => {
    const twice = runOf('a', [], { cases: [rated({ name: 'x', input: '0' }), rated({ name: 'y', input: '0' })] });
    assert.equal(compareVersions([twice, runOf('b', [5, 6, 7])]).inputs, 1);
    assert.equal(describeVersions(versionsOf([5], [])), 'These runs have no input in common.');
  });

  it('are, unasked, the latest of the same kind on all the inputs of the chosen run', () => {
    const old = Array.from({ length: 9 }, (_, at) => runOf(`${at}`, [5, 5, 5]));
    const runs = [runOf('round', [5]), runOf('bundled', [5, 5], { command: [] }), ...old, runOf('chosen', [5, 5])];
    assert.equal(
      likelyVersions(runs, runs.at(-1))
        .map(({ id }) => id)
        .join(),
      'chosen,6,5,4,3,2,1,0',
    );
  });

  it('names each by what tells it from the others', () => {
    const names = (...fields) => versionNames(fields.map((each, at) => runOf(`id${at}`, [], each)));
    assert.deepEqual(names({ params: { K: '1' } }, { params: { K: '2' } }), ['K=1', 'K=2']);
    assert.deepEqual(names({ params: { K: '1' } }, { note: 'old' }), ['K=1 · ./a.out', 'old']);
    assert.deepEqual(names({}, {}), ['./a.out · id0', './a.out · id1']);
  });
});

describe("The program's own figures", () => {
  it('are columns under any name, apart from ours, and bounded in number', () => {
    const cases = [rated({ figures: { score: 1_234_567.8, constructor: 0.000123456 } }), rated({ figures: {} })];
    assert.deepEqual(
      programColumns(cases).map(({ id, text }) => [id, ...cases.map(text)]),
      [
        ['figure:score', '1,234,568', '–'],
        ['figure:constructor', '0.0001235', '–'],
      ],
    );
    assert.equal(
      programColumns(Array.from({ length: 99 }, (_, at) => rated({ figures: { [`f${at}`]: 1 } }))).length,
      20,
    );
  });

  it('do not repeat a column of ours, and are told from it where they disagree', () => {
    const titles = (...cases) => programColumns(cases.map(rated)).map(({ title }) => title);
    const crashed = { verdict: 'crashed', score: 0, figures: { Score: 7 } };
    assert.deepEqual(titles({ figures: { Score: 100, n: 5, steps: 100 } }, crashed, {}), ['steps']);
    assert.deepEqual(titles({ figures: { Score: 100 } }, { figures: { Score: 99, time: 0.9 } }), [
      'Score (printed)',
      'time (printed)',
    ]);
  });
});
