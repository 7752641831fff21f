import assert from 'node:assert/strict';
import { describeGain, describeProgress } from '../../../../src/core/solving/describeSolve';
import { parseDuration } from '../../../../src/core/solving/duration';

describe('a typed time', () => {
  it('is read in any usual form', () => {
    const forms = {
      '30': 30,
      ' .5 s': 0.5,
      '2m': 120,
      '1.5 Minutes': 90,
      '1h': 3600,
      '300ms': 0.3,
      '１０秒': 10,
      '2分': 120,
      '1m30s': 90,
      '1 h 30 min': 5400,
      '１分３０秒': 90,
      '1:30': 90,
      '1:00:05': 3605,
    };
    for (const [text, seconds] of Object.entries(forms)) assert.equal(parseDuration(text), seconds, text);
  });

  it('is not guessed at', () => {
    for (const text of ['', 'm', '-3', '1,5', '1m30', '3 days', '1e3', '30s1m', '1:5', '1:75', '1 2'])
      assert.equal(parseDuration(text), undefined, text);
  });
});

describe('the words for a solve', () => {
  it('give the time and the best score', () => {
    assert.equal(describeProgress(1.26, 3, 12345), '1.3 of 3 s, best score 12,345');
    assert.equal(describeProgress(3.2, 3, undefined), '3.0 of 3 s');
    assert.equal(describeProgress(9, undefined, 7), '9.0 s, best score 7');
  });

  it('never round a gain to nothing or to everything', () => {
    assert.equal(describeGain(2000, 1500), 'Improved the score from 2,000 to 1,500, a gain of 500 (25.0%).');
    assert.match(describeGain(100_000, 99_999), /\(<0\.1%\)/);
    assert.match(describeGain(100_000, 1), /\(99\.9%\)/);
    assert.equal(describeGain(40, 40), 'No better answer was found: the score stays 40.');
  });
});
