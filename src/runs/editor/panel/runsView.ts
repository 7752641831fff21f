import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import type { RunEvent } from '../../events';
import { Store } from '../../records/store';
import { computeReference, type ReferenceWork } from '../../reference/reference';
import type { SavedPanel, Selection } from '../../page/messages';
import type { Services } from '../../../extension/services';
import { notify } from '../../../extension/ui/notify';
import { plainText } from '../../../extension/ui/plainText';
import { VIEW_TYPES } from '../../../extension/ui/viewTypes';
import { withCount } from '../../../extension/ui/withCount';
import type { RunCases } from '../cases';
import { foldersOnDisk } from '../inputFolders';
import { workspaceOf } from '../workspace';
import { RunsPanel } from './runsPanel';
import { provideSourceCopies } from './sourceDiff';

const isRunsTab = ({ input }: vscode.Tab): boolean =>
  input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPES.runs);

/** Opens and restores the window's one Runs panel, and holds what goes on while that is closed. */
export class RunsView {
  private panel?: RunsPanel;
  private readonly referencesUnderWay = new Map<ReferenceWork, string>();

  constructor(
    readonly services: Services,
    readonly cases: RunCases,
  ) {
    services.context.subscriptions.push(provideSourceCopies());
  }

  /** The command: for the folder that was clicked, or the only one with runs, or the one that the user picks. */
  async showRuns(uri?: vscode.Uri): Promise<void> {
    const hasRuns = ({ fsPath }: vscode.Uri): boolean => existsSync(new Store(fsPath).root);
    if (uri?.scheme === 'file') return this.show(hasRuns(uri) ? uri.fsPath : workspaceOf(uri));
    const folders = foldersOnDisk().map(({ name, uri }) => ({ label: plainText(name), uri }));
    if (!folders.length)
      return notify('info', vscode.l10n.t('Runs are kept in the workspace. Open a folder on disk to see its runs.'));
    const withRuns = folders.filter(({ uri }) => hasRuns(uri));
    const placeHolder = vscode.l10n.t('Show the runs of which folder?');
    const picked =
      withRuns.length > 1 ? await vscode.window.showQuickPick(withRuns, { placeHolder }) : (withRuns[0] ?? folders[0]);
    if (picked) this.show(picked.uri.fsPath);
  }

  /** Without a selection, the run that was last shown, or else the newest. */
  show(workspace: string, selection?: Selection): void {
    if (!this.panel) {
      // After a reload, the editor hands a tab back only once it is in sight. Until then it can only be closed.
      const { tabGroups, createWebviewPanel } = vscode.window;
      const unrestored = tabGroups.all.flatMap(({ tabs }) => tabs).filter(isRunsTab);
      this.adopt(
        createWebviewPanel(VIEW_TYPES.runs, vscode.l10n.t('Event Hall Runs'), vscode.ViewColumn.Active),
        workspace,
      );
      if (unrestored.length) void tabGroups.close(unrestored, true);
    }
    this.panel?.reveal(new Store(workspace), selection);
  }

  follow = (from: string, to: string): void => this.panel?.follow(from, to);

  restore(panel: vscode.WebviewPanel, state: unknown): void {
    const saved = (state as Partial<SavedPanel> | undefined)?.version === 1 ? (state as SavedPanel) : undefined;
    const workspace = saved?.workspace ?? vscode.workspace.workspaceFolders?.[0]?.uri.fsPath;
    if (this.panel || workspace === undefined) panel.dispose();
    else this.adopt(panel, workspace, saved);
  }

  isShowing = (workspace: string): boolean => this.panel?.isShowing(workspace) ?? false;

  isComputingReference = (workspace: string): boolean => [...this.referencesUnderWay.values()].includes(workspace);

  /** Under a progress bar that can be cancelled. */
  async computeReference(store: Store, work: ReferenceWork): Promise<void> {
    this.referencesUnderWay.set(work, store.workspace);
    this.cases.records.changed(store.workspace);
    const failures: string[] = [];
    await withCount(vscode.l10n.t('Computing the reference'), work.cases.length, (count, signal) => {
      const follow = (event: RunEvent): void => {
        if (event.kind === 'warning') failures.push(event.message);
        else if (event.kind === 'reference' && event.done > 0) count();
      };
      return computeReference(store, work, follow, signal);
    }).finally(() => {
      this.referencesUnderWay.delete(work);
      this.cases.records.changed(store.workspace);
    });
    for (const failure of failures) this.services.log.warn(failure);
    const [count, first] = [failures.length, failures[0]];
    if (count)
      notify('warning', vscode.l10n.t('No reference could be computed for {0} of the inputs. {1}', count, first));
  }

  private adopt(panel: vscode.WebviewPanel, workspace: string, selection?: Selection): void {
    panel.onDidDispose(() => (this.panel = undefined));
    this.panel = new RunsPanel(panel, this, new Store(workspace), selection);
  }
}
