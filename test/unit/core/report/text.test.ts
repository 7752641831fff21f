import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { formatPlan, formatProblem } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { reportInput } from '../../../../src/core/report/input';
import { reportOutputBytes } from '../../../../src/core/report/output';
import { decodeText } from '../../../../src/core/text/decode';
import { sniff } from '../../../../src/core/text/sniff';
import { halvingPlan, SAMPLE_INPUT, SAMPLE_OUTPUT, utf16, withLines } from '../../../support/sampleFiles';
import { places, sampleProblem } from './helpers';

describe('decoding', () => {
  const utf32 = (text) =>
    Buffer.from(Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer);
  const CASES = [
    ['UTF-8', Buffer.from('1 ２\n'), '1 ２\n'],
    ['UTF-8', Buffer.alloc(0), ''],
    ['UTF-8 with BOM', Buffer.from('\ufeff1 2\n'), '1 2\n'],
    ['UTF-16', utf16('1 ２\r\n'), '1 ２\r\n'],
    ['UTF-16', utf16('1 ２\r\n').swap16(), '1 ２\r\n'],
  ];
  for (const [encoding, bytes, text] of CASES) {
    it(`reads ${encoding}: ${bytes.toString('hex')}`, () => {
      const decoded = decodeText(bytes);
      assert.deepEqual([decoded.text, decoded.encoding], [text, encoding]);
    });
  }

  /** The text with these bytes before its second line. */
  const withBytes = (text, ...bytes) => {
    const at = text.indexOf('\n') + 1;
    return Buffer.concat([Buffer.from(text.slice(0, at)), Buffer.from(bytes), Buffer.from(text.slice(at))]);
  };
  const REFUSED = {
    Shift_JIS: [(text) => withBytes(text, 0x81, 0x40), 'not-utf8 1:0-1:1'],
    'Windows-1252': [(text) => withBytes(text, 0x20, 0xa0), 'not-utf8 1:1-1:2'],
    'UTF-16 without a mark': [(text) => utf16(text).subarray(2), 'binary-file 0:0-0:0'],
    'UTF-32': [utf32, 'binary-file 0:0-0:0'],
    gzip: [gzipSync, 'binary-file 0:0-0:0'],
  };
  for (const [name, [encode, expected]] of Object.entries(REFUSED)) {
    it(`gives ${name} one error that says how to save the file`, () => {
      const input = reportInput(decodeText(encode(SAMPLE_INPUT)).text);
      for (const report of [input, reportOutputBytes(sampleProblem, encode(SAMPLE_OUTPUT))]) {
        assert.deepEqual(places(report), [expected]);
        assert.match(report.findings[0].message, /is not UTF-8.*save it as UTF-8/);
      }
    });
  }

  it('refuses a file that an editor shows rightly in another encoding', () => {
    const { encoding } = decodeText(withBytes(SAMPLE_INPUT, 0x81, 0x40));
    assert.deepEqual(places(reportInput(SAMPLE_INPUT, { encoding })), ['not-utf8 0:0-0:0']);
  });

  it('points at a single zero byte', () => {
    assert.deepEqual(places(reportOutputBytes(sampleProblem, Buffer.from(`${SAMPLE_OUTPUT}\0`))), [
      'stray-line 25:0-25:1',
    ]);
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
