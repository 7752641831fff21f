import type * as vscode from 'vscode';
import { RecentMap } from './recentMap';

const VERSION = 1;
const CAPACITY = 5000;

interface Stored {
  readonly version: number;
  readonly entries: [string, string][];
}

/** Strings by file, remembered for the workspace. */
export class StoredMap {
  private loaded?: RecentMap<string>;

  constructor(
    private readonly state: vscode.Memento,
    private readonly name: string,
  ) {}

  get entries(): Map<string, string> {
    if (!this.loaded) {
      this.loaded = new RecentMap(CAPACITY);
      const stored = this.state.get<Stored>(this.name);
      if (stored?.version === VERSION) for (const [key, value] of stored.entries) this.loaded.set(key, value);
    }
    return this.loaded;
  }

  async set(key: string, value: string | undefined): Promise<void> {
    if (value === undefined) this.entries.delete(key);
    else this.entries.set(key, value);
    // The name of an untitled document soon belongs to another one.
    const entries = [...this.entries].filter((entry) => !entry.some((text) => text.startsWith('untitled:')));
    await this.state.update(this.name, { version: VERSION, entries } satisfies Stored);
  }
}
