// An output's days as CodeLenses, folds and outline entries.
import * as vscode from 'vscode';
import type { Report } from '../../core/report/types';
import { groupDigits } from '../../core/text/display';
import type { OutputAnalysis } from '../documents/analysis';
import type { Avoidable } from '../savings/openSavings';
import { writtenDays } from './ranges';

export const dayName = (day: number): string => vscode.l10n.t('Day {0}', day);

/** The day's total, and then what it is paid for. */
function describeCosts({ days, next }: Report, day: number): string {
  const { shortfallCost, partitionCost } = days[day];
  if (next?.day === day) return vscode.l10n.t('not finished');
  if (shortfallCost === undefined) return vscode.l10n.t('invalid');
  const shortfall = groupDigits(shortfallCost);
  if (partitionCost === undefined) {
    return vscode.l10n.t('shortfall {0} · partitions unknown until day {1} is valid', shortfall, day - 1);
  }
  const total = groupDigits(shortfallCost + partitionCost);
  if (shortfallCost > 0 && partitionCost > 0) {
    return vscode.l10n.t('cost {0} = shortfall {1} + partitions {2}', total, shortfall, groupDigits(partitionCost));
  }
  if (shortfallCost > 0) return vscode.l10n.t('cost {0} for shortfall', total);
  return partitionCost > 0 ? vscode.l10n.t('cost {0} for partitions', total) : vscode.l10n.t('cost {0}', total);
}

export const dayLenses = ({ uri, report }: OutputAnalysis, avoidable?: Avoidable): vscode.CodeLens[] =>
  writtenDays(report).map(({ day, range }) => {
    const amount = avoidable?.avoidableByDay[day] ?? 0;
    const parts = [
      dayName(day),
      describeCosts(report, day),
      ...(amount > 0 ? [vscode.l10n.t('Tidy saves {0}', groupDigits(amount))] : []),
    ];
    return new vscode.CodeLens(range.with({ end: range.start }), {
      title: parts.join(' · '),
      tooltip: vscode.l10n.t('Open this day in the layout preview'),
      command: 'eventHall.showPreview',
      arguments: [uri, { day }],
    });
  });

export const dayFolds = ({ report }: OutputAnalysis): vscode.FoldingRange[] =>
  writtenDays(report)
    .filter(({ range }) => !range.isSingleLine)
    .map(({ range }) => new vscode.FoldingRange(range.start.line, range.end.line, vscode.FoldingRangeKind.Region));

export const daySymbols = ({ report }: OutputAnalysis): vscode.DocumentSymbol[] =>
  writtenDays(report).map(
    ({ day, range }) =>
      new vscode.DocumentSymbol(
        dayName(day),
        describeCosts(report, day),
        vscode.SymbolKind.Array,
        range,
        range.with({ end: range.start }),
      ),
  );
