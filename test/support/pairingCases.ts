// Contest inputs, and answers to them of every strength.
import { formatPlan, formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { halvingPlan } from './sampleFiles';

const total = (areas) => areas.reduce((sum, area) => sum + area, 0);

/** Full-width strips of about these heights. Each is at least one unit high, and the hall's end cuts them short. */
function strips(heights: number[]) {
  let top = 0;
  return heights.map((height, at) => {
    const bottom = Math.min(1000 - (heights.length - 1 - at), top + Math.max(1, height));
    const room = { top, left: 0, bottom, right: 1000 };
    top = bottom;
    return room;
  });
}

const inProportion = (areas) => strips(areas.map((area) => Math.floor((1000 * area) / total(areas))));
const largestOf = (days) => days[0].map((_, booking) => Math.max(...days.map((day) => day[booking])));

/** What a contestant's first programs do. The first two do not even read the areas. */
export const WEAK_PLANS = {
  thinStrips: ({ areas }) => areas.map((day) => strips(day.map(() => 1))),
  equalStrips: ({ areas }) => areas.map((day) => strips(day.map(() => Math.floor(1000 / day.length)))),
  firstDayForAll: ({ areas }) => areas.map(() => inProportion(areas[0])),
  largestForAll: ({ areas }) => areas.map(() => inProportion(largestOf(areas))),
  stripsInProportion: ({ areas }) => areas.map(inProportion),
  stripsToSize: ({ areas }) => areas.map((day) => strips(day.map((area) => Math.ceil(area / 1000)))),
  halving: halvingPlan,
};

/** The contest's input for a seed, and a fair answer to it. */
export function caseOf(seed: number, options = {}) {
  const problem = generate(BigInt(seed), options);
  return { problem, input: formatProblem(problem), output: formatPlan(WEAK_PLANS.stripsToSize(problem)) };
}

/** No test writes its input, so it stays unpaired in a workspace that tests share. */
export const LONE_OUTPUT = caseOf(0, { D: 7, N: 11 }).output;

/** The input, the output, another input that must not be taken, and how the pair is found if not by name. */
export const LAYOUTS = [
  ['tools/in/0000.txt', 'tools/out/0000.txt', 'tools/in/0001.txt'],
  ['in/0000.txt', 'out_old/0000.txt', 'in2/0000.txt'],
  ['in.txt', 'out.txt', 'in/0000.txt'],
  ['tools/in/0000.txt', 'out/0000.txt', 'tools/in2/0000.txt'],
  ['input/0000.txt', 'output/0000.txt', 'in/0000.txt'],
  ['tools/in2/0000.txt', 'tools/out2/0000.txt', 'tools/in/0000.txt'],
  ['tools/inA/0000.txt', 'tools/outA/0000.txt', 'tools/in/0000.txt'],
  ['in/0000.txt', 'out2/0000.txt', 'in2/0000.txt'],
  ['in_N10/0000.txt', 'out/0000.txt', 'in/0000.txt'],
  ['tools/in/0000.txt', '.pahcer-ui/results/result_1/out/0000.txt', 'tools/in/0001.txt'],
  ['in/0000.txt', '.event-hall/runs/ID/out/0000.txt', 'in2/0000.txt'],
  ['in/small/0000.txt', 'out/small/0000.txt', 'in/0000.txt'],
  ['in/0007.txt', 'results/seed7.out', 'in/0070.txt'],
  ['in2/0000.txt', 'in2/0000.out.txt', 'in/0000.txt'],
  ['data/in/0042.txt', 'out.txt', 'data/in/0043.txt', 'content'],
  ['in/0042.txt', 'try2.txt', 'in/0002.txt', 'content'],
  ['問題 [1]/a.txt', '答え/b.txt', 'node_modules/in/b.txt', 'content'],
];

/** A file beside `in/0007.txt` that does not look like an output, and whether its name makes it one. */
export const BROKEN_BY_NAME = [
  ['out/0007.txt', 'Segmentation fault\n', true],
  ['out/0007.out', 'Segmentation fault\n', true],
  ['out/7.txt', 'Segmentation fault\n', true],
  ['out/7.txt', '', true],
  ['out/seed7.txt', '', true],
  ['out/seed7.txt', 'Score = 5\n', false],
  ['out/err7.txt', '', false],
  ['out/0007.log', '', false],
  ['results/seed7.txt', '', false],
] as const;

export const firstLines = (text: string, count: number) => `${text.split('\n', count).join('\n')}\n`;
