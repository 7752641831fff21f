import * as vscode from 'vscode';
import type { Content, FromView, HallSelection, ShownView, WantedView } from '../../view/preview/messages';
import { isSame } from '../documents/files';
import type { Services } from '../services';
import type { Solve } from '../services/solveService';
import { shortName } from '../ui/names';
import { messageOf, showFailure } from '../ui/notify';
import { inBrowser } from '../ui/platform';
import { plainText } from '../ui/plainText';
import { webviewOptions, webviewPage } from '../ui/webviewPage';
import type { Viewer } from '../yardstick/yardstick';
import { Channel } from './channel';
import { contentOf } from './content';
import { loadPair, subjectOf, usersInputOf, type Loaded, type LoadedPair, type Readers } from './pair';
import { answerRequest } from './requests';
import { SOURCE_VERSION, type OtherSource, type PreviewSource, type StoredSource } from './source';
import { dayInText } from './textLinks';
import { TextSync } from './textSync';

/** Better answers come faster than an eye can follow. */
const SOLVE_REFRESH_MS = 150;
/** Past the contest's size, each report takes longer and must come less often. */
const ROOMS_PER_REFRESH_MS = 20;
/** A page that has not drawn by then holds nothing up. */
const LONGEST_DRAW_MS = 5000;

/** As in the Markdown preview, brackets mark a locked one. */
export function titleOf({ name, uri }: PreviewSource, pair: LoadedPair | undefined, locked: boolean): string {
  const shown = plainText(name ?? shortName(pair ? subjectOf(pair) : vscode.Uri.parse(uri)));
  return locked ? vscode.l10n.t('[Layout] {0}', shown) : vscode.l10n.t('Layout {0}', shown);
}

/** What a preview needs from the set of all previews. */
export interface PreviewOwner extends Readers {
  toggleLock(preview: PreviewPanel): void;
}

