// Writes files whole: a reader, a kill or a full disk finds all of the old content or all of the new.
import * as l10n from '@vscode/l10n';
import { existsSync, fstatSync, promises as fs, statSync, writeFileSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { visible } from '../core/text/display';
import { errorCode, isBusy, whenFree } from './fileErrors';
import { unlessItFails } from './ifThere';
import { fileError, type FileError } from './readFiles';

type Content = string | Uint8Array;

interface ReplaceOptions {
  /** An unused name on the same disk. */
  readonly scratch: string;
  /** Makes the file outlast a power cut. */
  readonly flush?: boolean;
  readonly mode?: number;
}

export async function replaceFile(path: string, content: Content, options: ReplaceOptions): Promise<void> {
  const { scratch, flush, mode } = options;
  try {
    await fs.writeFile(scratch, content, { flush });
    if (mode !== undefined) await fs.chmod(scratch, mode);
    await whenFree(() => fs.rename(scratch, path));
  } catch (error) {
    await fs.rm(scratch, { force: true }).catch(() => undefined);
    throw error;
  }
}

export const statOf = (path: string): BigIntStats | undefined =>
  statSync(path, { bigint: true, throwIfNoEntry: false });

/** By identity, so that links and other spellings of the path count too. */
export const isSameFile = (a: BigIntStats, b: BigIntStats): boolean => a.isFile() && a.ino === b.ino && a.dev === b.dev;

/** Our standard output or error, if the shell has sent it to this file. On Windows a process may have neither. */
export const streamInto = (file: BigIntStats): number | undefined =>
  [1, 2].find((stream) => unlessItFails(() => isSameFile(file, fstatSync(stream, { bigint: true }))));

/** A device, a pipe or one of our own streams keeps everything that it is given, so it must be written only once. */
export function isStream(path: string): boolean {
  const existing = statOf(path);
  return existing !== undefined && (!existing.isFile() || streamInto(existing) !== undefined);
}

/** Only for guard.ts. Keeps the file's links and permissions. Throws a `FileError`. */
export async function writeUserFile(path: string, content: Content): Promise<void> {
  try {
    const existing = statOf(path);
    const stream = existing && streamInto(existing);
    // To open /dev/stdout anew would empty the file behind it.
    if (stream) writeFileSync(stream, content);
    else if (isStream(path)) await fs.writeFile(path, content);
    else if (!(await replaceByRename(path, content))) await overwrite(path, content);
  } catch (error) {
    throw writeFailure(path, error);
  }
}

let scratchCount = 0;

/** Returns false if the file can only be written in place. */
async function replaceByRename(path: string, content: Content): Promise<boolean> {
  const existing = statOf(path);
  // A rename would break a hard link, or replace a symbolic link whose target does not exist yet.
  if (existing ? existing.nlink > 1 : await fs.lstat(path).catch(() => undefined)) return false;
  // A rename would also replace a read-only file.
  if (existing) await fs.access(path, fs.constants.W_OK);
  const target = existing ? await fs.realpath(path) : path;
  const scratch = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}-${scratchCount++}.tmp`);
  try {
    await replaceFile(target, content, { scratch, mode: existing && Number(existing.mode) });
    return true;
  } catch (error) {
    // The folder is read-only, or on Windows another program keeps the file open.
    if (isBusy(error)) return false;
    throw error;
  }
}

/** Does not empty the file first. So the old content keeps its space on the disk, and can be put back. */
async function overwrite(path: string, content: Content): Promise<void> {
  const put = async (bytes: Content): Promise<void> => {
    await fs.writeFile(path, bytes, { flag: fs.constants.O_WRONLY | fs.constants.O_CREAT });
    await fs.truncate(path, Buffer.byteLength(bytes));
  };
  const old = existsSync(path) ? await fs.readFile(path) : '';
  await put(content).catch(async (error: unknown) => {
    await put(old).catch(() => undefined);
    throw error;
  });
}

export const writeFailure = (path: string, error: unknown): FileError => fileError(path, describeFailure(path, error));

function describeFailure(path: string, error: unknown): string {
  const code = errorCode(error);
  if (code === 'ENOTDIR' || (code === 'ENOENT' && !existsSync(dirname(path)))) {
    return l10n.t('Its folder does not exist. Create it first.');
  }
  if (code === 'ENAMETOOLONG') return l10n.t('The name is too long. Choose a shorter one.');
  if (code === 'EACCES' || code === 'EPERM') return l10n.t('You do not have permission to write this file.');
  return l10n.t('The file cannot be written: {0}', visible((error as Error).message));
}
