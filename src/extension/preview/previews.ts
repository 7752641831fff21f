import * as vscode from 'vscode';
import { afterRename, isSame, visibleEditorOf } from '../documents/files';
import type { Services } from '../services';
import { commandAction, notify } from '../ui/notify';
import { targetOf } from '../ui/targets';
import { VIEW_TYPES } from '../ui/viewTypes';
import { lastColumn, makeRoomBeside, showText } from './groups';
import { lockPreviewGroups } from './lockGroup';
import { loadPair, subjectOf, usersInputOf, type LoadedPair } from './pair';
import { PreviewPanel, titleOf } from './previewPanel';
import type { KnownAnswer, RunRecords } from './records';
import { storedSource, withRenames, type PreviewSource, type StoredSource } from './source';

/** For an output that pairs with no input, such as a run's record. */
export interface TargetOptions {
  readonly inputUri?: vscode.Uri;
  /** Shown in place of the file's name. */
  readonly name?: string;
}

export interface ViewOptions extends TargetOptions {
  /** The tab to open. */
  readonly view?: 'hall' | 'timeline';
}

interface ShowOptions extends ViewOptions {
  readonly day?: number;
  readonly preserveFocus?: boolean;
  /** Waits for the page's first picture, which a busy solve would otherwise delay. */
  readonly untilDrawn?: boolean;
}

export interface Target {
  readonly source: PreviewSource;
  readonly pair: LoadedPair;
}

export interface ShownFiles {
  readonly inputUri: vscode.Uri;
  readonly outputUri?: vscode.Uri;
}

/** The pair's text that is in sight, and of two the one with the focus. */
function textOf(pair: LoadedPair | undefined): vscode.TextEditor | undefined {
  const texts = pair ? [subjectOf(pair), pair.inputUri].flatMap((uri) => visibleEditorOf(uri) ?? []) : [];
  return texts.find((text) => text === vscode.window.activeTextEditor) ?? texts.at(0);
}

/** The open previews: at most one that follows the active editor, and any that are locked to a file. */
export class Previews {
  readonly documents: Services['documents'];
  records?: RunRecords;
  private readonly open = new Set<PreviewPanel>();
  /** Counts the wishes to show a file, so that one that loads slowly does not undo a later one. */
  private turns = 0;
  /** The file of the editor that was active last. */
  private activeFile = vscode.window.activeTextEditor?.document.uri;
  /** Whether the active file was no input or output when last looked at. It may become one as it is typed. */
  private awaitsActiveFile = false;

