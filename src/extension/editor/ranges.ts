import * as vscode from 'vscode';
import type { NextRoom, Report, RoomReport } from '../../core/report/types';
import { isEmptySpan, spanOver } from '../../core/text/span';
import { rangeOf } from '../ui/targets';

export interface PlacedRoom {
  readonly day: number;
  readonly booking: number;
  readonly written: RoomReport;
}

/** The days that have any text, each from its first room to its last. */
export function writtenDays(report: Report): { day: number; range: vscode.Range }[] {
  return report.days.flatMap(({ rooms }, day) => {
    const spans = rooms.map((room) => room.span).filter((span) => !isEmptySpan(span));
    return spans.length > 0 ? [{ day, range: rangeOf(spanOver(spans[0], spans[spans.length - 1])) }] : [];
  });
}

/** The rooms that have text on any of the lines. */
export function roomsOnLines(report: Report, firstLine: number, lastLine: number): PlacedRoom[] {
  const found: PlacedRoom[] = [];
  report.days.forEach(({ rooms }, day) =>
    rooms.forEach((written, booking) => {
      const { span } = written;
      if (span.endLine >= firstLine && span.line <= lastLine && !isEmptySpan(span))
        found.push({ day, booking, written });
    }),
  );
  return found;
}

/** Where the user types on: after a room that is begun, or else on the line below the last room, if there is one. */
export function typingPlace({ span }: NextRoom, document: vscode.TextDocument): vscode.Position {
  const isAfterRoom = isEmptySpan(span) && span.endColumn > 0;
  return document.lineAt(Math.min(span.endLine + Number(isAfterRoom), document.lineCount - 1)).range.end;
}

export const roomAt = (report: Report, position: vscode.Position): PlacedRoom | undefined =>
  roomsOnLines(report, position.line, position.line).find(({ written }) => rangeOf(written.span).contains(position));
