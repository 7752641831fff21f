// Where a workspace's inputs are. Pairing, runs and `event-hall score` all find them here.
import pLimit from 'p-limit';
import pMap from 'p-map';
import { addTo } from '../groups';
import { decodeText } from '../text/decode';
import { sniff, SNIFF_LENGTH } from '../text/sniff';
import { parseStart, START_BYTES, type InputStart } from './inputStart';
import type { Inputs } from './match';
import {
  inputCandidatesOf,
  inputFolderOf,
  isDataName,
  isHiddenOrBackup,
  isInputFolder,
  isOutputFolder,
  nameOf,
  parentOf,
} from './names';

export interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** Paths use `/`. What cannot be read is empty. */
export interface Disk {
  list(folder: string): Promise<Listing>;
  /** At least the first `length` bytes, if the file has them. */
  readStart(path: string, length: number): Promise<Uint8Array>;
}

/** A folder to search, and how many levels below it. */
interface Root {
  readonly path: string;
  readonly depth: number;
}

const SEARCH_DEPTH = 6;
const MOST_LEVELS_UP = 8;
const MOST_NEARBY_FOLDERS = 24;
const MOST_FOLDERS = 1000;
const MOST_FILES = 20_000;
const FILES_AT_ONCE = 32;
/** Files whose names differ only in their numbers are a series. Of a long one, this many stand for all. */
const SAMPLES = 8;
const SKIPPED_FOLDER = /^(\..*|node_modules|target|venv|__pycache__|(std)?err)$/;

/** The official tools are unpacked as this folder, and write their inputs inside it. */
const TOOLS = 'tools';

/** `in` comes first, then `input` and `inputs`, and then the likes of `in2`. */
const rankOf = (folder: string): number => (/^in$/i.test(folder) ? 0 : /^inputs?$/i.test(folder) ? 1 : 2);

/** Whether a change at this path, given as its names from a project's folder on, may change its folders of inputs or their files. */
export function concernsInputFolders([first, second]: readonly string[]): boolean {
  return first === TOOLS ? second === undefined || isInputFolder(second) : isInputFolder(first);
}

export class Catalogue {
  /** By path. `undefined` marks a file that is no input. */
  private readonly starts = new Map<string, InputStart | undefined>();
  /** Scans take turns, so that no file is read twice. */
  private readonly inTurn = pLimit(1);

  constructor(private readonly disk: Disk) {}

  /** The names of a folder's files, less hidden ones and backups. */
  async filesIn(folder: string): Promise<string[]> {
    return (await this.disk.list(folder)).files.filter((name) => !isHiddenOrBackup(name));
  }

  /** The folders named like `in`, in a project's folder and in its `tools`, likeliest first. */
  async inputFoldersIn(folder: string): Promise<string[]> {
    const { folders } = await this.disk.list(folder);
    const tools = folders.includes(TOOLS) ? (await this.disk.list(`${folder}/${TOOLS}`)).folders : [];
    const paths = [...[...folders].sort(), ...tools.map((name) => `${TOOLS}/${name}`).sort()];
    return paths
      .map((path) => `${folder}/${path}`)
      .filter((path) => isInputFolder(nameOf(path)))
      .sort((a, b) => rankOf(nameOf(a)) - rankOf(nameOf(b)));
  }

  /** Whether one of a folder's first few files, or the one named `likely`, looks like an input. */
  async holdsInput(folder: string, likely?: string): Promise<boolean> {
    const first = (await this.filesIn(folder)).filter(isDataName).sort().slice(0, SAMPLES);
    for (const name of likely ? [likely, ...first] : first) {
      const { text } = decodeText(await this.disk.readStart(`${folder}/${name}`, 2 * SNIFF_LENGTH));
      if (sniff(text) === 'input') return true;
    }
    return false;
  }

  /** Where an output's input may be. `home` is the one of the `workspace` folders that holds the output, if any. */
  around(output: string, workspace: readonly string[], home?: string): Omit<Inputs, 'read'> {
    const depthOf = (path: string): number => path.split('/').length;
    const levels = home === undefined ? 3 : depthOf(output) - depthOf(home);
    const above = foldersAbove(output).slice(0, Math.min(MOST_LEVELS_UP, Math.max(2, levels)));
    const deep = (path: string): Root => ({ path, depth: SEARCH_DEPTH });
    const near = async (): Promise<Root[]> => {
      if (home !== undefined) return above.slice(0, levels).map(deep);
      // Outside the workspace, only the usual places are searched.
      const usual = await Promise.all(above.map((path) => this.inputFoldersIn(path)));
      return [...above.slice(0, 1), ...usual.flat()].map((path) => ({ path, depth: 0 }));
    };
    return {
      direct: above.length > 0 ? inputCandidatesOf(output) : [],
      nearbyFolders: () => this.nearbyFolders(above),
      filesIn: (folder) => this.filesIn(folder),
      all: () => this.inTurn(async () => this.scan([...(await near()), ...workspace.map(deep)])),
    };
  }

