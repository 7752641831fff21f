import * as fs from 'node:fs';
import { win32 } from 'node:path';
import { errorCode, isBusy } from '../disk/fileErrors';
import { FileError, fileError } from '../disk/readFiles';
import { isSameFile, statOf, writeFailure, writeUserFile } from '../disk/writeFiles';
import { note, print } from './terminal';

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw writeFailure(path, error);
  }
}

/** Windows reports such a name as a missing folder. With a colon, it writes to a hidden stream of another file. */
export const characterRefusedByWindows = (path: string): string | undefined =>
  /[<>:"|?*]/.exec(path.slice(win32.parse(path).root.length))?.[0];

/** Fails before the time is spent if the answer could not go to `path`. Without `inputPath` the input is stdin. */
export function checkOutputFile(path: string, inputPath: string | undefined): void {
  const character = process.platform === 'win32' && characterRefusedByWindows(path);
  if (character) throw fileError(path, `Windows does not allow "${character}" in a name. Choose another name.`);
  const existing = attempt(path, () => statOf(path));
  if (existing?.isDirectory() || /[/\\]$/.test(path)) {
    throw fileError(path, 'This is a folder, not a file. Name a file inside it.');
  }
  const input = inputPath === undefined ? fs.fstatSync(0, { bigint: true }) : fs.statSync(inputPath, { bigint: true });
  if (existing && isSameFile(existing, input)) {
    throw fileError(path, 'This is the input, which is never overwritten. Name another file.');
  }
  attempt(path, () => (existing ? fs.accessSync(path, fs.constants.W_OK) : tryToCreate(path)));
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

/** Without a path, or if the file cannot be written, the answer goes to standard output. */
export async function writeAnswer(path: string | undefined, text: string): Promise<void> {
  if (path === undefined) return print(text);
  try {
    await writeUserFile(path, text);
  } catch (error) {
    note((error as Error).message);
    print(text);
    throw new FileError('The answer went to standard output instead.');
  }
}
