// The workspace's own source files, and whether one is newer than the program.
import { stat } from 'node:fs/promises';
import { extname, join, relative, resolve, sep } from 'node:path';
import { findSources, isCompiled, isInside, isOwnFolder, isScript } from '../../program/sources';

/** The official tools, and what runs read and write. */
const CONTEST_FOLDERS = ['tools', 'in', 'out', 'err'];

/** The newest come first. A name is relative to the workspace, with `/` on every system. */
export async function findOwnSources(workspace: string): Promise<{ name: string; modified: number }[]> {
  const sources = await findSources([workspace], (name) => isOwnFolder(name) && !CONTEST_FOLDERS.includes(name));
  return sources.map(({ path, modified }) => ({ name: relative(workspace, path).replaceAll(sep, '/'), modified }));
}

/** The files that a build may have written, of those that a command names. */
function builtFilesOf([program, ...args]: readonly string[]): string[] {
  if (/(^|[\\/])java(\.exe)?$/.test(program)) {
    const classPath = args.find((_, at) => /^-(cp|classpath)$/.test(args[at - 1])) ?? '.';
    return args.map((word) => (extname(word) === '.jar' ? word : join(classPath, `${word}.class`)));
  }
  // An interpreter reads the source itself, even if it lies in the workspace.
  if (isScript(program) || isScript(args.find((word) => !word.startsWith('-')) ?? '')) return [];
  return [program, `${program}.exe`];
}

/** A source file that was changed after the program was built, if there is one. */
export async function findNewerSource(
  workspace: string,
  command: readonly string[],
): Promise<{ source: string; program: string } | undefined> {
  for (const program of builtFilesOf(command)) {
    const path = resolve(workspace, program);
    const built = isInside(workspace, path) ? await stat(path).catch(() => undefined) : undefined;
    if (!built?.isFile()) continue;
    const newest = (await findOwnSources(workspace)).find(({ name }) => isCompiled(name));
    return newest && newest.modified > built.mtimeMs ? { source: newest.name, program } : undefined;
  }
  return undefined;
}
