import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';

/** Translates the strings of code that cannot import `vscode`. Each bundle has its own copy of that code. */
export function useEditorLanguage(): void {
  if (vscode.l10n.bundle) l10n.config({ contents: vscode.l10n.bundle });
}
