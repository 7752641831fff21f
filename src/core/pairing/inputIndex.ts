// The inputs under some folders, known by their first lines.
import pMap from 'p-map';
import type { Problem } from '../problem';
import { plainDigits } from '../text/characters';
import { decodeText } from '../text/decode';
import { isDataName, isInputFolder, isOutputFolder, nameOf, parentOf } from './names';
import type { InputStart } from './outputRooms';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Paths use `/`. What cannot be read is empty. */
export interface Disk {
  list(folder: string): Promise<readonly FolderEntry[]>;
  /** At least the first `length` bytes, if the file has them. */
  readStart(path: string, length: number): Promise<Uint8Array>;
  /** Nothing for what is not a plain file, or fails for another cause than that it is missing. */
  stat?(path: string): Promise<{ readonly mtime: number; readonly size: number } | 'missing' | undefined>;
}

/** A disk that takes the system's own paths. */
export type LocalDisk = Required<Disk>;

export interface IndexedInput extends InputStart {
  readonly path: string;
  readonly name: string;
}

/** A folder to search, and how many levels below it. */
export interface Root {
  readonly path: string;
  readonly depth: number;
}

const START_BYTES = 1024;
const HEADER_BYTES = 48;
/** `W D N` on a line of its own, or with the contest's `W` on any line. */
const HEADER = /^\s*(1000\s+\d+\s+\d+\s|[1-9]\d*[^\S\n]+\d+[^\S\n]+\d+\s*\n)\s*\d/;
const MOST_FOLDERS = 1000;
const MOST_FILES = 20_000;
const LONG_FOLDER = 1000;
const FILES_AT_ONCE = 32;
/** Files whose names differ only in their numbers are a series. Of a long one, this many stand for all. */
const SAMPLES = 8;
const SKIPPED_FOLDER = /^(\..*|node_modules|target|venv|__pycache__|(std)?err)$/;

/** Nearly every input is plain ASCII, and needs no decoder. */
function asAscii(bytes: Uint8Array): Uint8Array {
  let at = 0;
  while (at < bytes.length && bytes[at] > 0 && bytes[at] < 0x80) at++;
  if (at === bytes.length) return bytes;
  const decoded = decodeText(bytes);
  const text = decoded.binary ? '' : plainDigits(decoded.text).replace(/[^\S\n]/g, ' ');
  return Uint8Array.from(text, (character) => Math.min(0x7f, character.charCodeAt(0)));
}

/** About 50 bookings are enough to rank many inputs of one size. */
const firstDaysOf = (bookingCount: number): number => Math.max(2, Math.ceil(50 / bookingCount));

/** For an input that has been read in full. */
export function asIndexed(path: string, { dayCount, bookingCount, areas }: Problem): IndexedInput {
  const firstDays = new Float64Array(areas.slice(0, firstDaysOf(bookingCount)).flat());
  return { path, name: nameOf(path), dayCount, bookingCount, firstDays };
}

function parseStart(path: string, start: Uint8Array): IndexedInput | undefined {
  const bytes = asAscii(start.subarray(0, START_BYTES));
  if (!HEADER.test(String.fromCharCode(...bytes.subarray(0, HEADER_BYTES)))) return undefined;
  // The last number counts only if something follows it, as it may be cut.
  const numbers: number[] = [];
  for (let at = 0, value = -1; at < bytes.length; at++) {
    const digit = bytes[at] - 0x30;
    if (digit >= 0 && digit <= 9) value = Math.max(0, value) * 10 + digit;
    else if (value >= 0) {
      numbers.push(value);
      value = -1;
      if (numbers.length > 3 && numbers.length === 3 + numbers[2] * firstDaysOf(numbers[2])) break;
    }
  }
  const [, dayCount, bookingCount] = numbers;
  if (!dayCount || !bookingCount) return undefined;
  const cut = (numbers.length - 3) % bookingCount;
  return {
    path,
    name: nameOf(path),
    dayCount,
    bookingCount,
    firstDays: new Float64Array(numbers.slice(3, numbers.length - cut)),
  };
}

/** `flat` is slow for long lists. */
const concat = <Item>(lists: (readonly Item[])[]): Item[] => ([] as Item[]).concat(...lists);

/** What the index knows of one series. */
interface Series {
  /** Sorted. */
  readonly paths: readonly string[];
  /** Those of all its paths, until one of them is forgotten. */
  inputs?: readonly IndexedInput[];
}

function isSameStart(a: IndexedInput | undefined, b: IndexedInput | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  const sameSize = a.dayCount === b.dayCount && a.bookingCount === b.bookingCount;
  return sameSize && a.firstDays.join() === b.firstDays.join();
}

function isSameList(a: readonly FolderEntry[], b: readonly FolderEntry[]): boolean {
  return (
    a.length === b.length && a.every(({ name, isFolder }, at) => name === b[at].name && isFolder === b[at].isFolder)
  );
}

function seriesIn(folder: string, entries: readonly FolderEntry[]): Series[] {
  const series = new Map<string, string[]>();
  for (const { name, isFolder } of entries) {
    if (isFolder || !isDataName(name)) continue;
    const [pattern, path] = [name.replace(/\d+/g, '0'), `${folder}/${name}`];
    if (!series.get(pattern)?.push(path)) series.set(pattern, [path]);
  }
  return [...series.values()].map((paths) => ({ paths: paths.sort() }));
}

