// How long a full report and the costs of the lines in sight take once warm, on the largest contest output and on ten
// times its rooms.
import { formatPlan } from '../src/core/text/format';
import { generate } from '../src/core/generator/generate';
import { sharesOf } from '../src/core/report/lineCosts';
import { reportOutput } from '../src/core/report/output';
import { halvingPlan } from '../test/support/sampleFiles';

const SIZES = [
  { dayCount: 50, bookingCount: 50, rounds: 60 },
  { dayCount: 250, bookingCount: 100, rounds: 9 },
];

const DAYS_IN_SIGHT = [1, 2, 3];

const inTheMiddle = (change) => (lines) => lines.toSpliced(lines.length >> 1, 1, ...change(lines[lines.length >> 1]));

const CASES = {
  valid: (lines) => lines,
  'every room short': (lines, bookingCount) =>
    lines.map((_, at) => `${at % bookingCount} 0 ${(at % bookingCount) + 1} 1`),
  'every room overlaps every other': (lines) => lines.map(() => '0 0 1000 1000'),
  'a number missing': inTheMiddle((line) => [line.replace(/ \d+$/, '')]),
  'a line missing': inTheMiddle(() => []),
  'a debug line': inTheMiddle((line) => ['day 25', line]),
  'commas on every line': (lines) => lines.map((line) => line.replaceAll(' ', ', ')),
};

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

const table = {};
for (const { dayCount, bookingCount, rounds } of SIZES) {
  const problem = generate(0n, { D: dayCount, N: bookingCount });
  const lines = formatPlan(halvingPlan(problem)).trimEnd().split('\n');
  const cases = Object.entries(CASES).map(([name, spoil]) => ({
    name,
    // Through a buffer, to be one flat string as a file's text is.
    text: Buffer.from(spoil(lines, bookingCount).join('\n')).toString(),
    times: [],
  }));
  // The cases take turns, so that a busy moment of the machine does not fall on one. The first half is to warm up.
  for (let round = 0; round < 2 * rounds; round++) {
    for (const { text, times } of cases) {
      const start = performance.now();
      const { days } = reportOutput(problem, text);
      for (const day of DAYS_IN_SIGHT) sharesOf(problem, days, day);
      if (round >= rounds) times.push(performance.now() - start);
    }
  }
  for (const { name, times } of cases) {
    (table[name] ??= {})[`${dayCount} × ${bookingCount} (ms)`] = Number(median(times).toFixed(1));
  }
}
console.table(table);
