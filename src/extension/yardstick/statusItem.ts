import * as vscode from 'vscode';
import { describeDistance, type BestKnown } from '../../core/solving/bestKnown';
import { groupDigits } from '../../core/text/display';
import type { DocumentStore } from '../documents/documentStore';
import type { Viewer, Yardstick } from './yardstick';

const COMPARE_COMMAND = 'eventHall.compareWithBestKnown';

function describeBest(ownScore: number, { score, isRefined }: BestKnown): string {
  const shown = groupDigits(score);
  if (ownScore < score) return vscode.l10n.t('The next best answer to this input has score {0}.', shown);
  return isRefined
    ? vscode.l10n.t('The best known answer to this input has score {0}.', shown)
    : vscode.l10n.t('A quick search found an answer with score {0}. A better one may follow.', shown);
}

/** Says in the status bar, beside the active output's score, how far that is from the best known. */
export class DistanceItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    'eventHall.distance',
    vscode.StatusBarAlignment.Right,
    199.95,
  );
  private readonly viewer: Viewer;
  private readonly subscriptions: vscode.Disposable[];
  private refreshes = 0;

  constructor(
    private readonly documents: DocumentStore,
    yardstick: Yardstick,
  ) {
    const activeDocument = (): vscode.TextDocument | undefined => vscode.window.activeTextEditor?.document;
    const refresh = (): void => void this.refresh(activeDocument());
    this.viewer = yardstick.viewer(refresh);
    this.item.name = vscode.l10n.t('Event Hall Distance to the Best');
    // No arguments: the editor drops the old ones at each update, and a click just then would fail.
    this.item.command = COMPARE_COMMAND;
    this.subscriptions = [
      this.item,
      vscode.commands.registerCommand(COMPARE_COMMAND, () =>
        vscode.commands.executeCommand('eventHall.compare', activeDocument()?.uri, 'best'),
      ),
      vscode.window.onDidChangeActiveTextEditor(refresh),
      documents.onDidAnalyse(({ document }) => document === activeDocument() && refresh()),
    ];
    refresh();
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async refresh(document: vscode.TextDocument | undefined): Promise<void> {
    const refresh = ++this.refreshes;
    const output = document && (await this.documents.analyse(document.uri));
    if (refresh !== this.refreshes) return;
    if (output?.kind !== 'output') {
      this.viewer.lookAway();
      return this.item.hide();
    }
    // An output that is being typed is invalid now and then, which must not stop the search.
    const best = this.viewer.look(output);
    const text = typeof best === 'object' && output.report.valid && describeDistance(output.report.score, best);
    if (!text) return this.item.hide();
    this.item.text = text;
    this.item.tooltip = `${describeBest(output.report.score, best)} ${vscode.l10n.t('Click to compare the two.')}`;
    this.item.accessibilityInformation = { label: `Event Hall: ${text}`, role: 'button' };
    this.item.show();
  }
}
