import fc from 'fast-check';
import { formatPlan } from '../../../../src/core/text/format';
import { generate } from '../../../../src/core/generator/generate';
import { reportInput } from '../../../../src/core/report/input';
import { halvingPlan, SAMPLE_INPUT } from '../../../support/sampleFiles';

export const sampleProblem = reportInput(SAMPLE_INPUT).problem;

/** Each finding as `code line:column-line:column`. */
export const places = ({ findings }) =>
  findings.map(({ code, span }) => `${code} ${span.line}:${span.column}-${span.endLine}:${span.endColumn}`);

export const errorsOf = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

export const linesOf = (text) => text.split(/\r\n|\r|\n/);

export const check = (property, numRuns = 300) => fc.assert(property, { seed: 31, numRuns });

export const contestCases = fc
  .record({
    seed: fc.nat(999),
    D: fc.integer({ min: 5, max: 8 }),
    N: fc.integer({ min: 5, max: 12 }),
  })
  .map(({ seed, ...options }) => {
    const problem = generate(BigInt(seed), options);
    return { problem, lines: linesOf(formatPlan(halvingPlan(problem)).trimEnd()) };
  });

/** Small halls, where rooms often touch, overlap, leave gaps and lie on the walls. */
export const smallCases = fc
  .record({
    hallSize: fc.integer({ min: 6, max: 12 }),
    dayCount: fc.integer({ min: 1, max: 3 }),
    bookingCount: fc.integer({ min: 1, max: 4 }),
  })
  .chain((size) => {
    const perRoom = (value) =>
      fc.array(fc.array(value, { minLength: size.bookingCount, maxLength: size.bookingCount }), {
        minLength: size.dayCount,
        maxLength: size.dayCount,
      });
    const inset = fc.oneof(
      { weight: 12, arbitrary: fc.constant(0) },
      { weight: 3, arbitrary: fc.constant(1) },
      fc.integer({ min: -3, max: 7 }),
    );
    return fc
      .tuple(perRoom(fc.integer({ min: 1, max: 30 })), perRoom(fc.tuple(inset, inset, inset, inset)))
      .map(([areas, insets]) => {
        const problem = { ...size, areas };
        const plan = halvingPlan(problem).map((rooms, day) =>
          rooms.map(({ top, left, bottom, right }, booking) => {
            const by = insets[day][booking];
            return { top: top + by[0], left: left + by[1], bottom: bottom - by[2], right: right - by[3] };
          }),
        );
        return { problem, text: formatPlan(plan) };
      });
  });

const SCRAPS = [
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '\u00a0',
  '\u3000',
  '\u0085',
  '\u200b',
  '+',
  '-',
  '0',
  '7',
  '.0',
  ',',
  ', ',
  '[',
  'x',
  ' # note',
  '\ndebug 3\n',
  '\n1 2\n',
  '\n0 0 1 1\n',
  '9'.repeat(400),
  '😀',
  '',
];

/** Up to three slips of the hand, to apply to a text. */
export const slips = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 0, 1, 2, 9), fc.constantFrom(...SCRAPS)), {
  maxLength: 3,
});

export const withSlips = (text, chosen) =>
  chosen.reduce((spoilt, [place, length, scrap]) => {
    const at = place % (spoilt.length + 1);
    return spoilt.slice(0, at) + scrap + spoilt.slice(at + length);
  }, text);
