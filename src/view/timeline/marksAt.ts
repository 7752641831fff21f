// What the pointer or the keys can reach in a timeline.
import { segmentOf, type Segment } from '../../core/plan/partitions';
import { clamp } from '../draw/geometry';
import type { Chart, PlacedBar, PlacedShortDay } from './arrange';

/** A bar may be one pixel thick, so the pointer need only be this near. */
const REACH = 6;

export type Mark = PlacedBar | PlacedShortDay;

/** A mark of the chart `side`, on one of its days. */
export interface Pointed {
  readonly mark: Mark;
  readonly side: number;
  readonly day: number;
}

/** What to show in the hall of the answer `side`: a partition, or a booking whose room is short. */
export interface TimelineTarget {
  readonly side: number;
  readonly day: number;
  readonly segment?: Segment;
  readonly booking?: number;
}

export const targetOf = ({ mark, side, day }: Pointed): TimelineTarget =>
  'bar' in mark ? { side, day, segment: segmentOf(mark.bar) } : { side, day, booking: mark.shortDay.bookings[0] };

/** From top to bottom. */
export const marksOn = (charts: readonly Chart[], day: number): Pointed[] =>
  charts.flatMap(({ shortDays, lanes }, side) =>
    [
      ...shortDays.filter(({ shortDay }) => shortDay.day === day),
      ...lanes.flatMap(({ bars }) => bars.filter(({ bar }) => bar.firstDay <= day && day <= bar.lastDay)),
    ].map((mark) => ({ mark, side, day })),
  );

/** The day under a pixel, where that is in a chart. */
export function dayAt(charts: readonly Chart[], x: number, y: number): { side: number; day: number } | undefined {
  const side = charts.findIndex(
    (chart) => chart.plot.x <= x && x < chart.plot.x + chart.plot.width && chart.y <= y && y < chart.y + chart.height,
  );
  if (side < 0) return undefined;
  const { plot, dayWidth, timeline } = charts[side];
  return { side, day: clamp(Math.floor((x - plot.x) / dayWidth), 0, timeline.dayCount - 1) };
}

export function markAt(charts: readonly Chart[], x: number, y: number): Pointed | undefined {
  const at = dayAt(charts, x, y);
  const distance = ({ mark }: Pointed): number => Math.abs(mark.y + mark.height / 2 - y) - mark.height / 2;
  return (at ? marksOn(charts, at.day) : [])
    .filter((pointed) => pointed.side === at!.side && distance(pointed) <= REACH)
    .sort((a, b) => distance(a) - distance(b))[0];
}
