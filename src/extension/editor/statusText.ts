import * as vscode from 'vscode';
import type { Report } from '../../core/report/types';
import { groupDigits } from '../../core/text/display';

const describeErrors = (count: number): string =>
  count === 1 ? vscode.l10n.t('1 error') : vscode.l10n.t('{0} errors', groupDigits(count));

const signed = (change: number): string => (change > 0 ? '+' : change < 0 ? '−' : '±') + groupDigits(Math.abs(change));

/** `saved` is the report of the file on disk, while the open text differs from it. */
export function statusText(report: Report, saved?: Report): string {
  const now = report.valid ? vscode.l10n.t('Score {0}', groupDigits(report.score)) : describeErrors(report.errorCount);
  if (!saved) return now;
  if (saved.valid !== report.valid) {
    return vscode.l10n.t(
      '{0} (was {1})',
      now,
      saved.valid ? groupDigits(saved.score) : describeErrors(saved.errorCount),
    );
  }
  return `${now} (${signed(report.valid ? report.score - saved.score : report.errorCount - saved.errorCount)})`;
}

export function statusTooltip(report: Report, inputName: string, saved?: Report): string {
  const costs = [groupDigits(report.shortfallCost), groupDigits(report.partitionCost)];
  const validDays = report.days.filter((day) => day.valid).length;
  return [
    report.valid
      ? vscode.l10n.t('Shortfall {0} + partitions {1} + 1. Lower is better.', ...costs)
      : vscode.l10n.t(
          'Valid days: {0} of {1}, with shortfall {2} and partitions {3}.',
          validDays,
          report.days.length,
          ...costs,
        ),
    ...(saved ? [vscode.l10n.t('In brackets: the change since the last save.')] : []),
    vscode.l10n.t('Input: {0}', inputName),
    vscode.l10n.t('Click to open the layout preview.'),
  ].join('\n');
}