export class InputIndex {
  /** The folders of the last scan that take the disk longest to list. */
  readonly longFolders = new Set<string>();
  /** `undefined` marks a file that is no input. */
  private readonly known = new Map<string, IndexedInput | undefined>();
  /** Each sample's time and size before it was last read. */
  private readonly stamps = new Map<string, string | undefined>();
  private readonly listings = new Map<string, { entries: readonly FolderEntry[]; series: Series[] }>();
  private scanning: Promise<unknown> = Promise.resolve();

  constructor(private readonly disk: Disk) {}

  /** The inputs as they are now, nearest to the first root first. Scans take turns, so that no file is read twice. */
  scan(roots: readonly Root[]): Promise<IndexedInput[]> {
    const scan = this.scanning.then(() => this.walk(roots));
    this.scanning = scan.catch(() => undefined);
    return scan;
  }

  /** A scan notices new files, and a series that is made anew, but not one file of a long series that is rewritten. */
  forget(path?: string): void {
    if (path === undefined) for (const map of [this.known, this.stamps, this.listings]) map.clear();
    else if (this.known.delete(path)) {
      for (const series of this.listings.get(parentOf(path))?.series ?? []) series.inputs = undefined;
    }
  }

  private async walk(roots: readonly Root[]): Promise<IndexedInput[]> {
    if (this.known.size > 2 * MOST_FILES || this.listings.size > 2 * MOST_FOLDERS) this.forget();
    const inputs: IndexedInput[][] = [];
    const seen = new Set<string>();
    const budget = { files: MOST_FILES };
    let level = roots;
    this.longFolders.clear();
    while (level.length > 0 && seen.size < MOST_FOLDERS && budget.files > 0) {
      const folders = level.filter(({ path }) => seen.size < MOST_FOLDERS && !seen.has(path) && seen.add(path));
      const visits = await pMap(folders, (folder) => this.visit(folder, budget), { concurrency: SAMPLES });
      inputs.push(...visits.map((visit) => visit.inputs));
      const isLikely = ({ path }: Root): number => Number(isInputFolder(nameOf(path)) || nameOf(path) === 'tools');
      level = visits.flatMap((visit) => visit.below).sort((a, b) => isLikely(b) - isLikely(a));
    }
    return concat(inputs);
  }

  private async visit(
    { path, depth }: Root,
    budget: { files: number },
  ): Promise<{ inputs: IndexedInput[]; below: Root[] }> {
    const entries = await this.disk.list(path);
    if (entries.length >= LONG_FOLDER) this.longFolders.add(path);
    const inputs = await pMap(this.seriesOf(path, entries), (series) => this.readSeries(series, budget), {
      concurrency: SAMPLES,
    });
    const below = entries
      .filter(({ name, isFolder }) => isFolder && depth > 0 && !SKIPPED_FOLDER.test(name) && !isOutputFolder(name))
      .map(({ name }) => ({ path: `${path}/${name}`, depth: depth - 1 }));
    return { inputs: concat(inputs), below };
  }

  private seriesOf(folder: string, entries: readonly FolderEntry[]): Series[] {
    const known = this.listings.get(folder);
    if (known && isSameList(known.entries, entries)) return known.series;
    const series = seriesIn(folder, entries);
    this.listings.set(folder, { entries, series });
    return series;
  }

  private async readSeries(series: Series, budget: { files: number }): Promise<readonly IndexedInput[]> {
    if (budget.files <= 0) return [];
    const all = series.paths;
    const count = Math.min(SAMPLES, all.length);
    const samples = Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]);
    budget.files -= count;
    const before = new Map(samples.filter((path) => this.known.has(path)).map((path) => [path, this.known.get(path)]));
    const now = await Promise.all(samples.map((path) => this.readIfChanged(path)));
    const remade = samples.some((path, at) => before.has(path) && !isSameStart(before.get(path), now[at]));
    if (remade) series.inputs = undefined;
    if (!now.some(Boolean)) return [];

    const paths = all.slice(0, count + Math.max(0, budget.files));
    budget.files -= paths.length - count;
    if (series.inputs && paths.length === all.length) return series.inputs;
    const unread = paths.filter((path) => (remade && !samples.includes(path)) || !this.known.has(path));
    await pMap(unread, (path) => this.read(path), { concurrency: FILES_AT_ONCE });
    const inputs = paths.map((path) => this.known.get(path)).filter((input) => input !== undefined);
    // A file may have been forgotten while the others were read.
    if (paths.length === all.length && all.every((path) => this.known.has(path))) series.inputs = inputs;
    return inputs;
  }

  private async readIfChanged(path: string): Promise<IndexedInput | undefined> {
    const stat = await this.disk.stat?.(path);
    const stamp = typeof stat === 'object' ? `${stat.mtime} ${stat.size}` : undefined;
    if (stamp && stamp === this.stamps.get(path) && this.known.has(path)) return this.known.get(path);
    this.stamps.set(path, stamp);
    return this.read(path);
  }

  private async read(path: string): Promise<IndexedInput | undefined> {
    const start = await this.disk.readStart(path, START_BYTES);
    // A file that was locked may become readable without a new stamp.
    if (start.length === 0) this.stamps.delete(path);
    const input = parseStart(path, start);
    this.known.set(path, input);
    return input;
  }
}
