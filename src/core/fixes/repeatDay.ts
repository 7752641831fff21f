import * as l10n from '@vscode/l10n';
import { roomsOf } from '../report/dayCosts';
import { findOverlaps } from '../report/geometry';
import type { Finding } from '../report/types';
import { formatRoom } from '../text/format';
import { endOf } from '../text/span';
import type { Fix, FixSource } from './types';

/** Gives every missing day the layout of the last one, which moves no partition. A day that is begun is completed first. */
export function repeatDayBefore({ day, booking }: Finding, source: FixSource): Fix[] {
  const { problem, report } = source.output!;
  const { next } = report;
  if (!next || next.day !== day || next.booking !== booking || !report.days[day - 1]?.valid) return [];
  const begun = report.days[day];
  const layout = [...roomsOf(begun), ...roomsOf(report.days[day - 1]).slice(booking)];
  if (!begun.rooms.every((room) => room.wellFormed) || findOverlaps(layout).counts.some(Boolean)) return [];

  const rooms = [layout.slice(booking), ...Array<typeof layout>(problem.dayCount - day - 1).fill(layout)].flat();
  // From the last whole room on, so that a room that was cut short is replaced.
  const last = (begun.rooms.at(-1) ?? report.days[day - 1].rooms.at(-1)!).span;
  const span = { ...endOf(next.span), line: last.endLine, column: last.endColumn };
  const text = rooms.map((room) => `\n${formatRoom(room)}`).join('');
  return [{ title: l10n.t('Repeat the day before'), edits: [{ span, text }] }];
}
