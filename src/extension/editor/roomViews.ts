// An output's rooms as inlay hints, hovers and links to their bookings.
import * as vscode from 'vscode';
import { SHORTFALL_RATE } from '../../core/plan/cost';
import { formatRoom } from '../../core/text/format';
import { roomArea, type Room } from '../../core/problem';
import type { RoomReport } from '../../core/report/types';
import { describeWithAmount } from '../../core/savings/wording';
import { groupDigits } from '../../core/text/display';
import type { OutputAnalysis } from '../documents/analysis';
import { savingsOfRoom } from '../savings/openSavings';
import { roomAt, roomsOnLines } from './ranges';
import { rangeOf } from '../ui/targets';

const sizeOf = (room: Room): string =>
  `${room.bottom - room.top}×${room.right - room.left} = ${groupDigits(roomArea(room))}`;

function describeFit({ room, wellFormed }: RoomReport, request: number): string {
  if (!room || !wellFormed) return vscode.l10n.t('needs {0}', groupDigits(request));
  const spare = roomArea(room) - request;
  return spare < 0 ? vscode.l10n.t('−{0} short', groupDigits(-spare)) : vscode.l10n.t('+{0} spare', groupDigits(spare));
}

/** The hints stand in one column, and are short enough for half a window with a minimap. The hover has the rest. */
export function roomHints({ problem, report }: OutputAnalysis, range: vscode.Range): vscode.InlayHint[] {
  const { hallSize, areas } = problem;
  const widest = formatRoom({ top: hallSize - 1, left: hallSize - 1, bottom: hallSize, right: hallSize }).length;
  return roomsOnLines(report, range.start.line, range.end.line).map(({ day, booking, written }) => {
    const padding = ' '.repeat(Math.max(0, widest - written.span.endColumn));
    const label = `${padding} #${booking} ${describeFit(written, areas[day][booking])}`;
    return Object.assign(new vscode.InlayHint(rangeOf(written.span).end, label), { paddingLeft: true });
  });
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
    ...(await import('./billHover')).explainPartitions(output, day, booking),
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
