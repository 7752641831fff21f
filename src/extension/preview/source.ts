/** Version 1 had a panel for each file, and so no `locked`. */
export const SOURCE_VERSION = 2;

/** What an output is compared with: the best known answer, a file, or an answer that a panel has stored as text. */
export interface OtherSource {
  readonly isBest?: boolean;
  readonly uri?: string;
  readonly name?: string;
  readonly text?: string;
}

/** What a preview shows. Plain data, which the webview keeps across a window reload. */
export interface PreviewSource {
  /** An output, or an input that stands for whichever output it pairs with. */
  readonly uri: string;
  /** Given for an output that pairs with no input, such as a run's record. It is shown, and never edited. */
  readonly inputUri?: string;
  readonly name?: string;
  readonly other?: OtherSource;
  /** The user's input that `uri` last answered, which is shown when the output has been deleted. */
  readonly lastInputUri?: string;
}

export interface StoredSource extends PreviewSource {
  readonly version: typeof SOURCE_VERSION;
  /** A locked preview stays with its file. The other follows the active editor. */
  readonly locked: boolean;
  /** Goes up each time the preview turns to another file, which tells the page to forget its day and zoom. */
  readonly visit: number;
}

/** Nothing when the state is missing or from a later version. */
export function storedSource(state: unknown): StoredSource | undefined {
  const source = (state as { source?: { version?: unknown; uri?: unknown } } | undefined)?.source;
  if (typeof source?.uri !== 'string') return undefined;
  if (source.version === 1) return { ...(source as PreviewSource), version: SOURCE_VERSION, locked: true, visit: 0 };
  return source.version === SOURCE_VERSION ? (source as StoredSource) : undefined;
}

/** The same source after files were renamed. */
export function withRenames(source: PreviewSource, renamed: (uri: string) => string): PreviewSource {
  const { uri, inputUri, lastInputUri, other } = source;
  return {
    ...source,
    uri: renamed(uri),
    inputUri: inputUri && renamed(inputUri),
    lastInputUri: lastInputUri && renamed(lastInputUri),
    other: other?.uri ? { ...other, uri: renamed(other.uri) } : other,
  };
}
