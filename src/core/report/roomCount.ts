import * as l10n from '@vscode/l10n';
import type { Problem } from '../problem';
import { groupDigits } from '../text/display';
import { FILE_START, spanOver, startOf } from '../text/span';
import { isInteger } from '../text/words';
import type { Entry } from './entries';
import type { Findings } from './findings';
import { locateGap } from './gap';

/** A missing room has an empty span and nothing else. */
export type Slot = Entry | Pick<Entry, 'span'>;

/** Gives each booking, day by day, its entry, and reports a wrong count once. It stops where the file ends. */
export function matchBookings(written: readonly Entry[], problem: Problem, findings: Findings): readonly Slot[] {
  const { dayCount, bookingCount } = problem;
  const wanted = dayCount * bookingCount;
  if (written.length === wanted) return written;
  const last = written.at(-1);
  const lastTokens = last?.source.tokens();
  const cutMidRoom = written.length < wanted && lastTokens && lastTokens.length < 4 && lastTokens.every(isInteger);
  const entries = cutMidRoom ? written.slice(0, -1) : written;

  const gap = locateGap(entries, problem);
  const place = (at: number): { day: number; booking: number } => ({
    day: Math.floor(at / bookingCount),
    booking: at % bookingCount,
  });
  const { day, booking } = place(gap);
  const counts = [groupDigits(entries.length), groupDigits(wanted)];

  if (entries.length > wanted) {
    const after = gap + entries.length - wanted;
    findings.add('too-many-rooms', spanOver(entries[gap].span, entries[after - 1].span), () =>
      gap === wanted
        ? l10n.t(
            'Too many rooms: {0} for {1} bookings. The output should end with day {2}, booking {3}. Remove the rest.',
            ...counts,
            dayCount - 1,
            bookingCount - 1,
          )
        : l10n.t(
            'Too many rooms: {0} for {1} bookings. The surplus seems to be here, before day {2}, booking {3}. Remove it.',
            ...counts,
            day,
            booking,
          ),
    );
    return [...entries.slice(0, gap), ...entries.slice(after)];
  }

  if (gap === entries.length) {
    findings.add('too-few-rooms', last?.span ?? FILE_START, () => ({
      day,
      booking,
      message: l10n.t(
        'Too few rooms: {0} for {1} bookings. The output ends before day {2}, booking {3}. Add the rest.',
        ...counts,
        day,
        booking,
      ),
    }));
    return entries;
  }
  const end = place(entries.length);
  findings.add('too-few-rooms', entries[gap].span, () => ({
    day,
    booking,
    message: l10n.t(
      'Too few rooms: {0} for {1} bookings, so the output ends before day {2}, booking {3}. The gap seems to be just before this room, at day {4}, booking {5}. Add what is missing.',
      ...counts,
      end.day,
      end.booking,
      day,
      booking,
    ),
  }));
  const missing = Array<Slot>(wanted - entries.length).fill({ span: startOf(entries[gap].span) });
  return [...entries.slice(0, gap), ...missing, ...entries.slice(gap)];
}
