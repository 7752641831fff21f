import * as vscode from 'vscode';
import type { LocalDisk } from '../../core/pairing/inputIndex';
import type { Problem } from '../../core/problem';
import { reportInput } from '../../core/report/input';
import { reportOutput } from '../../core/report/output';
import type { InputReport, Report } from '../../core/report/types';
import { restoreUndecodable, UNDECODABLE, type Encoding } from '../../core/text/decode';
import { sniff } from '../../core/text/sniff';
import { fileKey, openDocumentOf, readCheckedFile, stampOf, statFile, type SavedText, type Unreadable } from './files';
import { RecentMap } from './recentMap';

/** One version of one file's text, with what has been computed from it. */
export class Snapshot {
  private sniffed?: ReturnType<typeof sniff>;
  private input?: { encoding?: Encoding; report: InputReport };
  private output?: { encoding?: Encoding; problem: Problem; report: Report };

  constructor(
    readonly text: string,
    /** Present when the text is that of an open document. */
    readonly version?: number,
  ) {}

  /** Put off, as the saved text of an open document is read only for its encoding. */
  get looksLike(): ReturnType<typeof sniff> {
    return (this.sniffed ??= sniff(this.text));
  }

  asInput(encoding?: Encoding): InputReport {
    if (!this.input || this.input.encoding !== encoding) {
      this.input = { encoding, report: reportInput(this.text, { encoding }) };
    }
    return this.input.report;
  }

  asOutput(problem: Problem, encoding?: Encoding): Report {
    if (this.output?.problem !== problem || this.output.encoding !== encoding) {
      this.output = { encoding, problem, report: reportOutput(problem, this.text, { encoding }) };
    }
    return this.output.report;
  }
}

const FILES_KEPT = 48;
const STAMPS_KEPT = 500;

type Saved = (SavedText & { readonly snapshot: Snapshot }) | Unreadable;

/** The current text of any file. It hands out the same `Snapshot` until the text changes. */
export class Snapshots {
  /** Set once an output has needed it. */
  localDisk?: LocalDisk;
  private readonly open = new WeakMap<vscode.TextDocument, { version: number; snapshot: Promise<Snapshot> }>();
  private readonly saved = new RecentMap<{ stamp: string; content: Promise<Saved> }>(FILES_KEPT);
  private readonly encodings = new WeakMap<Snapshot, Encoding | undefined>();
  private readonly stamps = new RecentMap<string>(STAMPS_KEPT);

  /** Open text counts before what is on disk. */
  async read(uri: vscode.Uri): Promise<Snapshot | Unreadable> {
    const document = openDocumentOf(uri);
    const open = document && (await this.readOpen(document));
    if (open?.looksLike === 'other') return open;
    const saved = await this.readSaved(uri);
    if ('cause' in saved) {
      // The editor keeps the document of a deleted file for a while, even after its tab is closed.
      const isDeleted = saved.missing && !document?.isDirty && vscode.workspace.fs.isWritableFileSystem(uri.scheme);
      if (!open || isDeleted) return saved;
      this.encodings.set(open, undefined);
      return open;
    }
    this.encodings.set(open ?? saved.snapshot, saved.encoding);
    return open ?? saved.snapshot;
  }

  /** How a file that was just read is stored, which an open document does not show. */
  async encodingOf(uri: vscode.Uri, snapshot: Snapshot): Promise<Encoding | undefined> {
    if (this.encodings.has(snapshot)) return this.encodings.get(snapshot);
    const saved = await this.readSaved(uri);
    return 'cause' in saved ? undefined : saved.encoding;
  }

  async stampNow(uri: vscode.Uri): Promise<string> {
    return stampOf(await statFile(uri, this.localDisk));
  }

  /** A file's stamp when it was last read. */
  stampRead(uri: vscode.Uri): string | undefined {
    return this.stamps.get(fileKey(uri));
  }

  /** For a write that leaves the size and the time as they were. */
  forget(uri: vscode.Uri): void {
    this.saved.delete(fileKey(uri));
  }

  private readOpen(document: vscode.TextDocument): Promise<Snapshot> {
    const { version } = document;
    const known = this.open.get(document);
    if (known?.version === version) return known.snapshot;
    const snapshot = this.restoredText(document).then((text) => new Snapshot(text, version));
    this.open.set(document, { version, snapshot });
    return snapshot;
  }

  /** The editor takes Shift_JIS for broken UTF-8, and so loses its full-width digits. */
  private async restoredText(document: vscode.TextDocument): Promise<string> {
    const text = document.getText();
    const saved = text.includes(UNDECODABLE) ? await this.readSaved(document.uri) : undefined;
    if (!saved || 'cause' in saved) return text;
    return document.isDirty ? restoreUndecodable(text, saved.bytes) : saved.text;
  }

  private async readSaved(uri: vscode.Uri): Promise<Saved> {
    const key = fileKey(uri);
    const stat = await statFile(uri, this.localDisk);
    const stamp = stampOf(stat);
    this.stamps.set(key, stamp);
    if ('cause' in stat) return stat;
    let entry = this.saved.get(key);
    if (entry?.stamp !== stamp) {
      const content = readCheckedFile(uri, stat, this.localDisk).then((file) => {
        if ('text' in file) return { ...file, snapshot: new Snapshot(file.text) };
        // A permission or a connection may come back without a new stamp.
        this.forget(uri);
        return file;
      });
      entry = { stamp, content };
    }
    this.saved.set(key, entry);
    return entry.content;
  }
}
