import assert from 'node:assert/strict';
import fc from 'fast-check';
import { costOf } from '../../../../src/core/plan/cost';
import { isValidPlan } from '../../../../src/core/plan/validPlan';
import { plainBands } from '../../../../src/core/solving/bands';
import { formatPlan } from '../../../../src/core/text/format';

const problemOf = (hallSize, areas) => ({ hallSize, dayCount: areas.length, bookingCount: areas[0].length, areas });

describe('plain bands', () => {
  it('give each booking the rows that it needs, and the last one the rest', () => {
    const problem = problemOf(10, [[8, 16, 31]]);
    assert.equal(formatPlan(plainBands(problem)), '0 0 1 10\n1 0 3 10\n3 0 10 10\n');
    assert.equal(costOf(problem, plainBands(problem)).score, 1);
  });

  it('share the height of a hall that is too small', () => {
    assert.equal(formatPlan(plainBands(problemOf(10, [[40, 60, 100]]))), '0 0 2 10\n2 0 5 10\n5 0 10 10\n');
  });

  it('are valid whenever the hall has a unit square for each booking', () => {
    const problems = fc.integer({ min: 1, max: 9 }).chain((hallSize) =>
      fc
        .array(fc.integer({ min: 0, max: 2 * hallSize ** 2 }), {
          minLength: 1,
          maxLength: hallSize ** 2,
          size: 'max',
        })
        .map((day) => problemOf(hallSize, [day, [...day].reverse()])),
    );
    fc.assert(
      fc.property(problems, (problem) => isValidPlan(problem, plainBands(problem))),
      { seed: 31, numRuns: 500 },
    );
  });
});
