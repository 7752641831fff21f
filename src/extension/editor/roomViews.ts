// An output's rooms as inlay hints, hovers and links to their bookings.
import * as vscode from 'vscode';
import { missingArea, SHORTFALL_RATE } from '../../core/plan/cost';
import { roomArea, type Problem, type Room } from '../../core/problem';
import { sharesOf, type Share } from '../../core/report/lineCosts';
import type { NextRoom, Report } from '../../core/report/types';
import { describeWithAmount } from '../../core/savings/wording';
import { groupDigits } from '../../core/text/display';
import { formatRoom } from '../../core/text/format';
import type { OutputAnalysis } from '../documents/analysis';
import { savingsOfRoom } from '../savings/openSavings';
import { roomAt, roomsOnLines, typingPlace, type PlacedRoom } from './ranges';
import { rangeOf } from '../ui/targets';

const sizeOf = (room: Room): string =>
  `${room.bottom - room.top}×${room.right - room.left} = ${groupDigits(roomArea(room))}`;

/** By day. Only the days in sight are billed, and each of them once for each text. */
const sharesByReport = new WeakMap<Report, (Share[][] | undefined)[]>();

function sharesOfRoom({ problem, report }: OutputAnalysis, { day, booking }: PlacedRoom): Share[] {
  const byDay = sharesByReport.get(report) ?? [];
  sharesByReport.set(report, byDay);
  return (byDay[day] ??= sharesOf(problem, report.days, day))?.[booking] ?? [];
}

/** Nothing for a line that costs nothing. A short room has its cost also on an invalid day. */
function describeCost(output: OutputAnalysis, placed: PlacedRoom): string | undefined {
  const { room, wellFormed } = placed.written;
  const request = output.problem.areas[placed.day][placed.booking];
  if (!room || !wellFormed) return vscode.l10n.t('wants {0}', groupDigits(request));
  const missing = missingArea(room, request);
  const partitions = sharesOfRoom(output, placed).filter(({ item }) => item.kind !== 'shortfall');
  const cost = partitions.reduce((sum, share) => sum + share.cost, SHORTFALL_RATE * missing);
  if (missing > 0) return vscode.l10n.t('cost {0} · {1} short', groupDigits(cost), groupDigits(missing));
  return cost > 0 ? vscode.l10n.t('cost {0}', groupDigits(cost)) : undefined;
}

const hintAt = (position: vscode.Position, label: string): vscode.InlayHint =>
  Object.assign(new vscode.InlayHint(position, label), { paddingLeft: true });

/** The spaces that bring a hint to the column after the widest room. */
function paddingAfter(end: vscode.Position, { hallSize }: Problem): string {
  const widest = formatRoom({ top: hallSize - 1, left: hallSize - 1, bottom: hallSize, right: hallSize }).length;
  return ' '.repeat(Math.max(0, widest - end.character) + 1);
}

function nextHint(
  { problem, report }: OutputAnalysis,
  next: NextRoom,
  document: vscode.TextDocument,
): vscode.InlayHint {
  const { day, booking } = next;
  const words = vscode.l10n.t(
    'day {0}, booking {1}, wants {2}',
    day,
    booking,
    groupDigits(problem.areas[day][booking]),
  );
  const place = typingPlace(next, document);
  const followsRoom = roomsOnLines(report, place.line, place.line).length > 0;
  if (followsRoom) return hintAt(place, vscode.l10n.t('next: {0}', words));
  return hintAt(place, place.character > 0 ? paddingAfter(place, problem) + words : words);
}

/** Each line has its booking and, if it has one, its cost. They stand in one column. The hover has the rest. */
export function roomHints(
  output: OutputAnalysis,
  range: vscode.Range,
  document: vscode.TextDocument,
): vscode.InlayHint[] {
  const { report, problem } = output;
  const hints = roomsOnLines(report, range.start.line, range.end.line).map((placed) => {
    const { end } = rangeOf(placed.written.span);
    return hintAt(
      end,
      `${paddingAfter(end, problem)}#${placed.booking} ${describeCost(output, placed) ?? ''}`.trimEnd(),
    );
  });
  const next = report.next && nextHint(output, report.next, document);
  return next && range.contains(next.position) ? [...hints, next] : hints;
}

export async function roomHover(
  output: OutputAnalysis,
  position: vscode.Position,
  document: vscode.TextDocument,
): Promise<vscode.Hover | undefined> {
  const { problem, report } = output;
  const found = roomAt(report, position);
  if (!found) return undefined;
  const { day, booking, written } = found;
  const request = problem.areas[day][booking];
  const [saving] = await savingsOfRoom(document, output, found);
  const paragraphs = [
    vscode.l10n.t('**Day {0}, booking {1}** asks for an area of {2}.', day, booking, groupDigits(request)),
    ...(written.room && written.wellFormed ? explainRoom(written.room, request) : []),
    ...(saving ? [vscode.l10n.t('**Quick fix:** {0}', describeWithAmount(saving, day))] : []),
    ...(await import('./billHover')).explainPartitions(sharesOfRoom(output, found)),
    vscode.l10n.t("A room is `i j i' j'`: its top-left and bottom-right corner, with `i` down and `j` across."),
  ];
  return new vscode.Hover(new vscode.MarkdownString(paragraphs.join('\n\n')), rangeOf(written.span));
}

function explainRoom(room: Room, request: number): string[] {
  const { top, left, bottom, right } = room;
  const spare = roomArea(room) - request;
  return [
    vscode.l10n.t('Its room runs from ({0}, {1}) to ({2}, {3}): {4}.', top, left, bottom, right, sizeOf(room)),
    spare >= 0
      ? vscode.l10n.t('No shortfall, with {0} to spare.', groupDigits(spare))
      : vscode.l10n.t(
          'It is {0} short, which costs {0} × {1} = {2}.',
          groupDigits(-spare),
          SHORTFALL_RATE,
          groupDigits(-spare * SHORTFALL_RATE),
        ),
  ];
}

export function bookingLinks(
  { inputUri, input, report }: OutputAnalysis,
  position: vscode.Position,
): vscode.LocationLink[] {
  const found = roomAt(report, position);
  if (!found) return [];
  const targetRange = rangeOf(input.areaSpans[found.day][found.booking]);
  return [{ originSelectionRange: rangeOf(found.written.span), targetUri: inputUri, targetRange }];
}
