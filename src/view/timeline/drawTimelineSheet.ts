// The timeline as a picture that leaves the editor.
import * as l10n from '@vscode/l10n';
import type { Problem } from '../../core/problem';
import { timelineOf } from '../../core/timeline/timeline';
import { answerCaption, inputCaption, scoreCaption } from '../draw/captions';
import { picture, shortened } from '../draw/drawSheet';
import { wellFormedRooms, type Layout } from '../draw/layout';
import { PRINT_PALETTE as palette } from '../draw/palette';
import { shifted, text, type Tag } from '../draw/svg';
import { arrange, pack } from './arrange';
import { drawTimeline, drawTimelineLegend } from './drawTimeline';

const MARGIN = 20;
const TITLE = { height: 44, font: 18 };
/** The space that is offered. The picture is as high as its bars need. */
const SPACE = { width: 900, height: 800 };
const NARROWEST_DAY = 6;

/** The timeline of each layout, one above the other and on one scale. The layouts must be valid. */
export function drawTimelineSheet(problem: Problem, layouts: readonly Layout[], inputName?: string): Tag {
  const width = Math.max(SPACE.width, NARROWEST_DAY * problem.dayCount);
  const answers = layouts.map(({ days }) => pack(timelineOf(problem, days.map(wellFormedRooms))));
  const { charts, height } = arrange(answers, { width, height: SPACE.height });
  const legend = drawTimelineLegend(charts, palette, width);
  const input = inputCaption(problem, inputName);
  const nameOf = (layout: Layout): string => `${answerCaption(layout)} · ${scoreCaption(layout)}`;
  return picture(
    width + 2 * MARGIN,
    TITLE.height + height + legend.height + MARGIN,
    `${input} – ${l10n.t('Timeline')}`,
    text(shortened(input, TITLE.font, width), { x: MARGIN, y: 32, 'font-size': TITLE.font, 'font-weight': 600 }),
    shifted(
      MARGIN,
      TITLE.height,
      ...charts.map((chart, side) => drawTimeline(chart, palette, nameOf(layouts[side]))),
      shifted(0, height, legend.drawing),
    ),
  );
}
