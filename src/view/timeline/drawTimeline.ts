import * as l10n from '@vscode/l10n';
import { formatNumber } from '../common/numbers';
import { shortened } from '../draw/drawSheet';
import type { Palette } from '../draw/palette';
import {
  boxPath,
  shifted,
  tag,
  text,
  textWidth,
  type Attributes,
  type Box,
  type Tag,
  type TagContent,
} from '../draw/svg';
import { DAY_AXIS, FONT, GUTTER_GAP, HEADING, LABELLED_LANE, type Chart, type PlacedBar } from './arrange';
import { describeTimeline, laneLabel, shortRoomsLabel } from './wording';

const HEADING_FONT = 12;
/** The least room for the number of a day, in pixels. */
const DAY_LABEL = 26;
const SWATCH = 14;
const LEGEND_LINE = 16;

/** `textWidth` errs on the wide side for Latin letters, which would give the legend a second row. */
const usualWidth = (words: string, fontSize: number): number =>
  textWidth(words, fontSize) * (/[\u2e80-\uffff]/.test(words) ? 1 : 0.9);

type Paint = 'cut' | 'wall' | 'added' | 'removed' | 'short';

/** Grey is free, and colour is paid. The colours are the hall's. */
const paintsOf = (palette: Palette): Record<Paint, Attributes> => ({
  cut: { fill: palette.kept, 'fill-opacity': 0.8 },
  wall: { fill: palette.room, 'fill-opacity': 0.55 },
  added: { fill: palette.added },
  removed: { fill: palette.removed },
  short: { fill: palette.short },
});

/** A bar is drawn a little short of its paid ends, so that it stands clear of the next one in its row. */
function shapesOf({ bar, x, y, width, height }: PlacedBar, chart: Chart): { body: Box; added?: Box; removed?: Box } {
  const { dayWidth, timeline } = chart;
  const [isPutUp, isTakenDown] = [bar.firstDay > 0, bar.lastDay < timeline.dayCount - 1];
  const clearance = Math.min(2, dayWidth / 10);
  const [left, right] = [x + (isPutUp ? clearance : 0), x + width - (isTakenDown ? clearance : 0)];
  const thickness = Math.min(5, dayWidth / 3.5);
  const end = (at: number): Box => ({ x: at, y: y - 0.5, width: thickness, height: height + 1 });
  return {
    body: { x: left, y, width: right - left, height },
    added: isPutUp ? end(left) : undefined,
    removed: isTakenDown ? end(right - thickness) : undefined,
  };
}

/** One path for each paint, since an answer may have tens of thousands of bars. */
function drawMarks(chart: Chart, palette: Palette): TagContent[] {
  const paths: Record<Paint, string> = { wall: '', cut: '', added: '', removed: '', short: '' };
  for (const placed of chart.lanes.flatMap(({ bars }) => bars)) {
    const { body, added, removed } = shapesOf(placed, chart);
    paths[placed.isWall ? 'wall' : 'cut'] += boxPath(body);
    if (added) paths.added += boxPath(added);
    if (removed) paths.removed += boxPath(removed);
  }
  const inset = Math.min(2, chart.dayWidth / 10);
  for (const box of chart.shortDays) paths.short += boxPath({ ...box, x: box.x + inset, width: box.width - 2 * inset });
  const paints = paintsOf(palette);
  return Object.entries(paths).map(
    ([paint, d]) => d && tag('path', { class: `${paint}-bars`, d, ...paints[paint as Paint] }),
  );
}

function drawDays({ x, width, plot, dayWidth, timeline }: Chart, palette: Palette): Tag {
  let step = 1;
  for (let turn = 0; step * dayWidth < DAY_LABEL; turn++) step *= [2, 2.5, 2][turn % 3];
  const days = Array.from({ length: Math.ceil(timeline.dayCount / step) }, (_, index) => index * step);
  const y = plot.y - (DAY_AXIS - FONT);
  const lines = days.map((day) => `M${Math.round(plot.x + day * dayWidth) + 0.5} ${plot.y}v${plot.height}`).join('');
  return tag(
    'g',
    { fill: palette.muted },
    tag('path', { d: lines, stroke: palette.muted, 'stroke-opacity': 0.15 }),
    text(l10n.t('Day'), { x: plot.x - 2 * GUTTER_GAP, y, 'text-anchor': 'end' }),
    ...days.map((day) => text(String(day), { x: plot.x + (day + 0.5) * dayWidth, y, 'text-anchor': 'middle' })),
    text(l10n.t('Cost'), { x: x + width, y, 'text-anchor': 'end' }),
  );
}

