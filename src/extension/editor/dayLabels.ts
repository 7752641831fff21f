// Sticky scroll pins a day's first line, but not the heading above it, and drops a hint that is far out of sight.
// So that line is also labelled with its day. It is done beforehand, as a pinned line is not drawn again.
import * as vscode from 'vscode';
import type { Report } from '../../core/report/types';
import { dayName } from './dayViews';
import { writtenDays } from './ranges';

/** Each label costs the editor a rule of style. */
const MOST_LABELS = 500;

export class DayLabels implements vscode.Disposable {
  private readonly type = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editorCodeLens.foreground'), fontWeight: 'bold', margin: '0 0 0 1em' },
  });
  private readonly listener = vscode.window.onDidChangeVisibleTextEditors(() => this.draw());
  private labels: vscode.DecorationOptions[] = [];

  constructor(private readonly document: vscode.TextDocument) {}

  show(report: Report): void {
    this.labels = writtenDays(report)
      .filter(({ range }) => !range.isSingleLine)
      .slice(0, MOST_LABELS)
      .map(({ day, range }) => {
        const end = this.document.validatePosition(range.start.with({ character: Number.MAX_SAFE_INTEGER }));
        return { range: new vscode.Range(end, end), renderOptions: { after: { contentText: dayName(day) } } };
      });
    this.draw();
  }

  dispose(): void {
    this.type.dispose();
    this.listener.dispose();
  }

  private draw(): void {
    for (const editor of vscode.window.visibleTextEditors) {
      if (editor.document === this.document) editor.setDecorations(this.type, this.labels);
    }
  }
}
