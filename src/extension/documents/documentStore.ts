import pLimit from 'p-limit';
import * as vscode from 'vscode';
import { isDataName, nameOf } from '../../core/files/names';
import { reportOutput } from '../../core/report/output';
import type { InputReport } from '../../core/report/types';
import { messageOf } from '../ui/notify';
import { analyse, whyNotAnswer, type Analysed, type Analysis, type OutputAnalysis } from './analysis';
import { DiskWatcher } from './diskWatcher';
import { exists, fileKey, isOldVersion, isSame, isUntitled, isWithin, openDocumentOf } from './files';
import type { LocalDisk, Unreadable } from './files';
import { Pairs, type FilePair } from './pairs';
import { describeCause } from './reasons';
import type { RecordedInputs } from './recordedInputs';
import { Workspace } from './workspace';

/** Changes are gathered this long, so that a burst of typing or writing costs one analysis. */
const GATHER_MS = 100;
/** A run writes thousands of files. While it does, an output without an input searches no more often than this. */
const SEARCH_AGAIN_MS = 1000;

/** The one place where files become reports. It follows the files that are open or held, and tells when they change. */
export class DocumentStore implements vscode.Disposable {
  readonly workspace: Workspace;
  readonly pairs: Pairs;
  /** By file key, as are the next two: the latest result for each file that is ours and open, or is held. */
  private readonly followed = new Map<string, Analysed>();
  private readonly scheduled = new Map<string, ReturnType<typeof setTimeout>>();
  /** The analysis under way. It is taken out if its file changes meanwhile. */
  private readonly running = new Map<string, Promise<Analysed>>();
  private readonly holds = new Set<{ readonly uri: vscode.Uri }>();
  private readonly afterRenames = pLimit(1);
  private readonly disk: DiskWatcher;
  private searchTimer?: ReturnType<typeof setTimeout>;
  private readonly subscriptions: vscode.Disposable[];

  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  /** Fires when a file's analysis may have changed: by an edit, a write on disk, or a new pair. */
  readonly onDidChange = this.changed.event;
  private readonly analysed = new vscode.EventEmitter<{ document: vscode.TextDocument; analysis?: Analysis }>();
  /** Gives each open document's analysis, again whenever it changes, and none once the document is closed. */
  readonly onDidAnalyse = this.analysed.event;
  private readonly pairedAgain = new vscode.EventEmitter<{ now: FilePair; before: Omit<FilePair, 'outputUri'> }>();
  /** Fires when an output has left one input for another by itself. */
  readonly onDidPairAgain = this.pairedAgain.event;