/** Each lane's label and cost. Every other lane is shaded. */
function drawLanes({ x, width, plot, lanes, shortDays }: Chart, palette: Palette): Tag {
  const rows = lanes.map(({ lane, y, height }) => ({ label: laneLabel(lane.place), cost: lane.cost, y, height }));
  if (shortDays.length > 0) {
    const cost = shortDays.reduce((sum, { shortDay }) => sum + shortDay.cost, 0);
    rows.unshift({ label: shortRoomsLabel(), cost, y: plot.y, height: (lanes[0]?.y ?? plot.y + plot.height) - plot.y });
  }
  const highest = Math.max(1, ...rows.map(({ cost }) => cost));
  const shade = rows.map(({ y, height }, at) => (at % 2 === 0 ? boxPath({ x, y, width, height }) : '')).join('');
  const words = rows
    .filter(({ height }) => height >= LABELLED_LANE)
    .flatMap(({ label, cost, y, height }) => {
      const line = { y: Math.round(y + height / 2 + 0.3 * FONT), 'text-anchor': 'end' };
      const weight = cost === highest ? { 'font-weight': 700 } : { fill: palette.muted };
      return [
        text(label, { ...line, x: plot.x - GUTTER_GAP, fill: palette.muted }),
        text(formatNumber(cost), { ...line, class: 'lane-cost', x: x + width - 2, ...weight }),
      ];
    });
  return tag('g', {}, shade && tag('path', { d: shade, fill: palette.muted, 'fill-opacity': 0.07 }), ...words);
}

/** The picture of one answer. `name` tells it from the other in a comparison. */
export function drawTimeline(chart: Chart, palette: Palette, name?: string): Tag {
  const summary = describeTimeline(chart.timeline);
  const line = { y: chart.y + HEADING - 6, 'font-size': HEADING_FONT };
  const room = chart.width - usualWidth(summary, HEADING_FONT);
  return tag(
    'g',
    { class: 'timeline-chart', 'font-size': FONT, fill: palette.ink },
    name && text(shortened(name, HEADING_FONT, room), { ...line, x: chart.x, 'font-weight': 600 }),
    text(summary, name ? { ...line, x: chart.x + chart.width, 'text-anchor': 'end' } : { ...line, x: chart.x }),
    drawLanes(chart, palette),
    drawDays(chart, palette),
    ...drawMarks(chart, palette),
  );
}

/** The keys of what the charts show, and no others. They go on in further rows when `width` is used up. */
export function drawTimelineLegend(
  charts: readonly Chart[],
  palette: Palette,
  width: number,
): { drawing: Tag; height: number } {
  const paints = paintsOf(palette);
  const bars = charts.flatMap(({ lanes }) => lanes.flatMap((lane) => lane.bars));
  const { dayCount } = charts[0].timeline;
  const box = (paint: Paint, x: number, width: number, height: number): Tag =>
    tag('rect', { x, y: -4 - height / 2, width, height, ...paints[paint] });
  const cut = box('cut', 0, SWATCH, 4);
  const keys: [isShown: boolean, label: string, ...swatch: Tag[]][] = [
    [bars.some(({ isWall }) => isWall), l10n.t('Wall'), box('wall', 0, SWATCH, 2)],
    [bars.some(({ isWall }) => !isWall), l10n.t('Partition, thicker if longer'), cut],
    [bars.some(({ bar }) => bar.firstDay > 0), l10n.t('Put up (paid)'), cut, box('added', 0, 5, 8)],
    [
      bars.some(({ bar }) => bar.lastDay < dayCount - 1),
      l10n.t('Taken down (paid)'),
      cut,
      box('removed', SWATCH - 5, 5, 8),
    ],
  ];
  let [x, y] = [0, LEGEND_LINE];
  const entries = keys
    .filter(([isShown]) => isShown)
    .map(([, label, ...swatch]) => {
      const length = SWATCH + 4 + usualWidth(label, FONT);
      if (x > 0 && x + length > width) [x, y] = [0, y + LEGEND_LINE];
      const entry = shifted(x, y, ...swatch, text(label, { x: SWATCH + 4 }));
      x += length + 8;
      return entry;
    });
  return { drawing: tag('g', { 'font-size': FONT, fill: palette.muted }, ...entries), height: y + 4 };
}
