import * as vscode from 'vscode';
import type { HallSelection } from '../../view/preview/messages';
import { isSame } from '../documents/files';
import type { LoadedPair } from './pair';
import { dayInText, placeOfCursor, scrollToDay } from './textLinks';

/** The preview whose text is kept in step. */
interface Synced {
  readonly panel: vscode.WebviewPanel;
  readonly pair?: LoadedPair;
  /** Present once the page has said what it shows. */
  readonly view?: { readonly day: number };
  readonly day?: number;
  isAbout(uri: vscode.Uri): boolean;
  select(selection: HallSelection): void;
}

/** Keeps a preview and its text on the same day, and tells the user's moves in the text from our own. */
export class TextSync {
  private cursor?: HallSelection;
  /** The day that the text was sent to. Until it is there, its scrolling is not the user's. */
  private scrollingTo?: number;
  private undosUnderWay = 0;

  constructor(private readonly preview: Synced) {}

  onCursor({ textEditor, kind }: vscode.TextEditorSelectionChangeEvent): void {
    const { pair, panel } = this.preview;
    const selection = pair && placeOfCursor(pair, textEditor);
    if (!selection) return;
    // An edit that only nudges the cursor, such as a dragged partition, must not take the view to another day.
    const { Mouse, Keyboard, Command } = vscode.TextEditorSelectionChangeKind;
    const moved = selection.day !== this.cursor?.day || selection.booking !== this.cursor?.booking;
    const isWanted = kind === Mouse || kind === Keyboard || (kind === Command && moved && !panel.active);
    this.cursor = selection;
    if (isWanted && this.undosUnderWay === 0) this.preview.select(selection);
  }

  onScroll({ textEditor }: vscode.TextEditorVisibleRangesChangeEvent): void {
    const { pair, view } = this.preview;
    if (!pair || !view || this.undosUnderWay > 0 || !this.preview.isAbout(textEditor.document.uri)) return;
    const day = dayInText(pair, this.scrollingTo ?? view.day);
    if (day === undefined) this.scrollingTo = undefined;
    else if (this.scrollingTo === undefined) this.preview.select({ day });
  }

  /** A text that has just come into sight goes to the preview's day, unless it was opened at a place of its own. */
  onTextShown({ document, selection }: vscode.TextEditor): void {
    const { panel, view } = this.preview;
    if (!this.preview.isAbout(document.uri)) return;
    this.scrollingTo = undefined;
    if (panel.visible && view && selection.active.line === 0) this.scrollTo(view.day);
  }

  scrollTo(day: number): void {
    const { pair } = this.preview;
    if (!pair) return;
    if (this.scrollingTo !== undefined || dayInText(pair, day) !== undefined) this.scrollingTo = day;
    scrollToDay(pair, day);
  }

  /** Scrolls the text only if the day is not in sight there. */
  reveal(day: number): void {
    const { pair } = this.preview;
    if (pair && dayInText(pair, day) !== undefined) this.scrollTo(day);
  }

  /** An undo takes the text to where its cursor once was, which says nothing of the day that the user wants. */
  async keepingDay(undo: () => Promise<unknown>): Promise<void> {
    this.undosUnderWay++;
    await undo().finally(() => this.undosUnderWay--);
    if (this.preview.day !== undefined) this.reveal(this.preview.day);
  }

  /** Where an unfinished output has just been typed in. Its cursor moved before the new rooms were known. */
  placeTypedIn(now: LoadedPair): HallSelection | undefined {
    const [before, after] = [this.preview.pair?.output, now.output];
    const editor = vscode.window.activeTextEditor;
    const isTyped = before && after && before.version !== after.version && (before.report.next ?? after.report.next);
    return isTyped && editor && isSame(editor.document.uri, after.uri) ? placeOfCursor(now, editor) : undefined;
  }
}
