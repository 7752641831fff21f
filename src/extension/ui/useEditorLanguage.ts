import * as vscode from 'vscode';
import { useStrings } from '../../core/text/language';

/** Translates the strings of code that cannot import `vscode`. Each bundle has its own copy of that code. */
export function useEditorLanguage(): void {
  useStrings(vscode.l10n.bundle);
}
