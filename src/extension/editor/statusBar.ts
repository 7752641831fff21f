import * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import { reportOutput } from '../../core/report/output';
import type { Report } from '../../core/report/types';
import { groupDigits, visible } from '../../core/text/display';
import { formatChange } from '../../view/common/numbers';
import { errorsCaption } from '../../view/draw/captions';
import { isUnfinished } from '../../view/draw/layout';
import type { OutputAnalysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { readFile } from '../documents/files';
import { describePairing } from '../documents/reasons';
import { avoidableIn } from '../savings/openSavings';
import { plainText } from '../ui/plainText';

/** Shows the active output's score and what Tidy would save, or its errors, or offers to pair it. */
export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('eventHall.score', vscode.StatusBarAlignment.Right, 200);
  private readonly tidyItem = vscode.window.createStatusBarItem(
    'eventHall.avoidable',
    vscode.StatusBarAlignment.Right,
    199.9,
  );
  private readonly listener = vscode.window.onDidChangeActiveTextEditor(() => this.refresh());
  private saved?: { readonly problem: Problem; readonly text: string; readonly report: Report };
  private refreshes = 0;

  constructor(private readonly documents: DocumentStore) {
    this.item.name = vscode.l10n.t('Event Hall Score');
    this.tidyItem.name = vscode.l10n.t('Event Hall Tidy');
    this.tidyItem.tooltip = vscode.l10n.t(
      'Small changes would lower the score by this much. Click to tidy this output.',
    );
    this.tidyItem.command = 'eventHall.tidy';
  }

  async refresh(): Promise<void> {
    const refresh = ++this.refreshes;
    const document = vscode.window.activeTextEditor?.document;
    const analysis = document && (await this.documents.analyse(document.uri));
    const saved = analysis?.kind === 'output' && document?.isDirty ? await this.savedReport(analysis) : undefined;
    if (refresh !== this.refreshes) return;

    const onFound = (): void => void (refresh === this.refreshes && this.refresh());
    this.showSaving(analysis?.kind === 'output' ? avoidableIn(document!, analysis, onFound)?.total : undefined);
    if (analysis?.kind === 'output') {
      const { report } = analysis;
      const progress = describeUnfinished(analysis);
      const icon = report.valid || progress ? 'layout' : 'error';
      const tooltip = statusTooltip(analysis, progress ? undefined : saved);
      this.show(icon, progress ?? statusText(report, saved), tooltip, 'eventHall.showPreview');
    } else if (analysis?.kind === 'unpaired') {
      this.show('link', vscode.l10n.t('Select Input File…'), analysis.reason, 'eventHall.selectInput');
    } else this.item.hide();
  }

  dispose(): void {
    this.item.dispose();
    this.tidyItem.dispose();
    this.listener.dispose();
  }

  private showSaving(amount: number | undefined): void {
    if (!amount) return this.tidyItem.hide();
    const text = vscode.l10n.t('Tidy saves {0}', groupDigits(amount));
    this.tidyItem.text = `$(wand) ${text}`;
    this.tidyItem.accessibilityInformation = { label: `Event Hall: ${text}`, role: 'button' };
    this.tidyItem.show();
  }

  private show(
    icon: 'layout' | 'error' | 'link',
    text: string,
    tooltip: string | vscode.MarkdownString,
    command: string,
  ): void {
    this.item.text = `$(${icon}) ${text}`;
    this.item.tooltip = typeof tooltip === 'string' ? plainText(tooltip) : tooltip;
    // No arguments: the editor drops the old ones at each update, and a click just then would fail.
    this.item.command = command;
    this.item.accessibilityInformation = { label: `Event Hall: ${text}`, role: 'button' };
    this.item.backgroundColor = icon === 'error' ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;
    this.item.show();
  }

  /** Scored against the input as it is now, so that the change shown is the output's own. */
  private async savedReport({ uri, problem }: OutputAnalysis): Promise<Report | undefined> {
    const file = await readFile(uri);
    if ('cause' in file) return undefined;
    const { text } = file;
    if (this.saved?.text !== text || this.saved.problem !== problem) {
      this.saved = { problem, text, report: reportOutput(problem, text) };
    }
    return this.saved.report;
  }
}

const escapeMarkdown = (text: string): string => visible(text).replace(/[!-/:-@[-`{-~]/g, '\\$&');

/** An output that is being typed has done nothing wrong yet. */
function describeUnfinished({ problem: { dayCount, bookingCount }, report }: OutputAnalysis): string | undefined {
  if (!report.next || !isUnfinished(report)) return undefined;
  const written = report.next.day * bookingCount + report.next.booking;
  return vscode.l10n.t('{0} of {1} rooms', groupDigits(written), groupDigits(dayCount * bookingCount));
}

/** `saved` is the report of the file on disk, while the open text differs from it. */
function statusText(report: Report, saved?: Report): string {
  const now = report.valid ? vscode.l10n.t('Score {0}', groupDigits(report.score)) : errorsCaption(report.errorCount);
  if (!saved) return now;
  if (saved.valid !== report.valid) {
    return vscode.l10n.t(
      '{0} (was {1})',
      now,
      saved.valid ? groupDigits(saved.score) : errorsCaption(saved.errorCount),
    );
  }
  return `${now} (${formatChange(report.valid ? report.score - saved.score : report.errorCount - saved.errorCount)})`;
}

function statusTooltip(output: OutputAnalysis, saved?: Report): vscode.MarkdownString {
  const { report } = output;
  const costs = [groupDigits(report.shortfallCost), groupDigits(report.partitionCost)];
  const validDays = report.days.filter((day) => day.valid).length;
  const lines = [
    report.valid
      ? vscode.l10n.t('Shortfall {0} + partitions {1} + 1. Lower is better.', ...costs)
      : vscode.l10n.t(
          'Valid days: {0} of {1}, with shortfall {2} and partitions {3}.',
          validDays,
          report.days.length,
          ...costs,
        ),
    ...(saved ? [vscode.l10n.t('In brackets: the change since the last save.')] : []),
    describePairing(output),
  ];
  // The link names no file: the status bar is always about the active one.
  const tooltip = new vscode.MarkdownString(lines.map(escapeMarkdown).join('  \n'));
  tooltip.appendMarkdown(` · [${vscode.l10n.t('Change…')}](command:eventHall.selectInput)  \n`);
  tooltip.appendMarkdown(vscode.l10n.t('Click to open the layout preview.'));
  tooltip.isTrusted = { enabledCommands: ['eventHall.selectInput'] };
  return tooltip;
}
