// The rules of `core/pairing` on the editor's files. It is loaded when the first output needs it.
import * as vscode from 'vscode';
import { findInput, type Candidate, type Candidates } from '../../core/pairing/findInput';
import { asIndexed, InputIndex, type Disk, type IndexedInput, type Root } from '../../core/pairing/inputIndex';
import { INPUT_FOLDERS, inputCandidatesOf, isOutputFolder, nameOf, parentOf } from '../../core/pairing/names';
import { findNamesakes, firmnessOf } from '../../core/pairing/namesakes';
import { OutputRooms } from '../../core/pairing/outputRooms';
import { shortlist, type Shortlist } from '../../core/pairing/shortlist';
import type { Problem } from '../../core/problem';
import type { PairedBy } from './analysis';
import { entriesOf, isOldVersion, isSame, isUntitled, statFile } from './files';
import type { Snapshot } from './snapshots';

export interface Pairing {
  readonly inputUri: vscode.Uri;
  readonly pairedBy: PairedBy;
  readonly doubt?: { readonly reason?: string; readonly betterUri?: vscode.Uri };
}

export interface Request {
  /** The file whose name counts. For an old version, that is the working file. */
  readonly output: vscode.Uri;
  readonly snapshot: Snapshot;
  /** If not, only a name that leaves no doubt makes it one, and nothing is searched. */
  readonly looksLikeOutput: boolean;
  readonly edited: boolean;
  readonly chosen?: { readonly inputUri: vscode.Uri; readonly sameText: boolean };
  readonly previous?: Pick<Pairing, 'inputUri' | 'pairedBy'>;
  /** Takes the files that the result depends on, missing ones included. */
  readonly consulted: vscode.Uri[];
}

/** Gives nothing for a file that is no input, and no problem for an input with errors. */
export type ReadInput = (uri: vscode.Uri) => Promise<{ readonly problem?: Problem } | undefined>;

const SEARCH_DEPTH = 6;
const MOST_LEVELS_UP = 8;
/** Hints, lenses and hovers each ask for the analysis. They share what was found for the same text this long. */
const FOUND_KEPT_MS = 3000;
/** After this long, a search that finds nothing is repeated without the index. */
const INDEX_TRUSTED_MS = 60_000;

/** The core works on paths. These hold the scheme too, as a workspace may have folders of several. */
const pathOf = ({ scheme, authority, path }: vscode.Uri): string => `${scheme}|${authority}|${path.replace(/\/$/, '')}`;

function uriOf(path: string): vscode.Uri {
  const [scheme, authority, ...rest] = path.split('|');
  return vscode.Uri.from({ scheme, authority, path: rest.join('|') || '/' });
}

/** `localDisk` takes the system's own paths, and is much faster than the editor's file system. */
function diskOver(localDisk: Disk | undefined): Disk {
  const isLocal = (path: string): boolean => path.startsWith('file|');
  return {
    async list(folder) {
      if (localDisk && isLocal(folder)) return localDisk.list(uriOf(folder).fsPath);
      const entries = await entriesOf(uriOf(folder));
      return entries.map(([name, type]) => ({ name, isFolder: (type & vscode.FileType.Directory) !== 0 }));
    },
    stat: async (path) => (isLocal(path) ? localDisk?.stat?.(uriOf(path).fsPath) : undefined),
    async readStart(path, length) {
      const uri = uriOf(path);
      if (localDisk && isLocal(path)) return localDisk.readStart(uri.fsPath, length);
      if ('cause' in (await statFile(uri))) return new Uint8Array();
      return Promise.resolve(vscode.workspace.fs.readFile(uri)).catch(() => new Uint8Array());
    },
  };
}

