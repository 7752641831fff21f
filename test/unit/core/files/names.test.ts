import assert from 'node:assert/strict';
import {
  inputCandidatesOf,
  keepBothPathOf,
  likenessTo,
  outputCandidatesOf,
  outputPathOf,
} from '../../../../src/core/files/names';

const PAIRS = [
  ['/x/in/0000.txt', '/x/out/0000.txt', '/x/out-event-hall/0000.txt'],
  ['/in/a.in', '/out/a.in', '/out-event-hall/a.in'],
  ['/in/in/in.txt', '/in/out/in.txt', '/in/out-event-hall/in.txt'],
  ['/x/IN/0000.TXT', '/x/OUT/0000.TXT', '/x/OUT-event-hall/0000.TXT'],
  ['/x/in.txt', '/x/out.txt', '/x/out.event-hall.txt'],
  ['/x/input.txt', '/x/output.txt', '/x/output.event-hall.txt'],
  ['/x/Input.txt', '/x/Output.txt', '/x/Output.event-hall.txt'],
  ['/x/a.b.in', '/x/a.b.out', '/x/a.b.event-hall.out'],
  ['/x/main.txt', '/x/main.out.txt', '/x/main.out.event-hall.txt'],
  ['/x/inside.txt', '/x/inside.out.txt', '/x/inside.out.event-hall.txt'],
  ['/v1.2/case', '/v1.2/case.out.txt', '/v1.2/case.out.event-hall.txt'],
  ['/x/case.dat', '/x/case.dat.out.txt', '/x/case.dat.out.event-hall.txt'],
  ['/c:/予選 1/入力 $&.txt', '/c:/予選 1/入力 $&.out.txt', '/c:/予選 1/入力 $&.out.event-hall.txt'],
  ['/x/in2/0000.txt', '/x/out2/0000.txt', '/x/out2-event-hall/0000.txt'],
  ['/x/inA/0000.txt', '/x/outA/0000.txt', '/x/outA-event-hall/0000.txt'],
  ['/x/in_N10/0.txt', '/x/out_N10/0.txt', '/x/out_N10-event-hall/0.txt'],
  ['/x/Inputs/a.in', '/x/Outputs/a.out', '/x/Outputs-event-hall/a.out'],
  ['/x/test_in/0.txt', '/x/test_out/0.txt', '/x/test_out-event-hall/0.txt'],
  ['/x/in3.txt', '/x/out3.txt', '/x/out3.event-hall.txt'],
  ['/x/3_input.txt', '/x/3_output.txt', '/x/3_output.event-hall.txt'],
  ['/x/include/0.txt', '/x/include/0.out.txt', '/x/include/0.out.event-hall.txt'],
  ['/x/INDEX/0.txt', '/x/INDEX/0.out.txt', '/x/INDEX/0.out.event-hall.txt'],
];

describe('pairing by name', () => {
  for (const [input, output, copy] of PAIRS) {
    it(`pairs ${input} with ${output}, both ways`, () => {
      assert.equal(outputPathOf(input), output);
      assert.equal(keepBothPathOf(input), copy);
      for (const path of [output, copy, keepBothPathOf(input, 12)])
        assert.ok(inputCandidatesOf(path).includes(input), path);
    });
  }

  it('numbers further copies', () => {
    assert.equal(keepBothPathOf('/x/in/0.txt', 2), '/x/out-event-hall-2/0.txt');
    assert.equal(keepBothPathOf('/x/a.in', 3), '/x/a.event-hall-3.out');
  });

  for (const [input, output] of [
    ['/x/in2/0000.txt', '/x/in2/0000.out.txt'],
    ['/x/inputs/a.in', '/x/inputs/a.out'],
    ['/x/in3.txt', '/x/in3.out.txt'],
  ]) {
    it(`also pairs ${input} with ${output} beside it`, () =>
      assert.ok(outputCandidatesOf(input).includes(output) && inputCandidatesOf(output).includes(input)));
  }

  it('looks in the folder of the same name first, and then in in/', () => {
    assert.deepEqual(
      inputCandidatesOf('/x/out2/3.txt'),
      ['in2', 'tools/in2', 'in', 'tools/in'].map((folder) => `/x/${folder}/3.txt`),
    );
    for (const folder of ['out_v2', 'output', 'outputs-old']) {
      assert.ok(inputCandidatesOf(`/x/${folder}/3.txt`).includes('/x/in/3.txt'), folder);
    }
  });

  it('leaves it to the content when the folder is not named for outputs', () => {
    for (const folder of ['err', 'best', 'outline']) assert.deepEqual(inputCandidatesOf(`/x/${folder}/3.txt`), []);
  });

  it('sees the same number under another padding, prefix or extension', () => {
    const names = ['0003.txt', '0003.in', '3.txt', 'seed_03.in', '0030.txt', '13.txt', 'a.txt'];
    assert.deepEqual(names.map(likenessTo('0003.out')), [2, 2, 1, 1, 0, 0, 0]);
    assert.deepEqual(['0000.txt', '2.txt'].map(likenessTo('0.event-hall-2.out')), [1, 0]);
  });

  it('never makes a file its own input', () => {
    assert.deepEqual(inputCandidatesOf('/x/in/3.txt'), []);
    assert.deepEqual(inputCandidatesOf('/notes.txt'), []);
  });
});
