// An input in words: its header as a CodeLens, how full each day is as a hint, and a hover on each number.
import * as vscode from 'vscode';
import { describeSize } from '../../core/plan/describeSize';
import type { Problem } from '../../core/problem';
import type { Span } from '../../core/report/types';
import { groupDigits } from '../../core/text/display';
import type { InputAnalysis } from '../documents/analysis';
import { rangeOf } from '../ui/targets';

/** The end of a longer line is out of sight, so the hints then stand before the days. */
const SHORT_LINE = 40;

const bookedOn = ({ areas }: Problem, day: number): number => areas[day].reduce((sum, area) => sum + area, 0);

/** It is 0 or 100 only if that is exact, since the last free area decides how hard a day is. */
function percentOfHall(area: number, { hallSize }: Problem): string {
  const percent = (100 * area) / hallSize ** 2;
  const digits = [0, 1, 2, 3, 4, 5].find((each) => ![0, 100].includes(Number(percent.toFixed(each))));
  return percent.toFixed(digits ?? 0);
}

export function headerLenses({ uri, input: { problem, headerSpans } }: InputAnalysis): vscode.CodeLens[] {
  if (!problem) return [];
  const tooltip = vscode.l10n.t('Open the layout preview');
  const command = { title: describeSize(problem), tooltip, command: 'eventHall.showPreview', arguments: [uri] };
  return [new vscode.CodeLens(rangeOf(headerSpans[0]), command)];
}

export function fullnessHints(
  { input: { problem, areaSpans } }: InputAnalysis,
  range: vscode.Range,
): vscode.InlayHint[] {
  if (!problem) return [];
  const widest = areaSpans.reduce((most, spans) => Math.max(most, spans[spans.length - 1].endColumn), 0);
  return areaSpans.flatMap((spans, day) => {
    const { start, end } = rangeOf(spans[widest <= SHORT_LINE ? spans.length - 1 : 0]);
    if (start.line < range.start.line || start.line > range.end.line) return [];
    const number = String(day).padStart(String(problem.dayCount - 1).length);
    const label = vscode.l10n.t('day {0}: {1}% full', number, percentOfHall(bookedOn(problem, day), problem));
    return widest <= SHORT_LINE
      ? Object.assign(new vscode.InlayHint(end, ` ${label}`), { paddingLeft: true })
      : Object.assign(new vscode.InlayHint(start, `${label} `), { paddingRight: true });
  });
}

function explainHeader({ hallSize, dayCount, bookingCount }: Problem): string[] {
  return [
    vscode.l10n.t(
      '**W:** the hall is a square of {0} × {0}, so its area is {1}.',
      hallSize,
      groupDigits(hallSize ** 2),
    ),
    vscode.l10n.t('**D:** the number of days is {0}. Each line below is one day.', dayCount),
    vscode.l10n.t(
      '**N:** the number of bookings a day is {0}. Each number below is the area that one asks for.',
      bookingCount,
    ),
  ];
}

export function numberHover({ input }: InputAnalysis, position: vscode.Position): vscode.Hover | undefined {
  const { problem, headerSpans, areaSpans } = input;
  if (!problem) return undefined;
  const isHere = ({ line, column, endColumn }: Span): boolean =>
    line === position.line && column <= position.character && position.character <= endColumn;
  const hover = (span: Span, ...paragraphs: string[]): vscode.Hover =>
    new vscode.Hover(new vscode.MarkdownString(paragraphs.join('\n\n')), rangeOf(span));
  const inHeader = headerSpans.findIndex(isHere);
  if (inHeader >= 0) return hover(headerSpans[inHeader], explainHeader(problem)[inHeader]);

  const day = areaSpans.findIndex((spans) => spans.some(isHere));
  if (day < 0) return undefined;
  const booking = areaSpans[day].findIndex(isHere);
  const area = problem.areas[day][booking];
  return hover(
    areaSpans[day][booking],
    vscode.l10n.t('**Day {0}, booking {1}** asks for an area of {2}.', day, booking, groupDigits(area)),
    vscode.l10n.t(
      'That is {0}% of the hall. The whole day asks for {1} of its {2}.',
      percentOfHall(area, problem),
      groupDigits(bookedOn(problem, day)),
      groupDigits(problem.hallSize ** 2),
    ),
  );
}