/** One preview: it keeps its webview up to date with a source's files. */
export class PreviewPanel {
  readonly channel: Channel;
  /** What the page shows, once it has said. */
  view?: ShownView;
  /** The last that could be loaded, which tells whose files are whose while one is broken. */
  pair?: LoadedPair;
  source: PreviewSource;
  locked: boolean;
  text = new TextSync(this);
  private readonly yardstick: Viewer;
  private visit: number;
  /** Goes to the page with the next content, since it may be about a file that the page does not have yet. */
  private wanted?: WantedView;
  private refreshes = 0;
  private watched: vscode.Disposable[] = [];
  private solveTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly panel: vscode.WebviewPanel,
    stored: Omit<StoredSource, 'version'>,
    private readonly services: Services,
    readonly owner: PreviewOwner,
  ) {
    const { extensionUri } = services.context;
    this.source = stored;
    this.locked = stored.locked;
    this.visit = stored.visit;
    this.channel = new Channel(panel);
    this.yardstick = services.yardstick.viewer(() => this.refresh());
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    panel.webview.options = webviewOptions(extensionUri);
    panel.webview.html = webviewPage(panel.webview, extensionUri, 'preview');
    panel.webview.onDidReceiveMessage((message: FromView) => this.receive(message).catch((error) => this.fail(error)));
    let wasVisible = panel.visible;
    panel.onDidChangeViewState(() => {
      if (!panel.visible) this.yardstick.lookAway();
      else if (!wasVisible) this.refresh();
      wasVisible = panel.visible;
    });
    panel.onDidDispose(() => {
      clearTimeout(this.solveTimer);
      this.yardstick.lookAway();
      vscode.Disposable.from(...this.watched).dispose();
    });
    this.show(stored);
  }

  get day(): number | undefined {
    return this.wanted?.day ?? this.view?.day;
  }

  /** Whether this is the preview of that output, or of that input while it has no output. */
  isAbout(uri: vscode.Uri): boolean {
    return isSame(uri, this.pair ? subjectOf(this.pair) : vscode.Uri.parse(this.source.uri));
  }

  /** Whether the file has any part in what is shown. */
  involves(uri: vscode.Uri): boolean {
    const loaded = this.pair ? [usersInputOf(this.pair), this.pair.inputUri, subjectOf(this.pair)] : [];
    return [...this.namedFiles(), ...loaded].some((file) => isSame(file, uri));
  }

  showsSolveOf(inputUri: vscode.Uri): boolean {
    return !!this.pair && !this.pair.isReadOnly && isSame(inputUri, this.pair.inputUri);
  }

  /** Changes something about what is shown, and keeps the day and the zoom. */
  show(source: PreviewSource): void {
    if (this.channel.isDisposed) return;
    this.source = source;
    const before = this.watched;
    this.watched = this.namedFiles().map((uri) => this.services.documents.watch(uri));
    vscode.Disposable.from(...before).dispose();
    this.refresh();
  }

  /** Shows another file from the start. */
  turnTo(source: PreviewSource, pair?: LoadedPair): void {
    this.visit++;
    this.pair = pair;
    this.view = undefined;
    this.text = new TextSync(this);
    const day = pair && dayInText(pair);
    this.wanted = day === undefined ? undefined : { day };
    this.show(source);
  }

  /** Shows at once what the user has chosen in the text. */
  select(selection: HallSelection): void {
    this.channel.send({ kind: 'select', selection, visit: this.visit });
  }

  /** Turns the page to a day or a tab. */
  want(wanted: WantedView): void {
    this.wanted = { ...this.wanted, ...wanted };
    if (wanted.day !== undefined) this.text.reveal(wanted.day);
    this.refresh();
  }

  /** Turns to the view that a command's options name. Another extension may pass anything. */
  wantView(view: unknown): void {
    if (view === 'hall' || view === 'timeline') this.want({ tab: view });
  }

  /** A comparison opens on the other answer, since that is what the user has not seen yet. */
  compareWith(other: OtherSource): void {
    this.wanted = { ...this.wanted, tab: 'other' };
    this.show({ ...this.source, other });
  }

  async untilDrawn(): Promise<void> {
    if (this.channel.isReady && this.view) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, LONGEST_DRAW_MS));
    await Promise.race([this.channel.next(({ kind }) => kind === 'view'), timeout]);
  }

  load(): Promise<Loaded> {
    return loadPair(this.owner, this.source);
  }

  content(loaded: Loaded): Promise<Content> {
    const solve = loaded.kind === 'pair' && !loaded.isReadOnly ? this.services.solving.of(loaded.inputUri) : undefined;
    if (loaded.kind !== 'pair') this.yardstick.lookAway();
    const known = loaded.kind === 'pair' ? this.yardstick.look(loaded) : undefined;
    return contentOf(this.owner, loaded, this.source, known, solve);
  }

  refresh(): void {
    const turn = ++this.refreshes;
    const isStale = (): boolean => turn !== this.refreshes || this.channel.isDisposed;
    const update = async (): Promise<void> => {
      const loaded = await this.load();
      if (isStale()) return;
      if (loaded.kind === 'pair') {
        const typed = this.text.placeTypedIn(loaded);
        if (typed) this.wanted = { ...this.wanted, ...typed };
        this.remember(loaded);
      }
      const { source, locked, visit } = this;
      this.panel.title = titleOf(source, this.pair, locked);
      if (!this.channel.isVisible) return;
      const content = await this.content(loaded);
      if (isStale()) return;
      const stored: StoredSource = { ...source, version: SOURCE_VERSION, locked, visit };
      this.channel.send({ kind: 'content', content, source: stored, canRun: !inBrowser, wanted: this.wanted });
      if (!this.channel.isReady) return;
      // An export must not take the old day while the page is still drawing the new one.
      if (this.view && this.wanted?.day !== undefined) this.view = { ...this.view, day: this.wanted.day };
      this.wanted = undefined;
    };
    update().catch((error) => this.fail(error));
  }

  onFileChange(uri: vscode.Uri): void {
    // An input does not know its output until there is one.
    if (!this.pair?.output || this.involves(uri)) this.refresh();
  }

  onSolveAdvance({ inputUri, problem }: Solve): void {
    if (!this.showsSolveOf(inputUri)) return;
    const delay = Math.max(SOLVE_REFRESH_MS, (problem.dayCount * problem.bookingCount) / ROOMS_PER_REFRESH_MS);
    this.solveTimer ??= setTimeout(() => {
      this.solveTimer = undefined;
      this.refresh();
    }, delay);
  }

  onSolveEnd({ inputUri, outputUri, wasAsked }: Solve): void {
    if (!this.showsSolveOf(inputUri)) return;
    // A closed dialog leaves the focus in the frame around the page, where Ctrl+Z would do nothing.
    if (wasAsked && this.panel.active) this.channel.send({ kind: 'focus' });
    // An answer that was kept beside the output on screen is what that output is to be compared with.
    const isBeside = outputUri && this.channel.isVisible && this.pair?.output && !this.isAbout(outputUri);
    if (isBeside) this.compareWith({ uri: outputUri.toString() });
    else this.show(this.source);
  }

  showProgress(): void {
    this.channel.send({ kind: 'progress', bars: this.services.solving.bars.all });
  }

  private remember(pair: LoadedPair): void {
    this.pair = pair;
    this.source = {
      ...this.source,
      lastInputUri: (pair.isReadOnly ? pair.record?.originalInputUri : pair.inputUri)?.toString(),
    };
  }

  private namedFiles(): vscode.Uri[] {
    const { uri, inputUri, other } = this.source;
    const names = [uri, inputUri, other?.uri];
    return names.flatMap((name) => (name ? [vscode.Uri.parse(name)] : []));
  }

  private async receive(message: FromView): Promise<void> {
    switch (message.kind) {
      case 'ready':
        this.showProgress();
        return this.refresh();
      case 'cancelSolve':
        return this.services.solving.bars.cancel(message.id);
      case 'view':
        this.view = message.view;
        return message.scrollsText ? this.text.scrollTo(message.view.day) : undefined;
      case 'toggleLock':
        return this.owner.toggleLock(this);
      case 'undo':
      case 'redo':
        return this.text.keepingDay(() => answerRequest(this, message));
      case 'picture':
        return;
      default:
        await answerRequest(this, message);
    }
  }

  private fail(error: unknown): void {
    // A closed panel throws at any use, as by a request that was still under way.
    if (this.channel.isDisposed) return this.services.log.warn(messageOf(error));
    showFailure(this.services.log, error, vscode.l10n.t('The layout preview failed: {0}', messageOf(error)));
  }
}
