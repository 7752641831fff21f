import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { formatPlan, formatProblem } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { decodeText } from '../../../../src/core/text/decode';
import { sniff } from '../../../../src/core/text/sniff';
import { fullWidth, halvingPlan, SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../../../support/sampleFiles';

describe('decoding', () => {
  const utf32 = (text) =>
    Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);
  const CASES = [
    ['UTF-8', Buffer.from('1 ２\n'), '1 ２\n'],
    ['UTF-8', Buffer.alloc(0), ''],
    ['UTF-8 with BOM', Buffer.from('\ufeff1 2\n'), '1 2\n'],
    ['UTF-16', utf16('1 ２\r\n'), '1 ２\r\n'],
    ['UTF-16', utf16('1 ２\r\n').swap16(), '1 ２\r\n'],
    ['UTF-16', utf16('1 2\r\n').subarray(2), '1 2\r\n'],
    ['UTF-16', utf16(fullWidth('10 20\n')).swap16().subarray(2), '１０ ２０\n'],
    ['UTF-32', utf32('1 2\n'), '1 2\n'],
    ['UTF-32', utf32('1 2\n').swap32(), '1 2\n'],
    ['Shift_JIS', Buffer.from([0x31, 0x81, 0x40, 0x82, 0x51]), '1\u3000２'],
    ['Windows-1252', Buffer.from([0x31, 0xa0, 0x32]), '1\u00a02'],
  ];
  for (const [encoding, bytes, text] of CASES) {
    it(`reads ${encoding}: ${bytes.toString('hex')}`, () =>
      assert.deepEqual(decodeText(bytes), { binary: false, text, encoding }));
  }

  it('knows a binary file', () => {
    for (const bytes of [
      gzipSync(SAMPLE_OUTPUT),
      Buffer.alloc(100),
      Buffer.from(Int32Array.of(0, 0, 100, 1000).buffer),
    ]) {
      assert.deepEqual(decodeText(bytes), { binary: true });
    }
  });
});

describe('sniffing', () => {
  const rows = (count, row) => Array.from({ length: count }, (_, at) => `${row(at).join(' ')}\n`).join('');

  it('knows generated inputs and their outputs, up to ten times the size', () => {
    const problems = [...Array(30).keys()].map((seed) => generate(BigInt(seed)));
    for (const problem of [...problems, generate(0n, { D: 250, N: 100 })]) {
      assert.deepEqual([sniff(formatProblem(problem)), sniff(formatPlan(halvingPlan(problem)))], ['input', 'output']);
    }
  });

  it('knows them with a mistake, or in another shape', () => {
    for (const changes of [
      { 0: '1000 5' },
      { 0: '100 5 5' },
      { 0: '1000 5 50' },
      { 0: 'title\n1000 5 5' },
      { 1: '1 x' },
    ]) {
      assert.equal(sniff(withLines(SAMPLE_INPUT, changes)), 'input', JSON.stringify(changes));
    }
    for (const text of ['10 2 2\n3 4\n5 6\n', '1000 1 1\n5\n', SAMPLE_INPUT.replaceAll(' ', '\n')]) {
      assert.equal(sniff(text), 'input', text);
    }
    for (const text of [withLines(SAMPLE_OUTPUT, { 0: '0 0 100' }), SAMPLE_OUTPUT.replaceAll(' ', '\n')]) {
      assert.equal(sniff(text), 'output');
    }
  });

  const OTHERS = {
    nothing: '',
    prose: 'Meeting at 10\n1000 5 5\nBring the keys\nand the hall plan\n',
    seeds: rows(100, (at) => [at]),
    'a weighted graph': `100 300 3\n${rows(300, (at) => [at % 100, (at * 37) % 100, (at * 91) % 50])}`,
    points: `1000 20 10\n${rows(20, (at) => [at * 13, at * 7])}`,
    'a grid': `20 20 20\n${rows(20, (row) => Array.from({ length: 20 }, (_, column) => (row * 7 + column * 3) % 4))}`,
    'rectangles on a larger floor': rows(50, (at) => [at * 100, 2000, at * 100 + 90, 9000]),
    moves: rows(50, (at) => [at % 9, at % 7, at % 5, at % 3]),
  };
  for (const [name, text] of Object.entries(OTHERS))
    it(`leaves ${name} alone`, () => assert.equal(sniff(text), 'other'));
});
