import * as l10n from '@vscode/l10n';
import { missingArea, SHORTFALL_RATE } from '../plan/cost';
import { roomArea, type Problem, type Room } from '../problem';
import { groupDigits } from '../text/display';
import type { Findings } from './findings';
import { findOverlaps, sharedArea } from './geometry';
import { checkEntry, type Place } from './roomChecks';
import type { Slot } from './roomCount';
import { worded } from './sentences';
import type { DayReport, RoomReport, Span } from './types';

/** Checks one day's rooms. `separated` holds the lines whose separators are reported already. */
export function checkDay(
  slots: readonly Slot[],
  day: number,
  { hallSize, areas }: Problem,
  separated: ReadonlySet<number>,
  findings: Findings,
): DayReport {
  const errorsBefore = findings.errorCount;
  let valid = slots.length === areas[day].length;
  const placed = slots.map((slot) => ('source' in slot && slot.wellFormed ? slot.room : undefined));
  const { counts, firsts } = findOverlaps(placed);

  const rooms = slots.map((slot, booking): RoomReport => {
    const { span } = slot;
    const hasSeparator = separated.has(span.line) || separated.has(span.endLine);
    const room = placed[booking];
    if (hasSeparator || !room) valid = false;
    if (!('source' in slot)) return { span, wellFormed: false };
    // A separator may be what spoils the count, as in 1,000.
    if (!hasSeparator || slot.room || slot.source.tokens().length === 4)
      checkEntry(slot, { day, booking }, hallSize, findings);

    const overlaps = counts[booking] > 0 ? firsts[booking] : undefined;
    const other = overlaps === undefined ? undefined : placed[overlaps];
    if (room && other) {
      const more = counts[booking] - 1;
      findings.add('overlap', span, () => ({
        day,
        booking,
        ...worded(
          more ? 'overlaps' : 'overlap',
          day,
          booking,
          groupDigits(sharedArea(room, other)),
          firsts[booking],
          more,
        ),
        related: { span: slots[firsts[booking]].span, message: l10n.t('The room of booking {0}', firsts[booking]) },
      }));
    }
    const missing = room ? missingArea(room, areas[day][booking]) : 0;
    if (room && missing > 0) addShortfall(room, missing, span, { day, booking }, findings);
    return overlaps === undefined ? slot : { ...slot, overlaps };
  });
  return { valid: valid && findings.errorCount === errorsBefore, rooms };
}

function addShortfall(room: Room, missing: number, span: Span, { day, booking }: Place, findings: Findings): void {
  findings.add('shortfall', span, () => ({
    day,
    booking,
    message: l10n.t(
      'The room is {0} short of the {1} that day {2}, booking {3} asks for, which costs {4}. Enlarge it.',
      groupDigits(missing),
      groupDigits(roomArea(room) + missing),
      day,
      booking,
      groupDigits(SHORTFALL_RATE * missing),
    ),
  }));
}
