import type { Problem } from '../problem';
import { groupDigits } from '../text/display';
import { endOf, FILE_START, spanOver, startOf } from '../text/span';
import { isInteger } from '../text/words';
import { align } from './align';
import type { Entry } from './entries';
import type { Findings } from './findings';
import type { Place } from './roomChecks';
import { worded } from './sentences';
import type { NextRoom } from './types';

/** A missing room has an empty span and nothing else. */
export type Slot = Entry | Pick<Entry, 'span'>;

interface Matched {
  readonly slots: readonly Slot[];
  readonly next?: NextRoom;
}

const placeOf = (index: number, { bookingCount }: Problem): Place => ({
  day: Math.floor(index / bookingCount),
  booking: index % bookingCount,
});

/** Gives each booking, day by day, its entry, and reports where there are too few or too many. It stops at the file's end. */
export function matchBookings(written: readonly Entry[], problem: Problem, findings: Findings): Matched {
  const wanted = problem.dayCount * problem.bookingCount;
  if (written.length === wanted) return { slots: written };
  return written.length > wanted
    ? { slots: dropSurplus(written, problem, findings) }
    : markMissing(written, problem, findings);
}

function dropSurplus(entries: readonly Entry[], problem: Problem, findings: Findings): Slot[] {
  const kept = align(entries, problem).filter((entry) => entry !== undefined);
  const counts = [groupDigits(entries.length), groupDigits(kept.length)];
  for (let slot = 0, at = 0; at < entries.length; slot++, at++) {
    const first = at;
    while (at < entries.length && entries[at] !== kept[slot]) at++;
    if (at === first) continue;
    const { day, booking } = placeOf(Math.min(slot, kept.length - 1), problem);
    findings.add('too-many-rooms', spanOver(entries[first].span, entries[at - 1].span), () =>
      slot === kept.length
        ? worded('surplus-at-end', ...counts, day, booking)
        : worded('surplus-within', ...counts, day, booking),
    );
  }
  return kept;
}

function markMissing(written: readonly Entry[], problem: Problem, findings: Findings): Matched {
  const last = written.at(-1);
  const lastTokens = last?.source.tokens();
  const cutRoom = lastTokens && lastTokens.length < 4 && lastTokens.every(isInteger) ? last : undefined;
  const entries = cutRoom ? written.slice(0, -1) : written;
  const aligned = align(entries, problem);
  const counts = [groupDigits(entries.length), groupDigits(aligned.length)];
  const end = placeOf(entries.length, problem);

  const slots: Slot[] = [];
  for (let at = 0; at < aligned.length; at++) {
    const gap = at;
    while (at < aligned.length && !aligned[at]) at++;
    const after = aligned[at];
    if (at > gap) {
      const { day, booking } = placeOf(gap, problem);
      // A whole last room is not at fault, so it is not underlined.
      const span = after?.span ?? cutRoom?.span ?? endOf(last?.span ?? FILE_START);
      findings.add('too-few-rooms', span, () => ({
        day,
        booking,
        ...(after
          ? worded('gap-within', ...counts, end.day, end.booking, day, booking)
          : worded('gap-at-end', ...counts, day, booking)),
      }));
      if (!after) return { slots, next: { day, booking, span } };
      while (slots.length < at) slots.push({ span: startOf(after.span) });
    }
    slots.push(after!);
  }
  return { slots };
}
