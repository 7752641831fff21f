import * as vscode from 'vscode';
import { groupDigits } from '../../core/text/display';
import type { DocumentStore } from '../documents/documentStore';
import { isSame, isUntitled, exists, statFile } from '../documents/files';
import type { Previews } from '../preview/previews';
import { previewOnSolveSetting } from '../services/settings';
import { shortName } from '../ui/names';
import { notify } from '../ui/notify';
import type { Job } from './solveToFiles';

const OPEN_COMMAND = 'eventHall.openSolved';

interface Row extends Pick<Job, 'inputUri' | 'outputUri' | 'cutShortBy'> {
  /** Whether its turn came. */
  readonly wasTried: boolean;
  /** The score that the solve ended with. */
  readonly score?: number;
}

/** What a row says beside its name, and in its tooltip. */
interface State {
  readonly description: string;
  readonly tooltip?: string;
  readonly icon: 'check' | 'warning' | 'circle-slash';
}

function stateWithoutOutput({ wasTried, score }: Row): State {
  const icon = 'circle-slash';
  if (score === undefined) return { icon, description: wasTried ? vscode.l10n.t('failed') : vscode.l10n.t('skipped') };
  return { icon, description: vscode.l10n.t('not saved'), tooltip: vscode.l10n.t('Recover an Answer… has it.') };
}

/** The list in the Explorer in which a solve of several inputs ends. Each score is read from its file. */
export class ScoreList implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Row | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView('eventHall.scores', { treeDataProvider: this });
  private readonly subscriptions: vscode.Disposable[];
  private rows: Row[] = [];
  private watched: vscode.Disposable[] = [];

  constructor(
    private readonly documents: DocumentStore,
    private readonly previews: Previews,
  ) {
    this.subscriptions = [
      this.changed,
      this.view,
      vscode.commands.registerCommand(OPEN_COMMAND, (row: Row) => this.open(row)),
      documents.onDidChange((uri) => {
        for (const row of this.rows) if (row.outputUri && isSame(uri, row.outputUri)) this.changed.fire(row);
      }),
    ];
  }

  async show(jobs: readonly Job[]): Promise<void> {
    const rowOf = ({ inputUri, outputUri, cutShortBy, progress, answer }: Job): Row => ({
      inputUri,
      outputUri,
      cutShortBy,
      wasTried: progress !== undefined,
      score: answer?.score,
    });
    await this.setRows(jobs.map(rowOf));
    const written = this.rows.filter(({ outputUri }) => outputUri);
    const solved = written.filter(({ cutShortBy }) => cutShortBy !== 'cancel');
    this.view.message = vscode.l10n.t('{0} of {1} inputs solved. Lower is better.', solved.length, jobs.length);
    await this.open(written[0]);
    await this.view.reveal(written[0]);
  }

  close(): Promise<void> {
    return this.setRows([]);
  }

  getChildren = (parent?: Row): Row[] => (parent ? [] : this.rows);
  getParent = (): undefined => undefined;

  async getTreeItem(row: Row): Promise<vscode.TreeItem> {
    const { icon, ...words } = row.outputUri ? await this.stateOf(row, row.outputUri) : stateWithoutOutput(row);
    return {
      ...words,
      label: shortName(row.inputUri),
      iconPath: new vscode.ThemeIcon(icon),
      command: { command: OPEN_COMMAND, title: vscode.l10n.t('Open'), arguments: [row] },
    };
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions, ...this.watched).dispose();
  }

  private async stateOf({ inputUri, cutShortBy, score }: Row, outputUri: vscode.Uri): Promise<State> {
    // The editor may still hold the text of a deleted file.
    if (!isUntitled(outputUri) && 'missing' in (await statFile(outputUri))) {
      return { icon: 'circle-slash', description: vscode.l10n.t('answer deleted') };
    }
    const output = await this.documents.analyse(outputUri);
    const tooltip = vscode.l10n.t('The answer is in {0}.', shortName(outputUri));
    if (output.kind !== 'output' || !isSame(output.inputUri, inputUri) || !output.report.valid) {
      const reason = 'reason' in output ? output.reason : tooltip;
      return { icon: 'warning', description: vscode.l10n.t('no valid answer now'), tooltip: reason };
    }
    const shown = groupDigits(output.report.score);
    // Another answer may have taken the place of the one that was cut short.
    if (!cutShortBy || output.report.score !== score) {
      return { icon: 'check', description: vscode.l10n.t('Score {0}', shown), tooltip };
    }
    const description =
      cutShortBy === 'cancel' ? vscode.l10n.t('stopped early at {0}', shown) : vscode.l10n.t('may be weak: {0}', shown);
    return { icon: 'warning', description, tooltip };
  }

  private async setRows(rows: Row[]): Promise<void> {
    vscode.Disposable.from(...this.watched).dispose();
    this.watched = rows.flatMap(({ outputUri }) => (outputUri ? this.documents.watch(outputUri) : []));
    this.rows = rows;
    this.changed.fire(undefined);
    await vscode.commands.executeCommand('setContext', 'eventHall.hasScores', rows.length > 0);
  }

  private async open({ inputUri, outputUri }: Row): Promise<void> {
    const uri = outputUri ?? inputUri;
    if (!(await exists(uri))) return notify('error', vscode.l10n.t('{0} has been deleted.', shortName(uri)));
    if (this.previews.visible()) await this.previews.showText(uri);
    else await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preserveFocus: true });
    if (previewOnSolveSetting(inputUri)) await this.previews.show(uri, { preserveFocus: true });
  }
}