  /** A scan notices new files, and a series that is made anew, but not one file of a long series that is rewritten. */
  forget(path?: string): void {
    if (path === undefined) this.starts.clear();
    else this.starts.delete(path);
  }

  /** `above` are an output's own folder and those above it, nearest first. */
  private async nearbyFolders(above: readonly string[]): Promise<string[]> {
    const outputFolders = above.filter((folder) => isOutputFolder(nameOf(folder)));
    const wanted = outputFolders.map((folder) => inputFolderOf(nameOf(folder)));
    const rank = (name: string): number => Number(!wanted.includes(name));
    const levels = await Promise.all(above.map((folder) => this.inputFoldersIn(folder)));
    const ranked = levels.flatMap((folders) => folders.sort((a, b) => rank(nameOf(a)) - rank(nameOf(b))));
    // `out/small/0000.txt` goes with `in/small/0000.txt`.
    const mirrors = outputFolders.map(
      (folder, at) => `${parentOf(folder)}/${wanted[at]}${above[0].slice(folder.length)}`,
    );
    return [...new Set([...above.slice(0, 1), ...mirrors, ...ranked])].slice(0, MOST_NEARBY_FOLDERS);
  }

  /** Goes level by level, so that the inputs nearest to the first root come first. */
  private async scan(roots: readonly Root[]): Promise<InputStart[]> {
    if (this.starts.size > 2 * MOST_FILES) this.forget();
    let inputs: InputStart[] = [];
    const seen = new Set<string>();
    const budget = { files: MOST_FILES };
    const isLikely = ({ path }: Root): number => Number(isInputFolder(nameOf(path)) || nameOf(path) === TOOLS);
    const visit = async ({ path, depth }: Root): Promise<{ found: InputStart[][]; below: Root[] }> => {
      const { files, folders } = await this.disk.list(path);
      const found = await pMap(seriesIn(path, files), (paths) => this.readSeries(paths, budget), { concurrency: 8 });
      const searched = folders.filter((name) => depth > 0 && !SKIPPED_FOLDER.test(name) && !isOutputFolder(name));
      return { found, below: searched.map((name) => ({ path: `${path}/${name}`, depth: depth - 1 })) };
    };
    for (let level = roots; level.length > 0 && budget.files > 0;) {
      const fresh = level.filter(({ path }) => seen.size < MOST_FOLDERS && !seen.has(path) && seen.add(path));
      const visits = await pMap(fresh, visit, { concurrency: 8 });
      inputs = inputs.concat(...visits.flatMap(({ found }) => found));
      level = visits.flatMap(({ below }) => below).sort((a, b) => isLikely(b) - isLikely(a));
    }
    return inputs;
  }

  /** The samples are read each time. The rest is read once, and again if a sample has changed. */
  private async readSeries(series: readonly string[], budget: { files: number }): Promise<InputStart[]> {
    const count = Math.max(0, Math.min(SAMPLES, series.length, budget.files));
    const samples = Array.from({ length: count }, (_, at) => series[Math.floor((at * series.length) / count)]);
    budget.files -= count;
    const isRemade = (await Promise.all(samples.map((path) => this.read(path)))).includes(true);
    if (isRemade) for (const path of series) if (!samples.includes(path)) this.forget(path);
    if (!samples.some((path) => this.starts.get(path))) return [];

    const paths = series.slice(0, count + Math.max(0, budget.files));
    budget.files -= paths.length - count;
    const unread = paths.filter((path) => !this.starts.has(path));
    await pMap(unread, (path) => this.read(path), { concurrency: FILES_AT_ONCE });
    return paths.map((path) => this.starts.get(path)).filter((start) => start !== undefined);
  }

  /** Returns whether the file was known, and has changed. */
  private async read(path: string): Promise<boolean> {
    const start = parseStart(path, await this.disk.readStart(path, START_BYTES));
    const hasChanged = this.starts.has(path) && JSON.stringify(this.starts.get(path)) !== JSON.stringify(start);
    this.starts.set(path, start);
    return hasChanged;
  }
}

const foldersAbove = (path: string): string[] =>
  path.includes('/') ? [parentOf(path), ...foldersAbove(parentOf(path))] : [];

function seriesIn(folder: string, files: readonly string[]): string[][] {
  const series = new Map<string, string[]>();
  for (const name of files.filter((name) => isDataName(name) && !isHiddenOrBackup(name)).sort()) {
    const [pattern, path] = [name.replace(/\d+/g, '0'), `${folder}/${name}`];
    addTo(series, pattern, path);
  }
  return [...series.values()];
}
