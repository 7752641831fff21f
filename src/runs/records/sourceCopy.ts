// What the user's program was when a run began: its Git commit, and a copy of its source files.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import type { GitState, SourceInfo } from '../rating/types';
import { wordsOf } from '../program/commandText';
import { describeFiles, findSources, isInside, isOwnFolder, isSource } from '../program/sources';
import { writeFailure } from '../../disk/writeFiles';
import { sha256 } from './inputs';
import type { Store } from './store';

export const SOURCE_LIMITS = { bytes: 1024 * 1024, files: 100 };
const GIT_TIMEOUT_MS = 3000;
/** Added to each copy's name, so that no compiler or language server takes it for the user's own file. */
const COPY_SUFFIX = '.txt';

interface CopiedFile {
  readonly content: Uint8Array;
  readonly mode: number;
}

export interface SourceCopy {
  readonly git?: GitState;
  readonly source?: SourceInfo;
  /** By their path in the copy, with `/`. */
  readonly files: ReadonlyMap<string, CopiedFile>;
}

/** The files that the commands name come first, and then the ones changed last. */
async function chooseFiles(
  workspace: string,
  startedIn: string,
  words: readonly string[],
): Promise<{ paths: string[]; found: number }> {
  const mentioned = words.map((word) => resolve(startedIn, word)).filter((path) => existsSync(path));
  const named = mentioned.filter(isSource);
  const nearby = mentioned.map((path) => dirname(path)).filter((folder) => isInside(workspace, folder));
  const roots = nearby.filter((folder) => relative(workspace, folder).split(sep).every(isOwnFolder));
  const others = (await findSources([...roots, startedIn, workspace])).filter(({ path }) => !named.includes(path));
  const candidates = [...describeFiles(named), ...others];
  const paths: string[] = [];
  let bytes = 0;
  for (const { path, size } of candidates) {
    if (paths.length === SOURCE_LIMITS.files || bytes + size > SOURCE_LIMITS.bytes) continue;
    paths.push(path);
    bytes += size;
  }
  return { paths: paths.sort(), found: candidates.length };
}

/** A file outside the workspace gets `_` for each step out, so that its copy stays in the run's folder. */
const pathInCopy = (workspace: string, path: string): string =>
  relative(workspace, path)
    .split(sep)
    .map((name) => (name === '' || name === '..' || name.endsWith(':') ? '_' : name))
    .join('/');

const isInRepository = (folder: string): boolean =>
  existsSync(join(folder, '.git')) || (dirname(folder) !== folder && isInRepository(dirname(folder)));

async function readGitState(workspace: string, sources: readonly string[]): Promise<GitState | undefined> {
  // On a Mac without the developer tools, merely starting git opens a dialog.
  if (!isInRepository(workspace)) return undefined;
  const git = async (...args: string[]): Promise<string> => {
    const options = { cwd: workspace, timeout: GIT_TIMEOUT_MS, windowsHide: true };
    return (await promisify(execFile)('git', ['--no-optional-locks', '--literal-pathspecs', ...args], options)).stdout;
  };
  const own = sources.filter((path) => isInside(workspace, path)).map((path) => relative(workspace, path));
  const [status, untracked] = await Promise.all([
    git('status', '--porcelain=v2', '--branch', '--untracked-files=no'),
    own.length ? git('ls-files', '--others', '--exclude-standard', '--', ...own) : '',
  ]);
  const commit = /^# branch\.oid ([0-9a-f]+)$/m.exec(status)?.[1];
  return commit ? { commit, dirty: /^[^#\n]/m.test(status) || untracked !== '' } : undefined;
}

/**
 * Reads, and writes nothing. What cannot be read is left out. The bundled solver, an empty command, has none.
 * `startedIn` is the folder in which the commands run.
 */
export async function copySource(
  workspace: string,
  command: readonly string[],
  buildCommand = '',
  startedIn = workspace,
): Promise<SourceCopy> {
  const files = new Map<string, CopiedFile>();
  if (!command.length) return { files };
  const { paths, found } = await chooseFiles(workspace, startedIn, wordsOf([...command, buildCommand]));
  for (const path of paths) {
    const [content, stats] = await Promise.all([readFile(path), stat(path)]).catch(() => []);
    if (content && stats) files.set(pathInCopy(workspace, path), { content, mode: stats.mode });
  }
  const hash = sha256(JSON.stringify([...files].map(([path, { content }]) => [path, sha256(content)]))).slice(0, 16);
  const source = found ? { files: files.size, omitted: found - files.size, hash } : undefined;
  return { git: await readGitState(workspace, paths).catch(() => undefined), source, files };
}

export async function keepSource(store: Store, id: string, { files }: SourceCopy): Promise<void> {
  for (const [name, { content, mode }] of files) {
    const path = join(store.sourceFolder(id), name + COPY_SUFFIX);
    try {
      await mkdir(dirname(path), { recursive: true });
      // A private file stays private. A copy is no program, and its owner can always delete it.
      await writeFile(path, content, { mode: (mode & 0o066) | 0o600 });
    } catch (error) {
      // A name that the system refuses, such as one that has grown too long, must not stop the run.
      if ((error as NodeJS.ErrnoException).syscall === 'write') throw writeFailure(path, error);
    }
  }
}

/** A run's copy of the source, by path. */
export async function readSource(store: Store, id: string): Promise<Map<string, Buffer>> {
  const files = new Map<string, Buffer>();
  const folders = [''];
  for (const folder of folders) {
    const entries = await readdir(join(store.sourceFolder(id), folder), { withFileTypes: true }).catch(() => []);
    for (const entry of entries) {
      const name = folder + entry.name;
      if (entry.isDirectory()) folders.push(`${name}/`);
      if (!entry.isFile() || !name.endsWith(COPY_SUFFIX)) continue;
      files.set(name.slice(0, -COPY_SUFFIX.length), await readFile(join(store.sourceFolder(id), name)));
    }
  }
  return files;
}
