// Where everything of a timeline goes, in pixels. The drawing and the pointer both read this.
import { lengthOf, type Bar } from '../../core/timeline/bars';
import { isOnStandingWall, type Lane, type ShortDay, type Timeline } from '../../core/timeline/timeline';
import { formatNumber } from '../common/numbers';
import { textWidth, type Box } from '../draw/svg';
import { laneLabel, shortRoomsLabel } from './wording';

export const FONT = 11;
/** The line that names an answer, and under it the line of the days. */
export const HEADING = 19;
export const DAY_AXIS = 16;
/** A lane this high has room for its label. */
export const LABELLED_LANE = 12;
export const GUTTER_GAP = 6;
const SHORT_LANE = 14;
const GAP_BETWEEN_ANSWERS = 12;
/** Two answers stand side by side in a space that is this many times as wide as it is high. */
const WIDE = 1.7;
/** The thickness of a partition as long as the hall. It is the largest that lets the picture fit. */
const THICKEST = { most: 24, least: 3 };
/** A wall that never moves is free, and would hide the cuts if it were as thick as its length says. */
const FREE_WALL = 1;
/** A picture that has to scroll anyway may be this much higher, for the sake of thicker bars. */
const LEEWAY = 1.15;

export interface PlacedBar extends Box {
  readonly bar: Bar;
  readonly isWall: boolean;
}

interface PlacedLane {
  readonly lane: Lane;
  readonly y: number;
  readonly height: number;
  readonly bars: readonly PlacedBar[];
}

export interface PlacedShortDay extends Box {
  readonly shortDay: ShortDay;
}

/** One answer. All its pixels count from the corner of the whole picture. */
export interface Chart extends Box {
  readonly timeline: Timeline;
  /** The part between the labels and the costs. */
  readonly plot: Box;
  readonly dayWidth: number;
  readonly shortDays: readonly PlacedShortDay[];
  readonly lanes: readonly PlacedLane[];
}

interface Row {
  readonly bars: Bar[];
  readonly isWall: boolean;
  longest: number;
}

/** As few rows as there are bars on the fullest day. A bar takes the free row whose last bar stood nearest to it. */
function packRows(bars: readonly Bar[], isWall: boolean): Row[] {
  const rows: Row[] = [];
  for (const bar of [...bars].sort((a, b) => a.firstDay - b.firstDay || a.line - b.line || a.start - b.start)) {
    let [nearest, least] = [-1, Infinity];
    for (let at = 0; at < rows.length; at++) {
      const last = rows[at].bars[rows[at].bars.length - 1];
      if (last.lastDay >= bar.firstDay) continue;
      const distance = Math.abs(last.line - bar.line) + Math.abs(lengthOf(last) - lengthOf(bar));
      if (distance < least) [nearest, least] = [at, distance];
    }
    const row = rows[nearest] ?? rows[rows.push({ bars: [], isWall, longest: 0 }) - 1];
    row.bars.push(bar);
    row.longest = Math.max(row.longest, lengthOf(bar));
  }
  return rows;
}

/** A timeline with each lane's bars in rows, the wall last. This part does not depend on the picture's size. */
export interface PackedTimeline {
  readonly timeline: Timeline;
  readonly rowsByLane: readonly (readonly Row[])[];
}

export const pack = (timeline: Timeline): PackedTimeline => ({
  timeline,
  rowsByLane: timeline.lanes.map(({ bars }) =>
    [false, true].flatMap((isWall) =>
      packRows(
        bars.filter((bar) => isOnStandingWall(timeline, bar) === isWall),
        isWall,
      ),
    ),
  ),
});

/** By the square root, so that the cut of a narrow strip still shows beside a wall. */
const thicknessOf = (length: number, hallSize: number, thickest: number): number =>
  Math.max(1, Math.round(thickest * Math.sqrt(length / hallSize)));

const isFreeWall = ({ bars: [first], isWall }: Row, { dayCount }: Timeline): boolean =>
  isWall && first.firstDay === 0 && first.lastDay === dayCount - 1;

const gapOf = (thickest: number): number => Math.ceil(thickest / 5);

function heightsOf({ timeline, rowsByLane }: PackedTimeline, thickest: number): { rows: number[]; lane: number }[] {
  return rowsByLane.map((laneRows, at) => {
    const rows = laneRows.map((row) =>
      isFreeWall(row, timeline) ? FREE_WALL : thicknessOf(row.longest, timeline.hallSize, thickest) + gapOf(thickest),
    );
    const least = timeline.lanes[at].cost > 0 ? LABELLED_LANE : 2 * gapOf(thickest);
    return { rows, lane: Math.max(least, gapOf(thickest) + rows.reduce((sum, row) => sum + row, 0)) };
  });
}

