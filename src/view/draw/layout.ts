import type { Room } from '../../core/problem';
import type { DayReport, Finding, Report, RoomReport } from '../../core/report/types';

type RoomLayout = Pick<RoomReport, 'room' | 'wellFormed' | 'overlaps'>;

export interface DayLayout extends Omit<DayReport, 'rooms'> {
  readonly rooms: readonly RoomLayout[];
}

export interface ListedFinding extends Pick<Finding, 'severity' | 'message' | 'day' | 'booking'> {
  readonly line: number;
}

/** A report without its text positions, which are most of its weight, under the name that it is shown by. */
export interface Layout extends Pick<Report, 'valid' | 'score' | 'shortfallCost' | 'partitionCost' | 'errorCount'> {
  readonly name: string;
  readonly days: readonly DayLayout[];
  /** Errors, and whatever concerns the whole file. Short rooms show in the drawing and the table. */
  readonly findings: readonly ListedFinding[];
  /** The booking whose room comes next, in an output that ends early. */
  readonly next?: { readonly day: number; readonly booking: number };
}

export function layoutOf(name: string, report: Report): Layout {
  const { valid, score, shortfallCost, partitionCost, errorCount } = report;
  const days = report.days.map((day) => ({
    ...day,
    rooms: day.rooms.map(({ room, wellFormed, overlaps }) => ({ room, wellFormed, overlaps })),
  }));
  const findings = report.findings
    .filter(({ severity, booking }) => severity === 'error' || booking === undefined)
    .map(({ severity, message, span, day, booking }) => ({ severity, message, line: span.line, day, booking }));
  const next = report.next && { day: report.next.day, booking: report.next.booking };
  return { name, valid, score, shortfallCost, partitionCost, days, findings, errorCount, next };
}

/** Nothing is wrong with it but that it ends early, as while it is being typed. */
export const isUnfinished = ({ next, errorCount }: Pick<Layout, 'next' | 'errorCount'>): boolean =>
  next !== undefined && errorCount === 1;

/** Absent when this day or the one before is invalid. */
export function dayCost({ shortfallCost, partitionCost }: DayLayout): number | undefined {
  return shortfallCost === undefined || partitionCost === undefined ? undefined : shortfallCost + partitionCost;
}

/** How much more a day costs in `layout` than in `other`. */
export function dayDifference(layout: Layout, other: Layout, day: number): number | undefined {
  const [cost, otherCost] = [dayCost(layout.days[day]), dayCost(other.days[day])];
  return cost === undefined || otherCost === undefined ? undefined : cost - otherCost;
}

/** The first of equals. A day counts with as much of its cost as is known. */
function mostCostlyDay({ days }: Layout): number {
  const costs = days.map(({ shortfallCost = 0, partitionCost = 0 }) => shortfallCost + partitionCost);
  return costs.indexOf(Math.max(...costs));
}

/** The first invalid day, else the one that loses most to `other`, else the most costly. */
export function openingDay(layout: Layout, other?: Layout): number {
  const firstInvalid = layout.days.findIndex(({ valid }) => !valid);
  if (firstInvalid >= 0) return firstInvalid;
  const losses = layout.days.map((_, day) => (other && dayDifference(layout, other, day)) ?? 0);
  const worst = Math.max(...losses);
  return worst > 0 ? losses.indexOf(worst) : mostCostlyDay(layout);
}

export const wellFormedRooms = ({ rooms }: DayLayout): Room[] =>
  rooms.flatMap(({ room, wellFormed }) => (room && wellFormed ? [room] : []));
