// The one way to write a file that a user names. A command asks for its targets before it does any work.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve, win32 } from 'node:path';
import { isInStore, STORE_FOLDER } from '../core/files/storeFolder';
import { errorCode, isBusy } from './fileErrors';
import { kindOfFile, type FileKind } from './fileKind';
import { unlessItFails } from './ifThere';
import { FileError, fileError, readAll } from './readFiles';
import { isSameFile, isStream, statOf, streamInto, writeFailure, writeUserFile } from './writeFiles';

const MOST_LINKS = 40;

const PROTECTED: Record<Exclude<FileKind, 'other'>, string> = {
  input: 'an input',
  answer: 'an answer',
  program: 'a program',
  source: 'a source file',
  link: 'a hard link to another file',
};

export interface Intent {
  /** Only an input replaces an input. A table or a picture does not replace an answer. */
  readonly writes: 'input' | 'answer' | 'table' | 'picture';
  /** What the command reads or runs, which is spared whatever it holds. Words that name no file do no harm. */
  readonly uses?: readonly string[];
}

/** `gen` needs --force for any file that differs, and so may put an input back where an answer was written by mistake. */
const REPLACES: Record<Intent['writes'], readonly FileKind[]> = {
  input: ['input', 'answer'],
  answer: ['answer'],
  table: [],
  picture: [],
};

export interface Target {
  readonly path: string;
  /** A device or a pipe, which cannot be read back and must be written only once. */
  readonly isStream: boolean;
  /** Checks again, since a build or the user may have put something there meanwhile. Throws a `FileError`. */
  write(content: string | Uint8Array): Promise<void>;
}

export interface TargetFolder {
  readonly path: string;
  /** Makes the folder if it is missing. Throws a `FileError`. */
  write(name: string, content: string | Uint8Array): Promise<void>;
}

/** Throws a `FileError` if the file must not be written, or could not be. */
export function guardFile(path: string, intent: Intent): Target {
  return explaining(path, () => {
    checkFile(path, intent);
    if (!statOf(path)) tryToCreate(path);
    return { path, isStream: isStream(path), write: (content) => checkAndWrite(path, content, intent) };
  });
}

/** As `guardFile`, for a folder that gets a file for each case. `names` are those of the cases. */
export function guardFolder(path: string, names: readonly string[], intent: Intent): TargetFolder {
  explaining(path, () => {
    checkPlace(path);
    if (statOf(path)?.isDirectory() === false) throw fileError(path, 'This is a file, not a folder. Name a folder.');
  });
  for (const name of names) explaining(join(path, name), () => checkFile(join(path, name), intent, name));
  return {
    path,
    async write(name, content) {
      explaining(path, () => fs.mkdirSync(path, { recursive: true }));
      await checkAndWrite(join(path, name), content, intent, name);
    },
  };
}

async function checkAndWrite(
  path: string,
  content: string | Uint8Array,
  intent: Intent,
  caseName?: string,
): Promise<void> {
  explaining(path, () => checkFile(path, intent, caseName));
  await writeUserFile(path, content);
}

function explaining<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof FileError ? error : writeFailure(path, error);
  }
}

/** Windows reports such a name as a missing folder. With a colon, it writes to a hidden stream of another file. */
export const characterRefusedByWindows = (path: string): string | undefined =>
  /[<>:"|?*]/.exec(path.slice(win32.parse(path).root.length))?.[0];

/** Where a write to the path would land, also if the file, its folder or the target of its link does not exist yet. */
function realPathOf(path: string, links = 0): string {
  const real = unlessItFails(() => fs.realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPathOf(dirname(path), links);
  const link = links < MOST_LINKS ? unlessItFails(() => fs.readlinkSync(path)) : undefined;
  return link === undefined ? join(folder, basename(path)) : realPathOf(resolve(folder, link), links + 1);
}

function checkPlace(path: string): void {
  const character = process.platform === 'win32' && characterRefusedByWindows(path);
  if (character) throw fileError(path, `Windows does not allow "${character}" in a name. Choose another name.`);
  if ([resolve(path), realPathOf(path)].some((each) => isInStore(each.toLowerCase()))) {
    throw fileError(path, `${STORE_FOLDER} holds the records of your runs. Name a place outside it.`);
  }
}

function checkFile(path: string, { writes, uses = [] }: Intent, caseName?: string): void {
  checkPlace(path);
  const existing = statOf(path);
  if (existing?.isDirectory() || /[/\\]$/.test(path)) {
    throw fileError(path, 'This is a folder, not a file. Name a file inside it.');
  }
  if (!existing || streamInto(existing)) return;
  if (existing.isFile() && existing.size > 0) {
    const kind = kindOfFile(realPathOf(path), contentOf(path), existing, caseName);
    if (kind !== 'other' && !REPLACES[writes].includes(kind)) {
      throw fileError(path, `This looks like ${PROTECTED[kind]}. Name another file, or delete this one first.`);
    }
  }
  const used = uses.map((each) => unlessItFails(() => statOf(each)));
  if (used.some((each) => each && isSameFile(existing, each))) {
    throw fileError(path, 'The command itself uses this file. Name another file.');
  }
  fs.accessSync(path, fs.constants.W_OK);
}

function contentOf(path: string): Buffer {
  const file = fs.openSync(path, 'r');
  try {
    return readAll(file);
  } finally {
    fs.closeSync(file);
  }
}

/** Only the file system knows which names it allows. */
function tryToCreate(path: string): void {
  try {
    fs.closeSync(fs.openSync(path, 'wx'));
  } catch (error) {
    // The path is a link to a file that does not exist yet.
    if (errorCode(error) === 'EEXIST') return;
    throw error;
  }
  // A virus scanner may hold the new file. It is then left, empty, for the write that follows.
  try {
    fs.rmSync(path, { force: true });
  } catch (error) {
    if (!isBusy(error)) throw error;
  }
}
