// How build commands differ between Linux, macOS and Windows.
import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { programStack } from '../../program/launcherClient';

/** The judge's stack. On Windows only the linker can set it. */
const STACK_BYTES = 2 ** 30;
const GNU_STACK = `-Wl,--stack,${STACK_BYTES}`;
/** In KB: what node.exe reserves from Node 19 on. */
const WINDOWS_NODE_STACK = 8 * 1024;
/** Of Homebrew on Apple's and Intel's processors, and of MacPorts. The editor's PATH may lack them. */
const PACKAGE_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin'];
const RUSTC_TIMEOUT_MS = 5000;

/** What is read from this machine, unless a test gives it. */
export interface Machine {
  readonly platform?: string;
  readonly PATH?: string;
  readonly packageFolders?: readonly string[];
  /** The stack that a program gets, in KB. */
  readonly stack?: () => Promise<number>;
  readonly rustVersion?: (cwd: string) => Promise<string>;
}

export interface System {
  readonly windows: boolean;
  /** The suffix of a program's file. */
  readonly exe: string;
  /** The name that compilers give a program when they are told none. */
  readonly program: string;
  readonly quote: (word: string) => string;
  /** A folder as `cd` takes it. */
  readonly folder: (path: string) => string;
  /** The C++ compiler, with the judge's standard. */
  readonly gxx: string;
  /** In KB. */
  readonly nodeStack: () => Promise<number>;
  /** The flags for the stack. Each is empty, or begins with a space. */
  readonly gccStack: string;
  readonly rustStack: (folder: string) => Promise<string>;
}

const askRustVersion = async (cwd: string): Promise<string> =>
  (await promisify(execFile)('rustc', ['-vV'], { cwd, timeout: RUSTC_TIMEOUT_MS, windowsHide: true })).stdout;

/** On macOS `g++` is Clang, which has no `bits/stdc++.h`. GCC is there under a name such as `g++-14`. */
async function newestGcc({ PATH = process.env.PATH, packageFolders = PACKAGE_FOLDERS }: Machine): Promise<string> {
  const onPath = PATH?.split(delimiter) ?? [];
  let newest = { version: 0, command: 'g++' };
  for (const folder of [...onPath, ...packageFolders]) {
    for (const name of await readdir(folder).catch(() => [])) {
      const version = Number(/^g\+\+-(?:mp-)?(\d+)$/.exec(name)?.[1]);
      if (version > newest.version) newest = { version, command: onPath.includes(folder) ? name : join(folder, name) };
    }
  }
  return newest.command;
}

export async function systemOf(workspace: string, machine: Machine): Promise<System> {
  const { platform = process.platform, rustVersion = askRustVersion, stack = programStack } = machine;
  const windows = platform === 'win32';
  const quoted = (word: string): string => (windows ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`);
  const quote = (word: string): string => (/^[\p{L}\p{N}_./+-]+$/u.test(word) ? word : quoted(word));
  const gxx = platform === 'darwin' ? await newestGcc(machine) : 'g++';
  // Up to version 16, Clang knows C++23 only by the name of its draft.
  const standard = platform === 'darwin' && gxx === 'g++' ? 'gnu++2b' : 'gnu++23';
  return {
    windows,
    exe: windows ? '.exe' : '',
    program: windows ? 'a.exe' : 'a.out',
    quote,
    folder: (path) => quote(windows ? path.replaceAll('/', '\\') : path.replace(/^-/, './-')),
    gxx: `${quote(gxx)} -std=${standard}`,
    nodeStack: async () => (windows ? WINDOWS_NODE_STACK : stack()),
    gccStack: windows ? ` ${GNU_STACK}` : '',
    async rustStack(folder) {
      if (!windows) return '';
      const isGnu = /^host: .*-gnu/m.test(await rustVersion(join(workspace, folder)).catch(() => ''));
      return ` -C link-arg=${isGnu ? GNU_STACK : `/STACK:${STACK_BYTES}`}`;
    },
  };
}