  constructor(
    state: vscode.Memento,
    private readonly log: vscode.LogOutputChannel,
    localDisk?: LocalDisk,
    private readonly recorded?: RecordedInputs,
  ) {
    this.workspace = new Workspace(localDisk);
    this.pairs = new Pairs(state, this.workspace, recorded);
    this.disk = new DiskWatcher(this.workspace, (uri) => this.noticeWrite(uri));
    const { workspace } = vscode;
    this.subscriptions = [
      this.disk,
      this.changed,
      this.analysed,
      this.pairedAgain,
      workspace.onDidOpenTextDocument(({ uri }) => this.refreshNow(uri)),
      workspace.onDidChangeTextDocument((event) => {
        // Our own log is a document too.
        if (event.contentChanges.length === 0 || event.document.uri.scheme === 'output') return;
        this.workspace.noteChange(event);
        this.touch(event.document.uri);
      }),
      workspace.onDidSaveTextDocument(({ uri }) => this.written(uri)),
      workspace.onDidCloseTextDocument((document) => this.closed(document)),
      workspace.onDidRenameFiles((event) =>
        this.afterRenames(() => this.renamed(event)).catch((error) => log.error('Following a rename failed.', error)),
      ),
      workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.written(uri))),
    ];
    for (const { uri } of workspace.textDocuments) void this.refresh(uri);
  }

  /** Computed once for each version of the pair, and cheap for a file that is not ours. Never rejects. */
  async analyse(uri: vscode.Uri): Promise<Analysis> {
    return (await this.analyseSafely(uri)).analysis;
  }

  /** For any file against a given input, as in a comparison: a sentence if the file answers another input. */
  async whyNotAnswer(output: vscode.Uri, input: vscode.Uri): Promise<string | undefined> {
    return whyNotAnswer(this.workspace, await this.analyse(output), input);
  }

  /** Reads a file as an input, whatever it looks like. If it is a valid one, it counts as an input from now on. */
  async readInput(uri: vscode.Uri): Promise<InputReport | Unreadable> {
    const [file, input] = [await this.workspace.read(uri), await this.workspace.readInput(uri)];
    const isUnusual = 'text' in file && !file.role && 'problem' in input && input.problem;
    if (isUnusual) this.workspace.unusualInputs.add(fileKey(uri));
    return input;
  }

  /** Where an input's output may be, likeliest first. */
  outputsOf = (input: vscode.Uri): vscode.Uri[] => this.pairs.outputsOf(input);

  /** Whether runs keep this file, so that it must stay as it is. */
  isRecorded = (uri: vscode.Uri): boolean => this.recorded?.holds(uri) ?? false;

  /** Keeps `onDidChange` firing for a file and its pair while neither is open in a text editor. */
  watch(uri: vscode.Uri): vscode.Disposable {
    const hold = { uri };
    this.holds.add(hold);
    void this.refresh(uri);
    return new vscode.Disposable(() => this.holds.delete(hold) && this.follow(uri, this.followed.get(fileKey(uri))));
  }

  /** Pairs an output with an input, or without one by the rules again, and remembers it for the workspace. */
  async pair(output: vscode.Uri, input: vscode.Uri | undefined): Promise<void> {
    const file = await this.workspace.read(output);
    const stored = this.pairs.choose(output, input, 'text' in file ? file.text : undefined);
    this.refreshNow(output);
    await stored;
  }

  /** Spares our own writes the wait for a file watcher. */
  written(uri: vscode.Uri): void {
    this.workspace.forget(uri);
    this.refreshNow(uri);
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
    for (const timer of [this.searchTimer, ...this.scheduled.values()]) clearTimeout(timer);
    for (const each of [this.running, this.followed, this.holds]) each.clear();
  }

  private async analyseSafely(uri: vscode.Uri): Promise<Analysed> {
    try {
      await this.afterRenames(() => undefined);
      return await analyse(this.workspace, this.pairs, uri);
    } catch (error) {
      this.log.error(`Analysing ${uri.toString()} failed.`, error);
      return { analysis: { kind: 'other', uri, reason: describeCause(uri, messageOf(error)) }, consulted: [] };
    }
  }

  /** The only step that acts on an analysis: it remembers the pair, watches what was read, and tells the views. */
  private async refresh(uri: vscode.Uri): Promise<void> {
    const [key, run] = [fileKey(uri), this.analyseSafely(openDocumentOf(uri)?.uri ?? uri)];
    this.running.set(key, run);
    const result = await run;
    if (this.running.get(key) !== run) return;
    this.running.delete(key);
    this.remember(result.pair?.outputUri ?? uri, result.pair);
    this.follow(uri, result);
    const document = openDocumentOf(uri);
    if (document) this.analysed.fire({ document, analysis: result.analysis });
  }

  private remember(output: vscode.Uri, now: FilePair | undefined): void {
    const before = this.pairs.remember(output, now);
    if (!now || (before && isSame(before.inputUri, now.inputUri))) return;
    if (this.followed.has(fileKey(now.inputUri))) this.schedule(now.inputUri);
    const isByItself = now.pairedBy !== 'choice' && now.pairedBy !== 'run' && !isOldVersion(now.outputUri);
    if (before && isByItself && !now.doubt) this.pairedAgain.fire({ now, before });
  }

  private follow(uri: vscode.Uri, result: Analysed | undefined): void {
    const key = fileKey(uri);
    // A file of ours that a program has deleted or emptied is likely to come back.
    const isOurs = result?.analysis.kind !== 'other' || this.followed.has(key);
    const isHeld = [...this.holds].some((hold) => isSame(hold.uri, uri));
    if (result && (isHeld || (isOurs && openDocumentOf(uri)))) this.followed.set(key, result);
    else if (!this.followed.delete(key)) return;
    this.disk.watchOnly([...this.followed.values()].flatMap(({ analysis, consulted }) => [analysis.uri, ...consulted]));
  }

  private refreshNow(uri: vscode.Uri): void {
    this.touch(uri);
    void this.refresh(uri);
  }

  private touch(uri: vscode.Uri): void {
    this.schedule(uri);
    this.scheduleDependents(uri);
  }

  private schedule(uri: vscode.Uri): void {
    const key = fileKey(uri);
    const announce = (): void => {
      this.scheduled.delete(key);
      void this.refresh(uri);
      this.changed.fire(uri);
    };
    this.running.delete(key);
    if (!this.scheduled.has(key)) this.scheduled.set(key, setTimeout(announce, GATHER_MS));
  }

  /** `changed` may be a folder. */
  private scheduleDependents(changed: vscode.Uri): void {
    this.pairs.dropMatches();
    for (const { analysis, consulted } of this.followed.values()) {
      if ([analysis.uri, ...consulted].some((uri) => isWithin(uri, changed))) this.schedule(analysis.uri);
    }
  }

  private noticeWrite(uri: vscode.Uri): void {
    this.workspace.forget(uri);
    this.scheduleDependents(uri);
    if (!isDataName(nameOf(uri.path)) || this.isRecorded(uri) || uri.path.includes('/.git/')) return;
    this.searchTimer ??= setTimeout(() => {
      this.searchTimer = undefined;
      // An input that appears anywhere may be the one that an output lacks.
      for (const { analysis } of this.followed.values()) if (analysis.kind === 'unpaired') this.schedule(analysis.uri);
    }, SEARCH_AGAIN_MS);
  }

  private closed(document: vscode.TextDocument): void {
    const { uri } = document;
    this.analysed.fire({ document });
    // A change of language closes a document and opens it again at once.
    queueMicrotask(() => {
      if (openDocumentOf(uri)) return;
      if (isUntitled(uri)) this.pairs.drop(uri);
      this.workspace.unusualInputs.delete(fileKey(uri));
      this.touch(uri);
    });
  }

  /** A pair that the rules no longer give under its new names is kept as a choice. */
  private async renamed(event: vscode.FileRenameEvent): Promise<void> {
    const moved = await this.pairs.rename(event);
    for (const { oldUri, newUri } of event.files) for (const uri of [oldUri, newUri]) this.written(uri);
    for (const { outputUri, inputUri } of moved) {
      if (!(await exists(outputUri))) continue;
      const { analysis } = await analyse(this.workspace, this.pairs, outputUri);
      if (analysis.kind === 'output' && (await this.keepsInput(analysis, inputUri))) this.refreshNow(outputUri);
      else await this.pair(outputUri, inputUri);
    }
  }

  /** An output may also be renamed to mend its name, which then gives an input that suits it better. */
  private async keepsInput({ uri, inputUri, report }: OutputAnalysis, before: vscode.Uri): Promise<boolean> {
    if (isSame(inputUri, before)) return true;
    const [file, input] = await Promise.all([this.workspace.read(uri), this.workspace.readInput(before)]);
    if ('cause' in file || 'cause' in input || !input.problem) return true;
    const { valid, score } = reportOutput(input.problem, file.text);
    return report.valid && (!valid || report.score < score);
  }
}
