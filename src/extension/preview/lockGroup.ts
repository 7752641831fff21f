import * as vscode from 'vscode';
import { VIEW_TYPES } from '../ui/viewTypes';

/**
 * A file opens in the active editor group, unless that is locked. So a group is locked when a preview in it gets the
 * focus, and unlocked when another of its tabs does. The editor can lock no group but the active one.
 */
export function lockPreviewGroups(): vscode.Disposable {
  const { tabGroups } = vscode.window;
  const { executeCommand } = vscode.commands;
  const lockedColumns = new Set<vscode.ViewColumn>();
  let hasFocus = false;

  const update = async (): Promise<void> => {
    const { viewColumn, activeTab } = tabGroups.activeTabGroup;
    const hadFocus = hasFocus;
    hasFocus =
      activeTab?.input instanceof vscode.TabInputWebview && activeTab.input.viewType.endsWith(VIEW_TYPES.preview);
    if (hasFocus) {
      if (hadFocus && lockedColumns.has(viewColumn)) return;
      lockedColumns.add(viewColumn);
      await executeCommand('workbench.action.lockEditorGroup');
      // The focus may have left before the command came, and then the wrong group is locked.
      if (!hasFocus) await executeCommand('workbench.action.unlockEditorGroup');
    } else if (tabGroups.all.length === 1 ? lockedColumns.size > 0 : lockedColumns.has(viewColumn)) {
      // The last group may have had any column before the others were closed.
      if (tabGroups.all.length === 1) lockedColumns.clear();
      lockedColumns.delete(viewColumn);
      await executeCommand('workbench.action.unlockEditorGroup');
    }
  };
  return vscode.Disposable.from(tabGroups.onDidChangeTabs(update), tabGroups.onDidChangeTabGroups(update));
}