const shortLaneOf = ({ shortDays }: Timeline): number => (shortDays.length > 0 ? SHORT_LANE : 0);

const chartHeight = (packed: PackedTimeline, thickest: number): number =>
  heightsOf(packed, thickest).reduce((sum, { lane }) => sum + lane, HEADING + DAY_AXIS + shortLaneOf(packed.timeline));

function placeChart(packed: PackedTimeline, box: Box, gutters: Gutters, thickest: number): Chart {
  const { timeline, rowsByLane } = packed;
  const plot = {
    x: box.x + gutters.left,
    y: box.y + HEADING + DAY_AXIS,
    width: Math.max(1, box.width - gutters.left - gutters.right),
    height: box.height - HEADING - DAY_AXIS,
  };
  const dayWidth = plot.width / timeline.dayCount;
  const shortDays = timeline.shortDays.map((shortDay) => ({
    shortDay,
    x: plot.x + shortDay.day * dayWidth,
    y: plot.y + 2,
    width: dayWidth,
    height: SHORT_LANE - 4,
  }));
  let top = plot.y + shortLaneOf(timeline);
  const lanes = heightsOf(packed, thickest).map(({ rows, lane: height }, at): PlacedLane => {
    const y = top;
    top += height;
    // What the rows leave of a lane goes above them and, as much, between them and the wall.
    const spare = height - rows.reduce((sum, row) => sum + row, 0);
    let [cutTop, wallTop] = [y + Math.floor(spare / 2), y + spare];
    const bars = rowsByLane[at].flatMap((row, index) => {
      const rowTop = row.isWall ? wallTop : cutTop;
      cutTop += rows[index];
      wallTop += rows[index];
      return row.bars.map((bar): PlacedBar => {
        const thickness = isFreeWall(row, timeline)
          ? FREE_WALL
          : thicknessOf(lengthOf(bar), timeline.hallSize, thickest);
        return {
          bar,
          isWall: row.isWall,
          x: plot.x + bar.firstDay * dayWidth,
          y: rowTop + Math.floor((rows[index] - thickness) / 2),
          width: (bar.lastDay + 1 - bar.firstDay) * dayWidth,
          height: thickness,
        };
      });
    });
    return { lane: timeline.lanes[at], y, height, bars };
  });
  return { ...box, timeline, plot, dayWidth, shortDays, lanes };
}

interface Gutters {
  readonly left: number;
  readonly right: number;
}

function guttersOf(timelines: readonly Timeline[]): Gutters {
  const widest = (labels: string[]): number =>
    Math.ceil(Math.max(4 * FONT, ...labels.map((label) => textWidth(label, FONT)))) + GUTTER_GAP;
  const labels = timelines.flatMap(({ lanes, shortDays }) => [
    ...lanes.map(({ place }) => laneLabel(place)),
    shortDays.length > 0 ? shortRoomsLabel() : '',
  ]);
  const costs = timelines.flatMap(({ lanes, shortDays }) => [
    ...lanes.map(({ cost }) => cost),
    shortDays.reduce((sum, { cost }) => sum + cost, 0),
  ]);
  return { left: widest(labels), right: widest(costs.map(formatNumber)) + GUTTER_GAP };
}

export interface Arrangement {
  readonly charts: readonly Chart[];
  /** More than was offered when the thinnest bars do not fit. */
  readonly height: number;
}

/** One answer or two, on one scale: a day is as wide in both, and a length as thick. */
export function arrange(
  answers: readonly PackedTimeline[],
  { width, height }: Pick<Box, 'width' | 'height'>,
): Arrangement {
  const sideBySide = width > WIDE * height;
  const heightAt = (thickest: number): number => {
    const heights = answers.map((packed) => chartHeight(packed, thickest));
    return sideBySide ? Math.max(...heights) : heights.reduce((sum, each) => sum + GAP_BETWEEN_ANSWERS + each);
  };
  const lowest = heightAt(THICKEST.least);
  const allowed = lowest > height ? LEEWAY * lowest : height;
  let thickest = THICKEST.most;
  while (heightAt(thickest) > allowed) thickest--;

  const gutters = guttersOf(answers.map(({ timeline }) => timeline));
  const gap = 2 * GAP_BETWEEN_ANSWERS;
  const chartWidth = sideBySide ? Math.floor((width + gap) / answers.length) - gap : width;
  let [x, y] = [0, 0];
  const charts = answers.map((packed) => {
    const box = { x, y, width: chartWidth, height: chartHeight(packed, thickest) };
    if (sideBySide) x += chartWidth + gap;
    else y += box.height + GAP_BETWEEN_ANSWERS;
    return placeChart(packed, box, gutters, thickest);
  });
  return { charts, height: heightAt(thickest) };
}
