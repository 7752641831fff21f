// Finds the user's program as the system would, or says why it cannot start. The system itself says only ENOENT.
import * as l10n from '@vscode/l10n';
import { accessSync, closeSync, constants, existsSync, lstatSync, openSync, readSync } from 'node:fs';
import { delimiter, extname, posix, resolve } from 'node:path';
import { visible } from '../../core/text/display';
import { statIfThere, unlessItFails } from '../../disk/ifThere';
import { splitCommand } from './commandText';
import { isCompiled } from './sources';

const FIRST_LINE_BYTES = 256;
const WINDOWS_PROGRAM = /\.(exe|com)$/i;

/** The message is in the user's language, and names the cause and the remedy. */
export class CannotStartError extends Error {}

export interface Program {
  /** The command's first word, as the user wrote it. */
  readonly name: string;
  /** The file that this word names. */
  readonly path: string;
  /** What to start. */
  readonly command: readonly string[];
  readonly cwd: string;
  /** Windows starts a batch file, or a file of a registered type, only through `cmd.exe`. */
  readonly needsShell: boolean;
}

export interface System {
  readonly platform: string;
  readonly env: NodeJS.ProcessEnv;
}

const cannotStart = (name: string, cause: string): CannotStartError =>
  new CannotStartError(l10n.t('Could not start "{0}": {1}', visible(name), cause));