/** The output's folder and those above it: up to the workspace's folder, and at least to its parent. */
function foldersAbove(output: vscode.Uri): string[] {
  if (isUntitled(output)) return [];
  const root = vscode.workspace.getWorkspaceFolder(output)?.uri;
  const levels = root ? output.path.split('/').length - root.path.replace(/\/$/, '').split('/').length : 3;
  const folders = [parentOf(pathOf(output))];
  while (folders.length < Math.min(MOST_LEVELS_UP, Math.max(2, levels)) && folders.at(-1)!.includes('/')) {
    folders.push(parentOf(folders.at(-1)!));
  }
  return folders;
}

/** Nearest first. Outside the workspace, only the usual places are searched. */
function rootsFor(output: vscode.Uri): Root[] {
  const isInside = (path: string): boolean => vscode.workspace.getWorkspaceFolder(uriOf(path)) !== undefined;
  const near = foldersAbove(output).flatMap((path, level) => {
    if (isInside(path)) return [{ path, depth: SEARCH_DEPTH }];
    if (level > 0 && isInside(pathOf(output))) return [];
    const usual = INPUT_FOLDERS.map((folder) => `${path}/${folder}`);
    return [...(level === 0 ? [path] : []), ...usual].map((each) => ({ path: each, depth: 0 }));
  });
  const folders = vscode.workspace.workspaceFolders ?? [];
  return [...near, ...folders.map(({ uri }) => ({ path: pathOf(uri), depth: SEARCH_DEPTH }))];
}

interface Found {
  readonly time: number;
  namesakes?: ReturnType<typeof findNamesakes>;
  search?: Promise<Shortlist>;
}

export class InputFinder {
  private readonly disk: Disk;
  private readonly index: InputIndex;
  /** The steps of one search list the same folders. */
  private readonly listings = new Map<string, ReturnType<Disk['list']>>();
  private indexTime = Date.now();
  private readonly rooms = new WeakMap<Snapshot, OutputRooms>();
  private found = new WeakMap<Snapshot, Found>();

  constructor(
    private readonly readInput: ReadInput,
    private readonly isOpenInput: (document: vscode.TextDocument) => boolean,
    localDisk?: Disk,
  ) {
    const disk = diskOver(localDisk);
    const list = (folder: string): ReturnType<Disk['list']> => {
      if (!this.listings.has(folder)) this.listings.set(folder, disk.list(folder));
      return this.listings.get(folder)!;
    };
    this.disk = { ...disk, list };
    this.index = new InputIndex(this.disk);
  }

  async find(request: Request): Promise<Pairing | undefined> {
    let pairing = await this.applyRules(request);
    if (!pairing && request.looksLikeOutput && Date.now() - this.indexTime > INDEX_TRUSTED_MS) {
      this.forget();
      pairing = await this.applyRules(request);
    }
    if (!pairing) return undefined;
    const { path, by, doubt } = pairing;
    const betterUri = doubt?.better === undefined ? undefined : uriOf(doubt.better);
    const inputUri = by === 'choice' ? request.chosen!.inputUri : uriOf(path);
    request.consulted.push(inputUri, ...(betterUri ? [betterUri] : []));
    return { inputUri, pairedBy: by, doubt: doubt && { reason: doubt.reason, betterUri } };
  }

  /** Every input that the search sees, for the user to choose from. */
  async list(output: vscode.Uri, text: string): Promise<(IndexedInput & { uri: vscode.Uri; likely: boolean })[]> {
    this.listings.clear();
    const inputs = await this.inputsNear(output);
    const likely = new Set(shortlist(inputs, new OutputRooms(text), nameOf(output.path)).best.map(({ path }) => path));
    return inputs.map((input) => ({ ...input, uri: uriOf(input.path), likely: likely.has(input.path) }));
  }

  /** A file has changed. Without one, any may have. */
  forget(uri?: vscode.Uri): void {
    this.index.forget(uri && pathOf(uri));
    this.found = new WeakMap();
    if (!uri) this.indexTime = Date.now();
  }

