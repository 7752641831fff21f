// The pictures that leave the editor, each a whole SVG drawing. All pictures of one kind and one answer have one size.
import * as l10n from '@vscode/l10n';
import type { Problem } from '../../core/problem';
import { billOf, type BillItem } from '../../core/report/bill';
import { formatNumber } from '../common/numbers';
import { restCaption, totalCost, wordsOf } from './billWording';
import { answerCaption, dayCaption, inputCaption, scoreCaption } from './captions';
import { AXIS, drawAxes } from './drawAxes';
import { drawHall } from './drawHall';
import { dayCost, type Layout } from './layout';
import { drawPatterns, legendOf, SWATCH } from './marks';
import { PRINT_PALETTE as palette } from './palette';
import { sceneBefore, sceneOf } from './scene';
import { markupOf, shifted, tag, text, textWidth, type Tag, type TagContent } from './svg';
import { wholeHall, type Frame } from './viewport';

const HALL_PIXELS = { sheet: 800, animation: 640 };
/** The days share about this width, within these sizes for each hall. */
const ALL_DAYS = { width: 1100, smallest: 130, largest: 320, gap: 14, captionHeight: 22 };
const MARGIN = 20;
const HEADING_HEIGHT = 66;
const HEADING = { y: 32, 'font-size': 18, 'font-weight': 600 };
const SUBHEADING = { y: 54, 'font-size': 14, fill: palette.muted };
const LEGEND = { height: 46, font: 12 };
const BILL = { line: 17, font: 12, detailLeft: 270 };
/** Cheaper items than these share one last line, so that the list still sums to the day's cost. */
const MOST_ITEMS = 12;

export interface SheetOptions {
  readonly inputName?: string;
  /** Puts the day before to the left of the day. A comparison has no room for it. */
  readonly yesterday?: boolean;
  /** Draws a frame of an animation, which is smaller and has neither axes nor a bill. */
  readonly animation?: boolean;
}

/** Cut at the start, because the end of a path tells the most. */
export function shortened(name: string, fontSize: number, width: number): string {
  const characters = [...name];
  while (characters.length > 1 && textWidth(characters.join(''), fontSize) > width) characters.splice(0, 2, '…');
  return characters.join('');
}

/** The input and the score, and under them `caption` and the answer's name. */
function drawHeading(input: string, layout: Layout, caption: string, width: number): Tag[] {
  const score = scoreCaption(layout);
  const beside = (name: string, other: string, fontSize: number): string =>
    shortened(name, fontSize, width - textWidth(other, fontSize));
  const right = { x: width, 'text-anchor': 'end' };
  return [
    text(beside(input, score, HEADING['font-size']), HEADING),
    text(score, { ...HEADING, ...right, fill: layout.valid ? undefined : palette.error }),
    text(caption, SUBHEADING),
    text(beside(answerCaption(layout), caption, SUBHEADING['font-size']), { ...SUBHEADING, ...right }),
  ];
}

function drawBill(bill: readonly BillItem[]): Tag[] {
  const rest = bill.slice(MOST_ITEMS);
  const lines = [
    ...bill.slice(0, MOST_ITEMS).map((item) => ({ ...wordsOf(item), cost: item.cost })),
    ...(rest.length > 0 ? [{ title: restCaption(rest.length), detail: '', cost: totalCost(rest) }] : []),
  ];
  return lines.flatMap(({ title, detail, cost }, index) => {
    const line = { y: BILL.font + index * BILL.line, 'font-size': BILL.font };
    // Only a long list of rooms is ever too wide, and it is cut after a whole number.
    let shown = detail;
    while (textWidth(shown, BILL.font) > HALL_PIXELS.sheet - BILL.detailLeft && shown.includes(', #')) {
      shown = `${shown.slice(0, shown.lastIndexOf(', #'))}, …`;
    }
    return [
      text(formatNumber(cost), { ...line, class: 'item-cost', x: 70, 'text-anchor': 'end' }),
      text(title, { ...line, x: 84 }),
      text(shown, { ...line, x: BILL.detailLeft, fill: palette.muted }),
    ];
  });
}

/** The height of the longest bill of any day. */
function billHeight(problem: Problem, layouts: readonly Layout[]): number {
  let items = 0;
  for (let day = 0; day < problem.dayCount && items <= MOST_ITEMS; day++) {
    items = Math.max(items, ...layouts.map(({ days }) => billOf(problem, days, day)?.length ?? 0));
  }
  return items && BILL.line * Math.min(MOST_ITEMS + 1, items) + MARGIN / 2;
}

