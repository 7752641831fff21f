import assert from 'node:assert/strict';
import { inputCandidatesOf, keepBothPathOf, outputPathOf } from '../../../src/core/pairing';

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
];

const byName = (output) => inputCandidatesOf(output).flatMap(({ path, byName }) => (byName ? [path] : []));

describe('pairing', () => {
  for (const [input, output, copy] of PAIRS) {
    it(`pairs ${input} with ${output}, both ways`, () => {
      assert.equal(outputPathOf(input), output);
      assert.equal(keepBothPathOf(input), copy);
      for (const path of [output, copy, keepBothPathOf(input, 12)]) assert.ok(byName(path).includes(input), path);
    });
  }

  it('numbers further copies', () => {
    assert.equal(keepBothPathOf('/x/in/0.txt', 2), '/x/out-event-hall-2/0.txt');
    assert.equal(keepBothPathOf('/x/a.in', 3), '/x/a.event-hall-3.out');
  });

  it('looks in the sibling in/ folder', () => {
    for (const folder of ['out_v2', 'out2', 'output', 'outputs-old']) {
      assert.deepEqual(inputCandidatesOf(`/x/${folder}/3.txt`), [{ path: '/x/in/3.txt', byName: true }]);
    }
  });

  it('leaves it to the content when the folder is not named for outputs', () => {
    for (const folder of ['err', 'best', 'outline']) {
      assert.deepEqual(inputCandidatesOf(`/x/${folder}/3.txt`), [{ path: '/x/in/3.txt', byName: false }]);
    }
  });

  it('never makes a file its own input', () => {
    assert.deepEqual(inputCandidatesOf('/x/in/3.txt'), []);
    assert.deepEqual(inputCandidatesOf('/notes.txt'), []);
  });
});