  private async applyRules(request: Request): ReturnType<typeof findInput> {
    // First, as this starts the disk's work.
    const found = this.foundFor(request);
    const rooms = this.roomsOf(request.snapshot);
    return findInput(rooms, await this.candidatesFor(request, rooms, found), request.edited);
  }

  private foundFor({ output, snapshot, looksLikeOutput, edited }: Request): Found {
    const known = this.found.get(snapshot);
    if (known && Date.now() - known.time < FOUND_KEPT_MS) return known;
    this.listings.clear();
    // A search is likely, and the disk can list the long folders while the rooms are parsed.
    if (looksLikeOutput && !edited && !isOutputFolder(nameOf(parentOf(output.path)))) {
      for (const folder of this.index.longFolders) void this.disk.list(folder);
    }
    const found = { time: Date.now() };
    this.found.set(snapshot, found);
    return found;
  }

  private roomsOf(snapshot: Snapshot): OutputRooms {
    const rooms = this.rooms.get(snapshot) ?? new OutputRooms(snapshot.text);
    this.rooms.set(snapshot, rooms);
    return rooms;
  }

  private async candidatesFor(request: Request, rooms: OutputRooms, found: Found): Promise<Candidates> {
    const { output, looksLikeOutput, chosen, previous, consulted } = request;
    const outputPath = pathOf(output);

    const read = async (path: string, name?: Candidate['name']): Promise<Candidate | undefined> => {
      const input = isSame(uriOf(path), output) ? undefined : await this.readInput(uriOf(path));
      return input && { path, name, problem: input.problem };
    };
    const readAll = async (places: readonly Pick<Candidate, 'path' | 'name'>[]): Promise<Candidate[]> =>
      (await Promise.all(places.map(({ path, name }) => read(path, name)))).filter((each) => each !== undefined);
    const direct = isUntitled(output) ? [] : inputCandidatesOf(output.path).map((path) => output.with({ path }));

    return {
      chosen: chosen && {
        path: pathOf(chosen.inputUri),
        problem: (await this.readInput(chosen.inputUri))?.problem,
        sameText: chosen.sameText,
      },
      direct: async () => {
        for (const uri of direct) {
          consulted.push(uri);
          const candidate = await read(pathOf(uri), 'firm');
          if (candidate) return candidate;
        }
        return undefined;
      },
      namesakes: async () => {
        const searches = looksLikeOutput && !isUntitled(output);
        const near = searches
          ? await (found.namesakes ??= findNamesakes(this.disk, outputPath, foldersAbove(output)))
          : [];
        const paths = direct.map(pathOf);
        const others = near.filter(({ path }) => !paths.includes(path));
        return readAll([...paths.map((path) => ({ path, name: 'firm' as const })), ...others]);
      },
      previous: async () =>
        previous && read(pathOf(previous.inputUri), previous.pairedBy === 'name' ? 'loose' : undefined),
      search: async () => {
        if (!looksLikeOutput) return { best: [], among: 0 };
        found.search ??= this.inputsNear(output).then((inputs) => shortlist(inputs, rooms, nameOf(output.path)));
        const { best, among } = await found.search;
        const places = best.map(({ path, likeness }) => ({ path, name: firmnessOf(outputPath, likeness) }));
        return { best: await readAll(places), among };
      },
    };
  }

  /** Those on disk, and the open ones, which may be unsaved or lie elsewhere. */
  private async inputsNear(output: vscode.Uri): Promise<IndexedInput[]> {
    let inputs = await this.index.scan(rootsFor(output));
    for (const document of vscode.workspace.textDocuments) {
      const path = pathOf(document.uri);
      if (isOldVersion(document.uri) || !this.isOpenInput(document)) continue;
      if (!document.isDirty && inputs.some((input) => input.path === path)) continue;
      const problem = (await this.readInput(document.uri))?.problem;
      if (problem) inputs = [...inputs.filter((input) => input.path !== path), asIndexed(path, problem)];
    }
    return inputs;
  }
}