/** Its entries go on in further rows when `width` is used up. */
function drawLegend(layouts: readonly Layout[], width: number): { entries: Tag[]; height: number } {
  const withErrors = layouts.some(({ valid }) => !valid);
  let [x, y] = [0, 16];
  const keys = legendOf(palette).filter(({ mark }) => withErrors || (mark !== 'overlap' && mark !== 'bad'));
  const entries = keys.map(({ label, swatch }) => {
    const length = SWATCH.width + 6 + textWidth(label, LEGEND.font);
    if (x > 0 && x + length > width) [x, y] = [0, y + BILL.line];
    const entry = shifted(x, y, swatch, text(label, { x: SWATCH.width + 6, y: 10, 'font-size': LEGEND.font }));
    x += length + 10;
    return entry;
  });
  return { entries, height: LEGEND.height + y - 16 };
}

export function picture(width: number, height: number, title: string, ...content: Tag[]): Tag {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    fill: palette.ink,
    'font-family': 'system-ui, "Segoe UI", Helvetica, Arial, sans-serif',
  };
  const paper = tag('rect', { width, height, fill: palette.paper });
  return tag('svg', attributes, tag('title', {}, title), drawPatterns(palette), paper, ...content);
}

export const svgFile = (drawing: Tag): string => `${markupOf(drawing)}\n`;

const frameOf = ({ hallSize }: Problem, size: number): Frame => ({ viewport: wholeHall(hallSize), size, palette });

/** One day of each layout, side by side, with headings, the legend and the bills. */
export function drawSheet(problem: Problem, layouts: readonly Layout[], day: number, options: SheetOptions = {}): Tag {
  const { animation } = options;
  const input = inputCaption(problem, options.inputName);
  const size = animation ? HALL_PIXELS.animation : HALL_PIXELS.sheet;
  const frame = frameOf(problem, size);
  const [left, top] = animation ? [MARGIN, HEADING_HEIGHT] : [MARGIN / 2 + AXIS.left, HEADING_HEIGHT + AXIS.top];
  const placed = (hall: TagContent[]): Tag => shifted(0, top, ...hall, animation ? '' : drawAxes(frame));
  const legend = drawLegend(layouts, size);
  const billTop = top + size + legend.height;

  const columns = layouts.flatMap((layout) => {
    const scene = sceneOf(problem, layout.days, day);
    const bill = billOf(problem, layout.days, day) ?? [];
    const today = [
      ...drawHeading(input, layout, dayCaption(layout.days[day], day), size),
      placed(drawHall(scene, frame, bill)),
      animation ? '' : shifted(0, billTop, ...drawBill(bill)),
    ];
    if (!options.yesterday || layouts.length > 1) return [today];
    if (day === 0) return [[text(l10n.t('Day 0 has no yesterday.'), SUBHEADING)], today];
    const before = placed(drawHall(sceneBefore(problem, layout.days, day, scene), frame));
    return [[text(l10n.t('Yesterday, day {0}', day - 1), SUBHEADING), before], today];
  });
  return picture(
    columns.length * (left + size) + MARGIN,
    billTop + (animation ? 0 : billHeight(problem, layouts)),
    `${input} – ${layouts.map((layout) => dayCaption(layout.days[day], day)).join('; ')}`,
    ...columns.map((column, index) => shifted(left + index * (left + size), 0, ...column)),
    shifted(left, top + size, ...legend.entries),
  );
}

/** A grid of small halls for each layout, side by side. */
export function drawAllDays(problem: Problem, layouts: readonly Layout[], inputName?: string): Tag {
  const { smallest, largest, gap, captionHeight } = ALL_DAYS;
  const input = inputCaption(problem, inputName);
  const perRow = Math.max(2, Math.ceil(Math.sqrt(problem.dayCount)));
  const size = Math.round(Math.min(largest, Math.max(smallest, ALL_DAYS.width / perRow - gap)));
  const rowHeight = captionHeight + size + gap / 2;
  const width = perRow * (size + gap) - gap;
  const bottom = HEADING_HEIGHT + Math.ceil(problem.dayCount / perRow) * rowHeight;

  const drawDay = ({ days }: Layout, day: number): Tag => {
    const caption = { y: captionHeight - 6, 'font-size': 12 };
    const cost = days[day].valid ? formatNumber(dayCost(days[day])) : l10n.t('Invalid');
    return shifted(
      (day % perRow) * (size + gap),
      HEADING_HEIGHT + Math.floor(day / perRow) * rowHeight,
      text(l10n.t('Day {0}', day), { ...caption, fill: palette.muted }),
      text(cost, { ...caption, x: size, 'text-anchor': 'end', 'font-weight': 600 }),
      shifted(0, captionHeight, ...drawHall(sceneOf(problem, days, day), frameOf(problem, size))),
    );
  };
  const caption = l10n.t('All days, each with its cost');
  const grids = layouts.map((layout, index) => {
    const halls = layout.days.map((_, day) => drawDay(layout, day));
    return shifted(MARGIN + index * (width + 2 * MARGIN), 0, ...drawHeading(input, layout, caption, width), ...halls);
  });
  const legend = drawLegend(layouts, width);
  const [total, title] = [layouts.length * (width + 2 * MARGIN), `${input} – ${caption}`];
  return picture(total, bottom + legend.height, title, ...grids, shifted(MARGIN, bottom, ...legend.entries));
}
