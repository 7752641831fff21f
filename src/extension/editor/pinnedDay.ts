// Sticky scroll pins a day's first line, but not the heading above it. So that line gets the heading as a label.
import * as vscode from 'vscode';
import type { Report } from '../../core/report/types';
import { dayHeading } from './dayViews';
import { writtenDays } from './ranges';

export class PinnedDay implements vscode.Disposable {
  private readonly label = vscode.window.createTextEditorDecorationType({
    after: { color: new vscode.ThemeColor('editorCodeLens.foreground'), margin: '0 0 0 1em' },
  });
  private readonly listeners = [
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => this.draw(textEditor)),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach((editor) => this.draw(editor))),
  ];
  private days: { readonly range: vscode.Range; readonly heading: string }[] = [];

  constructor(private readonly document: vscode.TextDocument) {}

  show(report: Report): void {
    this.days = writtenDays(report).map(({ day, range }) => ({ range, heading: dayHeading(report, day) }));
    for (const editor of vscode.window.visibleTextEditors) this.draw(editor);
  }

  dispose(): void {
    vscode.Disposable.from(this.label, ...this.listeners).dispose();
  }

  private draw(editor: vscode.TextEditor): void {
    if (editor.document !== this.document) return;
    const top = editor.visibleRanges.at(0)?.start.line ?? 0;
    const pinned = this.days.filter(({ range }) => range.start.line < top && top <= range.end.line + 1);
    editor.setDecorations(
      this.label,
      pinned.map(({ range: { start }, heading }) => ({
        range: editor.document.validateRange(new vscode.Range(start.line, Infinity, start.line, Infinity)),
        renderOptions: { after: { contentText: heading } },
      })),
    );
  }
}
