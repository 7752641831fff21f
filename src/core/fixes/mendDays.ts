// The fix that every invalid day has: its rooms are mended, and its lines are left with nothing else on them.
import { formatRoom } from '../text/format';
import type { Room } from '../problem';
import { validDaysOf } from '../report/dayCosts';
import type { RoomReport, Span } from '../report/types';
import { plainDigits } from '../text/characters';
import { byPosition, endOf, isEmptySpan, spanOver } from '../text/span';
import { rewriteRoom } from './editText';
import { mendRooms } from './mendRooms';
import { removal } from './textFixes';
import type { CheckedOutput, Edit, FixSource } from './types';

type Source = FixSource & { readonly output: CheckedOutput };

const FOUR_NUMBERS = /^[+-]?\d+(\s+[+-]?\d+){3}$/;

const isWritten = (room: RoomReport | undefined): room is RoomReport => !!room && !isEmptySpan(room.span);

function textOf({ line, column, endLine, endColumn }: Span, source: FixSource): string {
  const lines = Array.from({ length: endLine - line + 1 }, (_, at) => source.lineAt(line + at));
  lines.push(lines.pop()!.slice(0, endColumn));
  return lines.join('\n').slice(column);
}

/** The invalid days. There are none to mend in a file without any room, or in a hall too small for its bookings. */
export function daysToMend({ problem, report }: CheckedOutput): number[] {
  if (report.days[0].rooms.length === 0 || problem.bookingCount > problem.hallSize ** 2) return [];
  return [...report.days.keys()].filter((day) => !report.days[day].valid);
}

/**
 * The days that are mended with one: the invalid days that share a line with it. While rooms are missing it is not
 * certain which lines a day has, so then those are all invalid days.
 */
export function daysMendedWith(day: number, output: CheckedOutput): number[] {
  const invalid = daysToMend(output);
  if (!invalid.includes(day)) return [];
  const { days } = output.report;
  if (days.some(({ rooms }) => rooms.filter(isWritten).length < output.problem.bookingCount)) return invalid;
  const sharesLine = (later: number): boolean =>
    days[later] && days[later - 1]?.rooms.at(-1)!.span.endLine === days[later].rooms[0].span.line;
  let [first, last] = [day, day];
  while (sharesLine(first)) first--;
  while (sharesLine(last + 1)) last++;
  return invalid.filter((other) => first <= other && other <= last);
}

/** The edits that make some days valid. `days` ascend, and come from one of the two functions above. */
export function mendDays(days: readonly number[], source: Source): Edit[] {
  const { problem, report } = source.output;
  const plan = [...validDaysOf(report)];
  const edits: Edit[] = [];
  const lacking: Room[] = [];
  for (const day of days) {
    const { rooms } = report.days[day];
    const requests = problem.areas[day];
    const written = requests.map((_, booking) => (isWritten(rooms[booking]) ? numbersIn(rooms[booking], source) : []));
    const neighbour = plan[day - 1] ?? plan[day + 1];
    plan[day] = mendRooms({ hallSize: problem.hallSize, requests, written, neighbour });
    plan[day].forEach((room, booking) => {
      if (booking < rooms.length) edits.push(...write(room, rooms[booking], source));
      else lacking.push(room);
    });
  }
  return joinTouching([
    ...edits,
    ...removeFalseRooms(days, source),
    ...clearBesideRooms(days, source),
    ...append(lacking, source),
  ]);
}

function numbersIn({ room, span }: RoomReport, source: FixSource): number[] {
  if (room) return [room.top, room.left, room.bottom, room.right];
  const numbers = plainDigits(textOf(span, source)).match(/-?\d+(\.\d+)?(e\d+)?/g) ?? [];
  return numbers.map((number) => Math.round(Number(number)));
}

function write(room: Room, written: RoomReport, source: FixSource): Edit[] {
  const { span } = written;
  if (isEmptySpan(span)) return [{ span, text: `${formatRoom(room)}\n` }];
  const isPlain = written.room && FOUR_NUMBERS.test(textOf(span, source));
  return isPlain ? rewriteRoom(written, room) : [{ span, text: formatRoom(room) }];
}

/** Removes labels, comments and brackets from the lines of some days. */
function clearBesideRooms(days: readonly number[], source: Source): Edit[] {
  const mended = new Set(days);
  const rooms = source.output.report.days.flatMap(({ rooms }, day) =>
    rooms.filter(isWritten).map(({ span }) => ({ span, isMended: mended.has(day) })),
  );
  const edits: Edit[] = [];
  const clear = (line: number, column: number, endColumn: number, text: string): void => {
    const span = { line, column, endLine: line, endColumn };
    if (textOf(span, source).trim()) edits.push({ span, text });
  };
  rooms.forEach(({ span, isMended }, at) => {
    const next = rooms[at + 1];
    if (isMended && rooms[at - 1]?.span.endLine !== span.line) clear(span.line, 0, span.column, '');
    if (next?.span.line !== span.endLine) {
      if (isMended) clear(span.endLine, span.endColumn, source.lineAt(span.endLine).length, '');
    } else if (isMended || next.isMended) clear(span.endLine, span.endColumn, next.span.column, ' ');
  });
  return edits;
}

/** Surplus rooms, and stray lines within the days, might otherwise be read in place of the mended rooms. */
function removeFalseRooms(days: readonly number[], source: Source): Edit[] {
  const { report } = source.output;
  const isAmong = ({ line, endLine }: Span, rooms: readonly RoomReport[]): boolean =>
    rooms.length > 0 && rooms[0].span.line <= endLine + 1 && line - 1 <= rooms[rooms.length - 1].span.endLine;
  return report.findings
    .filter(
      ({ code, span }) =>
        code === 'too-many-rooms' ||
        (code === 'stray-line' && days.some((day) => isAmong(span, report.days[day].rooms))),
    )
    .map(({ span }) => removal(span, source))
    .map(({ span }) => ({ span, text: span.column > 0 ? ' ' : '' }));
}

/** Writes the rooms that the file lacks at its end, over a last room that was cut short. */
function append(rooms: readonly Room[], source: Source): Edit[] {
  if (rooms.length === 0) return [];
  const { days, findings } = source.output.report;
  const line = days.flatMap((day) => day.rooms).at(-1)!.span.endLine;
  const cut = findings.filter(({ code }) => code === 'too-few-rooms').at(-1)?.span;
  const endLine = Math.max(line, cut?.endLine ?? line);
  const span = { line, column: source.lineAt(line).length, endLine, endColumn: source.lineAt(endLine).length };
  return [{ span, text: rooms.map((room) => `\n${formatRoom(room)}`).join('') }];
}

/** An editor refuses edits that overlap, as two removals may, and promises no order for those that start together. */
function joinTouching(edits: Edit[]): Edit[] {
  const joined: Edit[] = [];
  for (const edit of edits.sort((a, b) => byPosition(a.span, b.span))) {
    const last = joined.at(-1);
    if (!last || byPosition(endOf(last.span), edit.span) < 0) joined.push(edit);
    else {
      const end = byPosition(endOf(last.span), endOf(edit.span)) > 0 ? last.span : edit.span;
      joined[joined.length - 1] = { span: spanOver(last.span, end), text: last.text + edit.text };
    }
  }
  return joined;
}
