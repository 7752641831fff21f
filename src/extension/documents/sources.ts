import type * as vscode from 'vscode';
import type { Encoding } from '../../core/text/decode';
import { openDocumentOf, readFile, statFile, type Unreadable } from './files';
import { RecentMap } from './recentMap';
import { Source } from './source';

const FILES_KEPT = 24;
const UNDECODABLE = '\ufffd';

type Saved = { readonly source: Source; readonly encoding: Encoding } | Unreadable;

/** The current text of any file. It hands out the same `Source` until the text changes. */
export class Sources {
  private readonly open = new WeakMap<vscode.TextDocument, Source>();
  private readonly saved = new RecentMap<{ stamp: string; content: Promise<Saved> }>(FILES_KEPT);

  /** Open text counts before what is on disk. */
  async read(uri: vscode.Uri): Promise<Source | Unreadable> {
    const document = openDocumentOf(uri);
    if (document) return this.readOpen(document);
    const saved = await this.readSaved(uri);
    return 'cause' in saved ? saved : saved.source;
  }

  /** How the file is stored, which an open document does not show. */
  async encodingOf(uri: vscode.Uri): Promise<Encoding | undefined> {
    const saved = await this.readSaved(uri);
    return 'cause' in saved ? undefined : saved.encoding;
  }

  /** For a write that leaves the size and the time as they were. */
  forget(uri: vscode.Uri): void {
    this.saved.delete(uri.toString());
  }

  private async readOpen(document: vscode.TextDocument): Promise<Source> {
    const { version } = document;
    const known = this.open.get(document);
    if (known?.version === version) return known;
    let text = document.getText();
    // The editor takes Shift_JIS for broken UTF-8, and so loses its full-width digits.
    if (!document.isDirty && text.includes(UNDECODABLE)) {
      const saved = await this.readSaved(document.uri);
      if (!('cause' in saved)) text = saved.source.text;
    }
    const source = new Source(text, version);
    this.open.set(document, source);
    return source;
  }

  private async readSaved(uri: vscode.Uri): Promise<Saved> {
    const stat = await statFile(uri);
    if ('cause' in stat) return stat;
    const stamp = `${stat.mtime} ${stat.size}`;
    let entry = this.saved.get(uri.toString());
    if (entry?.stamp !== stamp) {
      const content = readFile(uri).then((file) => {
        if ('text' in file) return { source: new Source(file.text), encoding: file.encoding };
        // A permission or a connection may come back without a new stamp.
        this.forget(uri);
        return file;
      });
      entry = { stamp, content };
    }
    this.saved.set(uri.toString(), entry);
    return entry.content;
  }
}
