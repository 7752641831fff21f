import assert from 'node:assert/strict';
import { generate } from '../../../../src/core/generator/generate';
import {
  contestCases,
  estimatePlace,
  isInContestRanges,
  publishedMean,
  REFERENCE,
  whyNoPlace,
} from '../../../../src/runs/rating/place';
import { summarise } from '../../../../src/runs/rating/summary';
import { runOf } from '../../../support/madeUpRuns';
import type { RatedCase } from '../../../../src/runs/rating/types';
import { describePlace, ordinal } from '../../../../src/runs/rating/wording';

const FREE_AREAS = [5000, 15_000, 30_000, 70_000, 120_000, 200_000];

/** Cases in each band by turns, whose scores make them as good as `relativeIn` says. */
const casesOf = (count: number, relativeIn: (band: number, at: number) => number, fields: Partial<RatedCase> = {}) =>
  Array.from({ length: count }, (_, at): RatedCase => {
    const band = at % FREE_AREAS.length;
    return {
      ...{ name: `${at}`, input: `${at}`, D: 20, N: 20, freeArea: FREE_AREAS[band], verdict: 'scored', seconds: 1 },
      ...{ score: (REFERENCE.factors[REFERENCE.solver][band] * 1000) / relativeIn(band, at), relative: 0.5 },
      ...{ referenceScore: 1000, referenceSolver: REFERENCE.solver, inContestRanges: true, ...fields },
    };
  });

const summaryOf = (cases, timeLimit: number) => summarise(runOf('', [], { cases, timeLimit }));

describe('The estimated place', () => {
  it("gives a program with an entrant's figures about that entrant's place", () => {
    for (const real of [3, 26, 148, 336]) {
      // The bands in the proportions of the system test.
      const cases = [235, 186, 362, 412, 288, 517].flatMap((count, band) =>
        Array(count).fill({ band, relative: publishedMean(real - 1, band) + 1e-9 }),
      );
      const { place, best, worst } = estimatePlace(cases);
      assert.ok(Math.abs(place - real) <= 1 && best <= real && real <= worst, `${place} for ${real}`);
    }
  });

  it('is first for the best, and reaches the last for a program that always fails', () => {
    assert.equal(
      summaryOf(
        casesOf(12, () => 5),
        3,
      ).estimatedPlace,
      1,
    );
    const { place, worst } = summaryOf(
      casesOf(12, () => 1, { verdict: 'late', score: 0 }),
      3,
    ).place;
    assert.ok(place > 900);
    assert.equal(worst, 997);
  });

  it('has a narrower range with more inputs', () => {
    const width = (count: number) => {
      const { best, worst } = summaryOf(
        casesOf(count, (_, at) => (at % 5 ? 0.05 : 0.3)),
        3,
      ).place;
      return worst - best;
    };
    assert.ok(width(12) > 2 * width(300));
  });

  it('is given for each band of free area', () => {
    const { bands } = summaryOf(
      casesOf(12, (band) => (band ? 0.01 : 1)),
      3,
    );
    const [tight, ...others] = bands.freeArea.map(({ estimatedPlace }) => estimatedPlace);
    assert.equal(tight, 1);
    assert.ok(
      others.every((place) => place > 200),
      `${others}`,
    );
    assert.ok(bands.D.every(({ estimatedPlace }) => estimatedPlace === undefined));
  });

  it("needs ten inputs in the contest's ranges with a reference that has factors, and a limit of 3 s or less", () => {
    const why = (count: number, limit: number, fields = {}) => {
      const cases = casesOf(count, () => 0.2, fields);
      assert.equal(summaryOf(cases, limit).estimatedPlace === undefined, whyNoPlace(cases, limit) !== undefined);
      return whyNoPlace(cases, limit);
    };
    assert.deepEqual(
      [why(10, 3), why(10, 0.5), why(10, 3.1), why(9, 3)],
      [undefined, undefined, 'timeLimit', 'inputs'],
    );
    assert.equal(why(10, 3, { input: 'the same' }), 'inputs');
    assert.equal(why(10, 3, { inContestRanges: false }), 'inputs');
    assert.equal(why(10, 3, { referenceSolver: '0.1.0' }), 'reference');
  });

  it('stays what it was for a reference of release 0.2.0', () => {
    const cases = casesOf(12, () => 1, { score: 4000, referenceSolver: '7b9cb941' });
    assert.deepEqual(
      contestCases(cases.slice(0, 6)).map(({ relative }) => Math.round(4000 * relative)),
      [1207, 1258, 1183, 1178, 1190, 1241],
    );
    assert.equal(whyNoPlace(cases, 3), undefined);
  });

  it("takes the generator's inputs as the contest's, and no others", () => {
    for (let seed = 0n; seed < 100n; seed++) assert.ok(isInContestRanges(generate(seed)), `${seed}`);
    for (const options of [{ D: 4 }, { N: 51 }, { E: 500 }, { E: 600_000 }])
      assert.ok(!isInContestRanges(generate(1n, options)));
    assert.ok(!isInContestRanges({ ...generate(1n), hallSize: 1001 }));
  });

  it('is put into words', () => {
    const place = { place: 140, best: 120, worst: 165, entrants: 997, inputs: 50 };
    assert.equal(describePlace(place), 'about 140th of 997 (120th to 165th)');
    assert.equal([1, 2, 3, 11, 12, 21, 113, 122].map(ordinal).join(), '1st,2nd,3rd,11th,12th,21st,113th,122nd');
  });
});
