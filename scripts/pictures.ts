// Redraws the pictures of docs/scoring-well.md and docs/timeline.md, and prints the figures that those pages give.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../src/core/generator/generate';
import { billOf } from '../src/core/report/bill';
import { reportOutput } from '../src/core/report/output';
import { formatProblem } from '../src/core/text/format';
import { timelineOf } from '../src/core/timeline/timeline';
import { REFERENCE } from '../src/runs/rating/place';
import { formatNumber } from '../src/view/common/numbers';
import { scoreCaption } from '../src/view/draw/captions';
import { drawHall } from '../src/view/draw/drawHall';
import { joinedRooms } from '../src/view/draw/drawRooms';
import { picture, svgFile } from '../src/view/draw/drawSheet';
import { dayCost, layoutOf, wellFormedRooms } from '../src/view/draw/layout';
import { PRINT_PALETTE as palette } from '../src/view/draw/palette';
import { sceneOf } from '../src/view/draw/scene';
import { shifted, text } from '../src/view/draw/svg';
import { wholeHall } from '../src/view/draw/viewport';
import { arrange, HEADING, pack } from '../src/view/timeline/arrange';
import { drawTimeline, drawTimelineLegend } from '../src/view/timeline/drawTimeline';
import { describeTimeline } from '../src/view/timeline/wording';
import { cliScript, root } from '../test/support/paths';
import { Workspace } from '../test/support/runs';

const EXAMPLE = generate(1n, { D: 15, N: 15, E: 120_000 });
const DAY = 7;
const SEEDS = Array.from({ length: 12 }, (_, seed) => seed);
const PROGRAMS = ['bands', 'freshCuts', 'lastingCuts', 'twoStrips', 'movingWalls', 'shortRooms'];
const SOLVER = [
  cliScript,
  'solve',
  '--threads',
  '1',
  '--seed',
  `${REFERENCE.seed}`,
  '--iterations',
  `${REFERENCE.iterations}`,
];
const programOf = (name: string) => [join(root, `test/fixtures/habits/${name}.cjs`)];

const PICTURES = {
  bands: programOf('bands'),
  strips: programOf('freshCuts'),
  'lasting-cuts': programOf('lastingCuts'),
  'moving-walls': programOf('movingWalls'),
  solved: SOLVER,
};
const [MARGIN, HALL, CHART] = [12, 220, { width: 500, height: 250 }];

/** Each has one day's hall beside the timeline, on white paper, so that it reads in any theme. All share one scale. */
function drawPictures() {
  const layouts = Object.entries(PICTURES).map(([name, args]) => {
    const output = execFileSync(process.execPath, args, { input: formatProblem(EXAMPLE), stdio: 'pipe' });
    return layoutOf(name, reportOutput(EXAMPLE, output.toString()));
  });
  const answers = layouts.map(({ days }) => pack(timelineOf(EXAMPLE, days.map(wellFormedRooms))));
  const { charts } = arrange(answers, { width: CHART.width, height: CHART.height * answers.length });
  const frame = { viewport: wholeHall(EXAMPLE.hallSize), size: HALL, palette };
  layouts.forEach((layout, at) => {
    const [chart, { name, days }] = [charts[at], layout];
    const legend = drawTimelineLegend([chart], palette, CHART.width);
    const caption = `${scoreCaption(layout)} · day ${DAY} costs ${formatNumber(dayCost(days[DAY]))}`;
    const hall = drawHall(sceneOf(EXAMPLE, days, DAY), frame, billOf(EXAMPLE, days, DAY), joinedRooms);
    const drawing = picture(
      HALL + CHART.width + 4 * MARGIN,
      Math.max(HEADING + HALL, chart.height + legend.height) + 2 * MARGIN,
      caption,
      shifted(MARGIN, MARGIN, text(caption, { y: HEADING - 6, 'font-size': 12 }), shifted(0, HEADING, ...hall)),
      shifted(HALL + 3 * MARGIN, MARGIN - chart.y, drawTimeline(chart, palette)),
      shifted(HALL + 3 * MARGIN, MARGIN + chart.height, legend.drawing),
    );
    writeFileSync(join(root, `docs/pictures/${name}.svg`), svgFile(drawing));
    console.log(`docs/pictures/${name}.svg: ${caption}; ${describeTimeline(chart.timeline)}`);
  });
}

async function rateAndAdvise() {
  const inputs = SEEDS.map((seed) => [
    `in/${String(seed).padStart(4, '0')}.txt`,
    formatProblem(generate(BigInt(seed))),
  ]);
  const workspace = new Workspace(Object.fromEntries(inputs));
  try {
    for (const name of PROGRAMS) {
      const { cases } = await workspace.run([process.execPath, ...programOf(name)], '--reference');
      const relative = cases.reduce((sum, each) => sum + each.relative, 0) / cases.length;
      const { stdout } = await workspace.cli('runs', 'last', '--habits');
      console.log(`\n${name}: relative score ${(100 * relative).toFixed(1)}%\n${stdout}`);
    }
  } finally {
    workspace.remove();
  }
}

execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
drawPictures();
void rateAndAdvise();
