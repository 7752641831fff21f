import * as vscode from 'vscode';
import type { Span } from '../../core/report/types';
import type { HallSelection } from '../../view/preview/messages';
import { isSame, visibleEditorOf } from '../documents/files';
import type { LoadedPair } from './pair';
import { placeAt } from './places';

/** The day and booking under an editor's cursor, if the editor holds one of the pair. */
export function placeOfCursor(pair: LoadedPair, { document, selection }: vscode.TextEditor): HallSelection | undefined {
  if (isSame(document.uri, pair.inputUri)) return placeAt(pair.input.areaSpans, selection.active);
  if (!pair.output || !isSame(document.uri, pair.output.uri)) return undefined;
  const { days, next } = pair.output.report;
  const spans = days.map(({ rooms }) => rooms.map(({ span }) => span));
  const isAtEnd = next && selection.active.line >= next.span.line;
  return placeAt(spans, selection.active) ?? (isAtEnd ? { day: next.day, booking: next.booking } : undefined);
}

/** Where a booking's room is written or, with no output, its request. */
export function spanOfBooking({ input, output }: LoadedPair, day: number, booking: number): Span | undefined {
  return output ? output.report.days[day]?.rooms[booking]?.span : input.areaSpans[day]?.[booking];
}

/** The day that the user has scrolled the output's text to. Nothing while it is at its start, or still shows `day`. */
export function dayInText({ output }: LoadedPair, day?: number): number | undefined {
  const editor = output && visibleEditorOf(output.uri);
  if (!editor?.visibleRanges.length) return undefined;
  const [top, bottom] = [editor.visibleRanges[0].start.line, editor.visibleRanges.at(-1)!.end.line];
  const days = output!.report.days.map(({ rooms }) => rooms.map(({ span }) => span));
  const isSeen = ({ line }: Span): boolean => top <= line && line <= bottom;
  if (day !== undefined && (days[day]?.some(isSeen) || !days[day]?.length)) return undefined;
  const cursor = editor.selection.active;
  if (day === undefined && cursor.line > 0 && top <= cursor.line && cursor.line <= bottom)
    return placeAt(days, cursor)?.day;
  if (day === undefined && top === 0) return undefined;
  const starting = days.findIndex(([first]) => first && top <= first.line && first.line <= (top + bottom) / 2);
  return starting >= 0 ? starting : placeAt(days, { line: top, character: 0 })?.day;
}

/** Scrolls the visible texts of the pair to a day. Their cursors stay where they are. */
export function scrollToDay({ inputUri, input, output }: LoadedPair, day: number): void {
  const { AtTop, InCenterIfOutsideViewport } = vscode.TextEditorRevealType;
  for (const editor of vscode.window.visibleTextEditors) {
    const isOutput = output && isSame(editor.document.uri, output.uri);
    if (!isOutput && !isSame(editor.document.uri, inputUri)) continue;
    const span = isOutput ? output.report.days[day]?.rooms[0]?.span : input.areaSpans[day]?.[0];
    if (!span) continue;
    // From the line above, or the day's CodeLens would be just out of sight.
    const range = new vscode.Range(Math.max(0, span.line - 1), 0, span.line, 0);
    editor.revealRange(range, isOutput ? AtTop : InCenterIfOutsideViewport);
  }
}
