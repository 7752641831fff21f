// The source files of the user's program, as far as their names and places tell.
import { readdir } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { statIfThere } from '../../disk/ifThere';

const COMPILED = /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|pyx|rs|go|java|kt|scala|cs|fs|nim|zig|d|hs|ml|swift|cr|dart|f90|pas)$/i;
const SCRIPT = /\.(py|[cm]?[jt]s|rb|jl|pl|php|lua|sh|bat|cmd|ps1)$/i;
const BUILD_FILE = /(^|[\\/])(Cargo\.toml|Makefile|CMakeLists\.txt|go\.mod)$|\.csproj$/i;
/** Hidden folders, libraries and the products of builds. */
const NOT_OWN_FOLDER = /^(\.|(node_modules|target|build|dist|obj|venv|__pycache__|site-packages)$)/;
/** The workspace may be a whole home folder. */
const MAX_FOLDERS = 200;

export interface SourceFile {
  readonly path: string;
  readonly size: number;
  readonly modified: number;
}

export const isCompiled = (path: string): boolean => COMPILED.test(path);
export const isScript = (path: string): boolean => SCRIPT.test(path);
/** Whether a change to this file may change the program. */
export const isSource = (path: string): boolean => isCompiled(path) || isScript(path) || BUILD_FILE.test(path);
export const isOwnFolder = (name: string): boolean => !NOT_OWN_FOLDER.test(name);

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** Leaves out what is not a file. The newest come first. */
export function describeFiles(paths: readonly string[]): SourceFile[] {
  const files = [...new Set(paths)].flatMap((path) => {
    const stats = statIfThere(path);
    return stats?.isFile() ? { path, size: stats.size, modified: stats.mtimeMs } : [];
  });
  return files.sort((a, b) => b.modified - a.modified);
}

/** Searches breadth first, and follows no link to a folder. The newest come first. */
export async function findSources(roots: readonly string[], enters = isOwnFolder): Promise<SourceFile[]> {
  const paths: string[] = [];
  const folders = new Set(roots);
  let searched = 0;
  for (const folder of folders) {
    if (++searched > MAX_FOLDERS) break;
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      if (!entry.isDirectory() && isSource(entry.name)) paths.push(join(folder, entry.name));
      else if (entry.isDirectory() && enters(entry.name)) folders.add(join(folder, entry.name));
    }
  }
  return describeFiles(paths);
}
