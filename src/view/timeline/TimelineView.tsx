import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Problem } from '../../core/problem';
import { timelineOf } from '../../core/timeline/timeline';
import { clamp } from '../draw/geometry';
import { wellFormedRooms, type Layout } from '../draw/layout';
import { THEME_PALETTE } from '../draw/palette';
import { Card } from '../preview/hall/Cards';
import { useSize } from '../preview/hooks';
import { rendered } from '../preview/rendered';
import { arrange, DAY_AXIS, pack } from './arrange';
import { drawTimeline, drawTimelineLegend } from './drawTimeline';
import { MarkLines } from './MarkLines';
import { dayAt, markAt, marksOn, targetOf, type Pointed, type TimelineTarget } from './marksAt';
import './timeline.css';

export interface TimelineViewProps {
  readonly problem: Problem;
  /** One answer, or the two of a comparison. */
  readonly layouts: readonly Layout[];
  readonly day: number;
  readonly onOpen: (target: TimelineTarget) => void;
}

/** The mark that was last reached: by the pointer at a pixel, or by the keys as the nth mark of the day. */
type Cursor = { readonly x: number; readonly y: number } | { readonly nth: number };

function Charts({ problem, layouts, day, onOpen }: TimelineViewProps): JSX.Element {
  const [own, other] = layouts;
  const [ref, space] = useSize();
  const answers = useMemo(
    () => layouts.map(({ days }) => pack(timelineOf(problem, days.map(wellFormedRooms)))),
    [problem, own, other],
  );
  const { charts, height } = useMemo(() => arrange(answers, space), [answers, space.width, space.height]);
  const drawing = useMemo(
    () => charts.map((chart, side) => rendered(drawTimeline(chart, THEME_PALETTE, other && layouts[side].name))),
    [charts],
  );
  const legend = useMemo(() => drawTimelineLegend(charts, THEME_PALETTE, space.width), [charts]);

  const [cursor, setCursor] = useState<Cursor>();
  const byKeys = cursor && 'nth' in cursor;
  const pointedBy = (at: Cursor): Pointed | undefined => {
    if (!('nth' in at)) return markAt(charts, at.x, at.y);
    const marks = marksOn(charts, day);
    return marks[Math.min(at.nth, marks.length - 1)];
  };
  const pointed = cursor && pointedBy(cursor);
  const outline = useRef<SVGRectElement>(null);
  useLayoutEffect(() => {
    if (byKeys) outline.current?.scrollIntoView({ block: 'nearest' });
  }, [pointed?.mark]);

  const pixelOf = (event: MouseEvent): { x: number; y: number } => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };
  const onClick = (event: MouseEvent): void => {
    const { x, y } = pixelOf(event);
    const clicked = markAt(charts, x, y);
    const target = clicked ? targetOf(clicked) : dayAt(charts, x, y);
    if (target) onOpen(target);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const last = marksOn(charts, day).length - 1;
    const nth = byKeys ? Math.min(cursor.nth, last) : -1;
    if (event.key === 'ArrowDown') setCursor({ nth: clamp(nth + 1, 0, last) });
    else if (event.key === 'ArrowUp') setCursor({ nth: nth < 0 ? last : Math.max(0, nth - 1) });
    else if (event.key === 'Enter') onOpen(pointed ? targetOf(pointed) : { side: 0, day });
    else if (event.key === 'Escape' && cursor) setCursor(undefined);
    else return;
    event.preventDefault();
  };

  const lines = pointed && <MarkLines mark={pointed.mark} dayCount={problem.dayCount} />;
  const middleOf = ({ mark, side }: Pointed): { x: number; y: number } => ({
    x: charts[side].plot.x + (day + 0.5) * charts[side].dayWidth,
    y: mark.y + mark.height / 2,
  });
  return (
    <div class="timeline-view">
      <div
        class="timeline-space"
        ref={ref}
        tabIndex={0}
        role="application"
        aria-label={l10n.t('The timeline. Up and Down choose a partition, and Enter shows it in the hall.')}
        onKeyDown={onKeyDown}
        onBlur={() => setCursor(undefined)}
      >
        <div
          class={pointed && !byKeys ? 'timeline-charts pointing' : 'timeline-charts'}
          onPointerMove={(event) => setCursor(pixelOf(event))}
          onPointerLeave={() => byKeys || setCursor(undefined)}
          onClick={onClick}
        >
          <svg width={space.width} height={height} aria-hidden="true">
            {charts.map(({ plot, dayWidth }) => (
              <rect
                class="timeline-day"
                x={plot.x + day * dayWidth}
                y={plot.y - DAY_AXIS}
                width={Math.max(1, dayWidth)}
                height={plot.height + DAY_AXIS}
              />
            ))}
            {space.width > 0 && drawing}
            {pointed && (
              <rect
                class="timeline-pointed"
                ref={outline}
                x={pointed.mark.x - 1}
                y={pointed.mark.y - 2}
                width={pointed.mark.width + 2}
                height={pointed.mark.height + 4}
                rx={2}
              />
            )}
          </svg>
          {pointed && <Card at={'nth' in cursor ? middleOf(pointed) : cursor}>{lines}</Card>}
        </div>
      </div>
      <svg class="timeline-legend" height={legend.height}>
        {rendered(legend.drawing)}
      </svg>
      <div class="screen-reader-only" aria-live="polite" aria-atomic="true">
        {byKeys && lines}
      </div>
    </div>
  );
}

/** All days in one picture. It fills its parent, and scrolls only when the thinnest bars do not fit. */
export function TimelineView(props: TimelineViewProps): JSX.Element {
  const invalid = props.layouts.find(({ valid }) => !valid);
  return invalid ? (
    <p class="timeline-missing muted">{l10n.t('{0} has errors. Only a valid answer has a timeline.', invalid.name)}</p>
  ) : (
    <Charts {...props} />
  );
}
