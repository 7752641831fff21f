import assert from 'node:assert/strict';
import { reportInput } from '../../../../src/core/report/input';
import { reportOutput } from '../../../../src/core/report/output';
import { placeAt } from '../../../../src/extension/preview/places';
import { INPUT, OUTPUT, PROBLEM } from '../../../support/smallCase';

describe('the place of a cursor', () => {
  const inOutput = (text, line, character) => {
    const spans = reportOutput(PROBLEM, text).days.map(({ rooms }) => rooms.map(({ span }) => span));
    return placeAt(spans, { line, character });
  };

  it("is the line's room, before and after its numbers too", () => {
    const indented = OUTPUT.replaceAll('\n', '  \n  ');
    for (const character of [0, 5, 99]) assert.deepEqual(inOutput(indented, 7, character), { day: 1, booking: 2 });
  });

  it('follows a room that spans lines', () => {
    assert.deepEqual(inOutput(OUTPUT.replaceAll(' ', '\n'), 6, 0), { day: 0, booking: 1 });
  });

  it('is the booking under it in an input, and none on the header', () => {
    const { areaSpans } = reportInput(INPUT);
    assert.deepEqual(placeAt(areaSpans, { line: 3, character: 12 }), { day: 2, booking: 2 });
    assert.equal(placeAt(areaSpans, { line: 0, character: 2 }), undefined);
  });
});
