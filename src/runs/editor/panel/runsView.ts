import { existsSync } from 'node:fs';
import * as vscode from 'vscode';
import { Store } from '../../records/store';
import type { SavedPanel, Selection } from '../../page/messages';
import type { Services } from '../../../extension/services';
import { notify } from '../../../extension/ui/notify';
import { plainText } from '../../../extension/ui/plainText';
import { VIEW_TYPES } from '../../../extension/ui/viewTypes';
import type { Activity } from '../activity';
import type { RunCases } from '../cases';
import { foldersOnDisk } from '../inputFolders';
import { workspaceOf } from '../workspace';
import { RunsPanel } from './runsPanel';
import { provideSourceCopies } from './sourceDiff';

const isRunsTab = ({ input }: vscode.Tab): boolean =>
  input instanceof vscode.TabInputWebview && input.viewType.endsWith(VIEW_TYPES.runs);

/** Opens and restores the window's one Runs panel. */
export class RunsView {
  private panel?: RunsPanel;

  constructor(
    readonly services: Services,
    readonly cases: RunCases,
    readonly activity: Activity,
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

  private adopt(panel: vscode.WebviewPanel, workspace: string, selection?: Selection): void {
    panel.onDidDispose(() => (this.panel = undefined));
    this.panel = new RunsPanel(panel, this, new Store(workspace), selection);
  }
}