  constructor(private readonly services: Services) {
    this.documents = services.documents;
    let visibleTexts = vscode.window.visibleTextEditors;
    services.solving.bars.areInSight = () => [...this.open].some(({ channel }) => channel.isVisible);
    services.context.subscriptions.push(
      lockPreviewGroups(),
      services.solving.bars.onDidChange(() => this.open.forEach((preview) => preview.showProgress())),
      services.documents.onDidChange((uri) => {
        this.open.forEach((preview) => preview.onFileChange(uri));
        if (this.awaitsActiveFile && this.activeFile && isSame(uri, this.activeFile)) void this.follow(uri);
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => {
        if (!editor) return;
        this.activeFile = editor.document.uri;
        void this.follow(editor.document.uri);
      }),
      vscode.window.onDidChangeTextEditorSelection((event) => this.open.forEach(({ text }) => text.onCursor(event))),
      vscode.window.onDidChangeTextEditorVisibleRanges((event) =>
        this.open.forEach(({ text }) => text.onScroll(event)),
      ),
      vscode.window.onDidChangeVisibleTextEditors((texts) => {
        for (const text of texts)
          if (!visibleTexts.includes(text)) this.open.forEach((each) => each.text.onTextShown(text));
        visibleTexts = texts;
      }),
      vscode.workspace.onDidRenameFiles((event) => this.followRenames(event)),
      services.solving.onDidAdvance((solve) => this.open.forEach((preview) => preview.onSolveAdvance(solve))),
      services.solving.onDidEnd((solve) => this.open.forEach((preview) => preview.onSolveEnd(solve))),
    );
  }

  useRecords(records: RunRecords): void {
    this.records = records;
    this.services.context.subscriptions.push(records.onDidChange(() => this.open.forEach((each) => each.refresh())));
  }

  /** What the preview that has the focus shows. */
  focused(): ShownFiles | undefined {
    return this.active() && this.visible();
  }

  /** What a preview that is in sight shows. */
  visible(): ShownFiles | undefined {
    const pair = this.find(({ panel }) => panel.visible)?.pair;
    return pair && { inputUri: usersInputOf(pair), outputUri: pair.output?.uri };
  }

  /** Whether a visible preview shows this input, and so its solve. */
  isShowing(inputUri: vscode.Uri): boolean {
    return [...this.open].some((preview) => preview.channel.isVisible && preview.showsSolveOf(inputUri));
  }

  /** The outputs of runs that are in a preview, hidden or not. */
  shownCases(): vscode.Uri[] {
    return [...this.open].flatMap(({ source }) => (source.inputUri ? [vscode.Uri.parse(source.uri)] : []));
  }

  /** Shows a run's output, in the preview that has a case of the same input if there is one. The focus stays where it is. */
  async showCase(
    outputUri: vscode.Uri,
    { compareWith, day }: { compareWith?: KnownAnswer; day?: number } = {},
  ): Promise<void> {
    const turn = ++this.turns;
    this.awaitsActiveFile = false;
    const source = await this.sourceOfCase(outputUri);
    const loaded = source && (await loadPair(this, source));
    if (!source || turn !== this.turns) return;
    const same = this.find((preview) => preview.source.inputUri === source.inputUri);
    const other = compareWith ? { name: compareWith.name, uri: compareWith.uri.toString() } : same?.source.other;
    const pair = loaded?.kind === 'pair' ? loaded : undefined;
    same?.show({ ...source, other });
    const preview = same ?? this.showInFollower({ ...source, other }, pair, true);
    if (day !== undefined) preview.want({ day, tab: 'hall' });
    this.bringUp(preview, true);
  }

  /** Gives the previews of a run's output another run's. It opens and reveals nothing. */
  async replaceCase(old: vscode.Uri, next: vscode.Uri): Promise<void> {
    const source = await this.sourceOfCase(next);
    for (const preview of this.open) {
      if (source && preview.source.uri === old.toString()) preview.show({ ...source, other: preview.source.other });
    }
  }

  restore(panel: vscode.WebviewPanel, state: unknown): void {
    const source = storedSource(state);
    // A hidden panel is restored only when it is shown, and by then another may be following.
    if (source) this.adopt(panel, { ...source, locked: source.locked || this.follower() !== undefined });
    else panel.dispose();
  }

  /** Only one preview follows, so unlocking one closes the one that did. */
  toggleLock(preview = this.active() ?? this.follower()): void {
    if (!preview) return notify('info', vscode.l10n.t('Open a layout preview first.'));
    if (preview.locked) this.follower()?.panel.dispose();
    preview.locked = !preview.locked;
    preview.refresh();
  }

  /** What a command is about: its argument, the active preview or the active editor. Says why if there is nothing. */
  async target(uri?: unknown, { inputUri, name }: TargetOptions = {}): Promise<Target | undefined> {
    const active = uri instanceof vscode.Uri ? undefined : this.active();
    const file = active ? vscode.Uri.parse(active.source.uri) : targetOf(uri);
    const source: PreviewSource | undefined =
      active?.source ?? (file && { uri: file.toString(), inputUri: inputUri?.toString(), name });
    if (!source) return void notify('info', vscode.l10n.t('Open an Event Hall input or output first.'));
    const pair = await loadPair(this, source);
    if (pair.kind === 'pair') return { source: this.previewOf({ source, pair })?.source ?? source, pair };
    const select = commandAction(vscode.l10n.t('Select Input File…'), 'eventHall.selectInput', file);
    return void notify('error', pair.reason, ...(pair.kind === 'unpaired' ? [select] : []));
  }

  /** Shows an input or an output, to the right of its text. */
  async show(uri?: vscode.Uri, options?: ShowOptions): Promise<void> {
    const target = await this.target(uri, options);
    const preview = target && this.reveal(target, options);
    // Menus pass other things as the second argument.
    if (Number.isInteger(options?.day)) preview?.want({ day: Math.max(0, options!.day!), tab: 'hall' });
    preview?.wantView(options?.view);
    if (options?.untilDrawn) await preview?.untilDrawn();
  }

  /** Shows a text to the left of the preview that is in sight, and leaves the focus where it is. */
  async showText(uri: vscode.Uri): Promise<void> {
    const preview = this.find((each) => each.involves(uri)) ?? this.find(() => true);
    await (preview ? showText(uri, preview.panel) : vscode.window.showTextDocument(uri, { preserveFocus: true }));
  }

  /** Brings up the preview that has the target already, or else shows it in the one that follows. */
  reveal({ source, pair }: Target, { preserveFocus = false } = {}): PreviewPanel {
    this.turns++;
    this.awaitsActiveFile = false;
    const preview = this.previewOf({ source, pair }) ?? this.showInFollower(source, pair, preserveFocus);
    this.bringUp(preview, preserveFocus);
    return preview;
  }

  /** A preview that lies under the active tab comes up beside that tab, not over it. */
  bringUp({ panel, pair }: PreviewPanel, preserveFocus: boolean): void {
    if (panel.visible && (preserveFocus || panel.viewColumn === undefined)) return;
    const isCovered = panel.viewColumn === vscode.window.tabGroups.activeTabGroup.viewColumn;
    const moves = !panel.visible && (isCovered || textOf(pair));
    panel.reveal(moves ? this.columnFor(pair, preserveFocus) : panel.viewColumn, preserveFocus);
  }

  private async sourceOfCase(outputUri: vscode.Uri): Promise<PreviewSource | undefined> {
    const record = await this.records?.caseOf(outputUri);
    if (typeof record !== 'object') return undefined;
    return { uri: outputUri.toString(), inputUri: record.inputUri.toString(), name: record.name };
  }

  private active(): PreviewPanel | undefined {
    return [...this.open].find(({ panel }) => panel.active);
  }

  private follower(): PreviewPanel | undefined {
    return [...this.open].find(({ locked }) => !locked);
  }

  /** Of several that fit, the one with the focus, and then one that is in sight. */
  private find(fits: (preview: PreviewPanel) => boolean): PreviewPanel | undefined {
    const found = [...this.open].filter(fits);
    return found.find(({ panel }) => panel.active) ?? found.find(({ panel }) => panel.visible) ?? found[0];
  }

  private previewOf({ source, pair }: Target): PreviewPanel | undefined {
    return this.find((preview) => preview.isAbout(subjectOf(pair)) && preview.source.inputUri === source.inputUri);
  }

  private async follow(uri: vscode.Uri): Promise<void> {
    this.awaitsActiveFile = false;
    if (this.follower()?.involves(uri) !== false) return;
    const turn = this.turns;
    const source = { uri: uri.toString() };
    const loaded = await loadPair(this, source);
    const follower = this.follower();
    if (turn !== this.turns || !this.activeFile || !isSame(uri, this.activeFile) || !follower) return;
    this.awaitsActiveFile = loaded.kind === 'other';
    if (loaded.kind === 'other' || follower.involves(uri)) return;
    const pair = loaded.kind === 'pair' ? loaded : undefined;
    // The input on screen has just got this output.
    const isAnswer = pair && follower.pair && !follower.pair.output && isSame(pair.inputUri, follower.pair.inputUri);
    if (isAnswer) follower.show(source);
    else follower.turnTo(source, pair);
  }

  private followRenames(event: vscode.FileRenameEvent): void {
    const renamed = (name: string): string => afterRename(vscode.Uri.parse(name), event).toString();
    for (const preview of this.open) {
      // An input may no longer lead to an output that was renamed, so the output itself is followed.
      const output = preview.pair?.output?.uri.toString();
      const uri = output && renamed(output) !== output ? output : preview.source.uri;
      // The pair still has the old name.
      if (renamed(uri) !== uri) preview.pair = undefined;
      preview.show(withRenames({ ...preview.source, uri }, renamed));
    }
  }

  private showInFollower(source: PreviewSource, pair: LoadedPair | undefined, preserveFocus: boolean): PreviewPanel {
    const preview = this.follower() ?? this.create(source, pair, preserveFocus);
    preview.turnTo(source, pair);
    return preview;
  }

  private create(source: PreviewSource, pair: LoadedPair | undefined, preserveFocus: boolean): PreviewPanel {
    const title = titleOf(source, pair, false);
    const viewColumn = this.columnFor(pair, preserveFocus);
    const panel = vscode.window.createWebviewPanel(VIEW_TYPES.preview, title, { viewColumn, preserveFocus });
    return this.adopt(panel, { ...source, locked: false, visit: 0 });
  }

  private columnFor(pair: LoadedPair | undefined, preserveFocus: boolean): vscode.ViewColumn {
    const text = textOf(pair);
    // A run's case is opened from the source or the Runs panel, which must stay in sight.
    return text ? makeRoomBeside(text, preserveFocus) : lastColumn(!!pair && !pair.isReadOnly);
  }

  private adopt(panel: vscode.WebviewPanel, source: Omit<StoredSource, 'version'>): PreviewPanel {
    const preview = new PreviewPanel(panel, source, this.services, this);
    this.open.add(preview);
    panel.onDidDispose(() => this.open.delete(preview));
    return preview;
  }
}