const succeeds = (action: () => unknown): boolean => unlessItFails(() => [action()]) !== undefined;
const isFile = (path: string): boolean => statIfThere(path)?.isFile() ?? false;
const isFolder = (path: string): boolean => statIfThere(path)?.isDirectory() ?? false;
const hasFolder = (name: string, { platform }: System): boolean => (platform === 'win32' ? /[/\\:]/ : /\//).test(name);

export function locate(name: string, cwd: string, system: System): string | undefined {
  const { PATH = '/usr/bin:/bin', PATHEXT = '.COM;.EXE;.BAT;.CMD' } = system.env;
  const windows = system.platform === 'win32';
  const folders = hasFolder(name, system) ? [''] : [...(windows ? [''] : []), ...PATH.split(delimiter)];
  if (!windows) {
    const paths = folders.map((folder) => resolve(cwd, folder, name));
    return paths.find((path) => isFile(path) && succeeds(() => accessSync(path, constants.X_OK)));
  }
  const withEndings = (endings: readonly string[]): string[] =>
    folders.flatMap((folder) => endings.map((ending) => resolve(cwd, folder.replaceAll('"', ''), name + ending)));
  const endings = [...(extname(name) ? [''] : []), ...PATHEXT.toLowerCase().split(';').filter(Boolean)];
  // A program from the Microsoft Store is an execution alias: a link that `stat` cannot follow.
  return [...withEndings(endings), ...withEndings([''])].find(
    (path) => (succeeds(() => lstatSync(path)) || existsSync(path)) && !isFolder(path),
  );
}

/** The words after `#!` in the first line. Like the system, it takes a carriage return for part of a word. */
function readShebang(path: string): string[] {
  const start = Buffer.alloc(FIRST_LINE_BYTES);
  const file = unlessItFails(() => openSync(path, 'r'));
  if (file === undefined) return [];
  const length = unlessItFails(() => readSync(file, start)) ?? 0;
  closeSync(file);
  return /^#!([^\n]*)/.exec(start.toString('utf8', 0, length))?.[1].match(/[^ \t]+/g) ?? [];
}

const describeNotExecutable = (): string =>
  l10n.t('it is not executable. Name its interpreter first, as in python3 main.py, or allow it to run with chmod +x.');

const describeNoInterpreter = (interpreter: string): string =>
  l10n.t(
    'its first line names the interpreter "{0}", which was not found. Install it, or correct that line.',
    visible(interpreter),
  );

function describeNotFound(name: string, cwd: string, system: System): string {
  const windows = system.platform === 'win32';
  const path = resolve(cwd, name);
  if (isFile(path)) {
    if (!locate(path, cwd, system)) return describeNotExecutable();
    return l10n.t(
      'a bare name is looked for only on the PATH. For the file in this folder, write ./{0}',
      visible(name),
    );
  }
  if (/^\w+=/.test(name)) {
    return windows
      ? l10n.t('this sets a variable, which only a shell can do. Set it beforehand, or in a batch file.')
      : l10n.t('this sets a variable, which only a shell can do. Put env before it, as in: env TL=500 ./main');
  }
  const [first, second] = splitCommand(name);
  if (second !== undefined && (locate(first, cwd, system) || isFile(resolve(cwd, first)))) {
    return l10n.t('the whole command is in one pair of quotes. Give the program and each argument separately.');
  }
  if (/^~[/\\]/.test(name)) return l10n.t('only a shell knows what ~ means. Write the whole path.');
  if (isFolder(path)) return l10n.t('it is a folder, not a program.');
  const built = name.replace(/\.out$/, '.exe');
  if (windows && locate(built, cwd, system)) return l10n.t('it was not found. On Windows, write {0}', visible(built));
  return hasFolder(name, system)
    ? l10n.t('it was not found. Build it, or correct the command.')
    : l10n.t('it was not found on the PATH. Install it, or correct the command.');
}

function checkInterpreter(name: string, path: string, cwd: string, system: System): void {
  const [first, ...args] = readShebang(path);
  if (first === undefined) return;
  // With options or variables, what `env` would start is not plain, and the run itself will tell.
  const throughEnv = posix.basename(first) === 'env' && args.length === 1 && !/^-|=/.test(args[0]);
  for (const interpreter of throughEnv ? [first, args[0]] : [first]) {
    if (interpreter.endsWith('\r')) {
      throw cannotStart(name, l10n.t('its first line ends in CRLF, as on Windows. Save it with LF line endings.'));
    }
    const found = locate(interpreter === first ? resolve(cwd, first) : interpreter, cwd, system);
    if (!found) throw cannotStart(name, describeNoInterpreter(interpreter));
  }
}

/** Windows ignores `#!`, so the interpreter of that name is looked for on the PATH. */
function windowsCommand(name: string, path: string, cwd: string, system: System): string[] {
  const words = WINDOWS_PROGRAM.test(path) ? [] : readShebang(path).flatMap((word) => word.trim() || []);
  if (!words.length) return [path];
  const [interpreter = 'env', ...args] =
    posix.basename(words[0]) === 'env' ? words.slice(words[1] === '-S' ? 2 : 1) : words;
  const found = locate(posix.basename(interpreter), cwd, system);
  if (!found) throw cannotStart(name, describeNoInterpreter(interpreter));
  return [found, ...args, path];
}

/** Throws a `CannotStartError` unless the command can start in `cwd`. */
export function findProgram(command: readonly string[], cwd: string, system: System = process): Program {
  const [name, ...args] = command;
  if (!name) throw new CannotStartError(l10n.t('Name a program, such as ./a.out or python3 main.py.'));
  const windows = system.platform === 'win32';
  const path = locate(windows ? name.replaceAll('"', '') : name, cwd, system);
  // On a Windows disk a source file counts as executable too, also from WSL.
  const file = path ?? resolve(cwd, name);
  if (isCompiled(file) && isFile(file) && !readShebang(file).length) {
    throw cannotStart(name, l10n.t('it is a source file. Build it first, and name the program that the build makes.'));
  }
  if (!path) throw cannotStart(name, describeNotFound(name, cwd, system));
  if (windows) {
    const start = windowsCommand(name, path, cwd, system);
    return { name, path, command: [...start, ...args], cwd, needsShell: !WINDOWS_PROGRAM.test(start[0]) };
  }
  checkInterpreter(name, path, cwd, system);
  return { name, path, command, cwd, needsShell: false };
}

/** For a program that was found, but that the system then refused with `code`. */
export function explainStartError({ name, path }: Program, code: string): CannotStartError {
  if (!existsSync(path)) return cannotStart(name, l10n.t('it has disappeared. Do not build it again during a run.'));
  if (code === 'ETXTBSY' || code === 'EBUSY') {
    return cannotStart(name, l10n.t('it is being written. Wait for the build to end.'));
  }
  if (['ENOENT', 'ENOEXEC', 'UNKNOWN', 'EFTYPE'].includes(code)) {
    return cannotStart(name, l10n.t('this system cannot load it ({0}). Build it again on this machine.', code));
  }
  return cannotStart(name, l10n.t('the system refused with {0}.', visible(code)));
}
