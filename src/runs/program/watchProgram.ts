// Notices that the user's program is built or edited during a run, which would mix two programs in one result.
import * as l10n from '@vscode/l10n';
import { dirname, extname, relative, resolve } from 'node:path';
import { visible } from '../../core/text/display';
import { readIfThere, statIfThere } from '../../disk/ifThere';
import { wordsOf } from './commandText';
import { CannotStartError, type Program } from './findProgram';
import { findSources, isCompiled, isScript, isSource } from './sources';

/** How a script, ELF, a Windows program, Mach-O, a class, a jar and WebAssembly begin. */
const PROGRAM_START = /^(2321|7f454c46|4d5a|cffaedfe|cafebabe|504b0304|0061736d)/;
/** A larger file, such as an interpreter, is known by its size and time alone. */
const LARGEST_READ_BYTES = 16 * 2 ** 20;
const MOST_FILES = 50;

/** Throws a `CannotStartError` once a watched file differs from what it was. */
export type Check = () => void;

interface Watched {
  stamp: string;
  readonly content?: Buffer;
}

function look(path: string, known?: Watched): Watched | undefined {
  const stats = statIfThere(path);
  if (!stats?.isFile()) return undefined;
  const stamp = `${stats.ino}/${stats.size}/${stats.mtimeMs}`;
  if (stamp === known?.stamp) return known;
  return { stamp, content: stats.size > LARGEST_READ_BYTES ? undefined : readIfThere(path) };
}

/** What a script may import from its own folder, or start. */
function filesUsedBy(script: string, text: string, cwd: string): string[] {
  const imported = [...text.matchAll(/\b(?:import|from|require)[\s("']+([\w./-]+)/g)].flatMap(([, name]) =>
    [name, name + extname(script), name.replaceAll('.', '/') + extname(script)].map((path) =>
      resolve(dirname(script), path),
    ),
  );
  const isShell = /\.(sh|bat|cmd|ps1)$|[\\/][^.]*$/i.test(script);
  return [...imported, ...(isShell ? wordsOf([text.replace(/#.*/g, '')]).map((word) => resolve(cwd, word)) : [])];
}

const changed = (name: string): Error =>
  new CannotStartError(
    l10n.t(
      '{0} changed during the run, which was stopped so as not to mix two programs. The finished cases are kept.',
      visible(name),
    ),
  );

function checkFiles(files: ReadonlyMap<string, Watched>, cwd: string): void {
  for (const [path, before] of files) {
    const now = look(path, before);
    // A save or a build that changes nothing does no harm.
    if (now !== before && !(now?.content && before.content?.equals(now.content))) throw changed(relative(cwd, path));
    before.stamp = now.stamp;
  }
}

/** Watches the program's own files. Data and logs do not count. */
export function watchProgram({ path: own, command, cwd }: Program): Check {
  const named = [own, ...wordsOf(command.slice(1))];
  const paths = new Set(named.flatMap((word) => [resolve(cwd, word), resolve(cwd, `${word}.class`)]));
  const files = new Map<string, Watched>();
  for (const path of paths) {
    const file = files.size < MOST_FILES ? look(path) : undefined;
    const start = file?.content?.toString('hex', 0, 4) ?? '';
    const isText = isScript(path) || start.startsWith('2321');
    if (!file || !(isText || PROGRAM_START.test(start) || path === own)) continue;
    files.set(path, file);
    if (isText) filesUsedBy(path, String(file.content), cwd).forEach((used) => paths.add(used));
  }
  return () => checkFiles(files, cwd);
}

/**
 * Watches what the builds of a sweep read, so that they differ only in their values. Check after each build: what the
 * first one has written, such as a header with the value, is not watched.
 */
export async function watchSources(cwd: string, build: string): Promise<Check> {
  const named = wordsOf([build])
    .filter(isSource)
    .map((word) => resolve(cwd, word));
  const nearby = (await findSources([cwd])).map(({ path }) => path).filter((path) => !isScript(path));
  const namesSource = named.some((path) => isCompiled(path) && look(path));
  const files = new Map<string, Watched>();
  for (const path of new Set([...named, ...nearby].slice(0, MOST_FILES))) {
    const file = look(path);
    const isOtherProgram = namesSource && !named.includes(path) && /\bmain\s*\(/.test(String(file?.content));
    if (file && !isOtherProgram) files.set(path, file);
  }
  let isFirstBuild = true;
  return () => {
    if (isFirstBuild) for (const [path, before] of files) if (look(path, before) !== before) files.delete(path);
    isFirstBuild = false;
    checkFiles(files, cwd);
  };
}
