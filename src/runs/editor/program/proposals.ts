// Proposes how to build and start the user's program, from the files in the workspace.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, parse, posix } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { splitCommand } from '../../program/commandText';
import { isCompiled, isScript } from '../../program/sources';
import { findOwnSources } from './sources';
import { systemOf, type Machine, type System } from './system';

const MAX_PROPOSALS = 8;
const MAX_FILES_READ = 100;
/** The judge defines these, and programs use them to turn off their debugging code. */
const JUDGE_FLAGS = '-O2 -DONLINE_JUDGE -DATCODER';
/** Node's flag only tells V8 how much stack there is. With some to spare, an overflow is reported and is no crash. */
const NODE_STACK_SHARE = 0.9;

export interface Commands {
  /** A shell command, or empty when there is nothing to build. */
  readonly build: string;
  /** The program and its arguments. */
  readonly run: readonly string[];
}

export interface Proposal extends Commands {
  /** The file that the program starts in, relative to the workspace. */
  readonly source: string;
}

interface Language {
  readonly files: RegExp;
  /** What a file holds if a program starts in it. */
  readonly entry?: RegExp;
  readonly commands: (file: string, system: System) => Commands | Promise<Commands>;
}

const compiled = (compiler: string, file: string, { program, quote }: System, after = ''): Commands => ({
  build: `${compiler} -o ${program} ${quote(file)}${after}`,
  run: [`./${program}`],
});

const LANGUAGES: readonly Language[] = [
  {
    files: /\.(cc|cpp|cxx)$/i,
    entry: /\bmain\s*\(/,
    commands: (file, system) => compiled(`${system.gxx} ${JUDGE_FLAGS}`, file, system, system.gccStack),
  },
  {
    files: /\.c$/,
    entry: /\bmain\s*\(/,
    commands: (file, system) => compiled('gcc -O2', file, system, ` -lm${system.gccStack}`),
  },
  {
    files: /\.rs$/,
    entry: /\bfn\s+main\s*\(/,
    commands: async (file, system) => compiled('rustc --edition 2021 -O', file, system, await system.rustStack('.')),
  },
  { files: /\.go$/, entry: /\bfunc\s+main\s*\(/, commands: (file, system) => compiled('go build', file, system) },
  {
    files: /\.java$/,
    entry: /\bvoid\s+main\s*\(/,
    commands: (file, { quote, windows }) => ({
      // On Windows, javac would write Japanese in the system's code page, and not in UTF-8.
      build: `javac ${windows ? '-J-Duser.language=en ' : ''}${quote(file)}`,
      run: ['java', '-Xss1g', '-cp', posix.dirname(file), posix.basename(file, '.java')],
    }),
  },
  { files: /\.py$/, commands: (file, { windows }) => ({ build: '', run: [windows ? 'python' : 'python3', file] }) },
  {
    files: /\.[cm]?js$/,
    async commands(file, { nodeStack }) {
      const thousands = Math.floor((NODE_STACK_SHARE * (await nodeStack())) / 1000);
      return { build: '', run: ['node', `--stack-size=${1000 * thousands}`, file] };
    },
  },
];

interface Manifest {
  readonly package?: { readonly name?: string };
  readonly bin?: readonly { readonly name?: string; readonly path?: string }[];
}

/** The name of the program that Cargo builds from a file, whose path is relative to the manifest. */
function cargoBinary(manifestText: string, file: string): string | undefined {
  try {
    const manifest = parseToml(manifestText.replace(/^\ufeff/, '')) as Manifest;
    const declared = manifest.bin?.find(({ path = '' }) => posix.normalize(path) === file);
    const usual =
      file === 'src/main.rs' ? manifest.package?.name : /^src\/bin\/([^/]+?)(\.rs|\/main\.rs)$/.exec(file)?.[1];
    return (declared?.name ?? usual)?.toString();
  } catch {
    // Cargo would refuse it too.
    return undefined;
  }
}

/** The nearest folder above a file that has a Cargo.toml. */
function crateOf(workspace: string, file: string): string | undefined {
  for (let folder = posix.dirname(file); ; folder = posix.dirname(folder)) {
    if (existsSync(join(workspace, folder, 'Cargo.toml'))) return folder;
    if (folder === '.') return undefined;
  }
}

const textOf = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');

/** The crate that a file belongs to, and the program that Cargo builds from the file, if any. */
async function cargoTarget(workspace: string, file: string): Promise<{ crate: string; binary?: string } | undefined> {
  const crate = file.endsWith('.rs') ? crateOf(workspace, file) : undefined;
  if (crate === undefined) return undefined;
  const manifest = await textOf(join(workspace, crate, 'Cargo.toml'));
  return { crate, binary: cargoBinary(manifest, posix.relative(crate, file)) };
}

async function commandsFor(workspace: string, file: string, system: System): Promise<Commands | undefined> {
  const language = LANGUAGES.find(({ files }) => files.test(file));
  if (!language || (language.entry && !language.entry.test(await textOf(join(workspace, file))))) return undefined;
  const target = await cargoTarget(workspace, file);
  if (!target) return language.commands(file.startsWith('-') ? `./${file}` : file, system);

  const { crate, binary } = target;
  // The official tools are a crate too.
  if (!binary || binary === 'gen' || binary === 'vis') return undefined;
  // Cargo reads `.cargo/config.toml` and `rust-toolchain` only from the folder that it starts in, and those above it.
  const enter = crate === '.' ? '' : `cd ${system.folder(crate)} && `;
  const stack = await system.rustStack(crate);
  // The target folder is named, because a setting of Cargo's may put the program somewhere else.
  const options = `--release --bin ${system.quote(binary)} --target-dir target`;
  return {
    build: enter + (stack ? `cargo rustc ${options} --${stack}` : `cargo build ${options}`),
    run: [`./${posix.join(crate, 'target/release', binary)}${system.exe}`],
  };
}

/** The likeliest first: the file being edited, then those called `main`, then the ones changed last. */
export async function proposeCommands(
  workspace: string,
  { edited, ...machine }: { readonly edited?: string } & Machine = {},
): Promise<Proposal[]> {
  const system = await systemOf(workspace, machine);
  const rank = (name: string): number => (name === edited ? 0 : /(^|\/)main\.\w+$/i.test(name) ? 1 : 2);
  const names = (await findOwnSources(workspace)).map(({ name }) => name).sort((a, b) => rank(a) - rank(b));
  const proposals: Proposal[] = [];
  for (const source of names.slice(0, MAX_FILES_READ)) {
    const commands = await commandsFor(workspace, source, system);
    if (commands && proposals.push({ source, ...commands }) === MAX_PROPOSALS) break;
  }
  if (!proposals.length && existsSync(join(workspace, system.program))) {
    return [{ source: system.program, build: '', run: [`./${system.program}`] }];
  }
  return proposals;
}

/** The source files that commands build or start, as far as they tell: `make` names none. */
export async function sourcesOf(workspace: string, { build, run }: Commands): Promise<string[]> {
  const words = [...splitCommand(build), ...run];
  const named = words.filter((word) => isCompiled(word) || isScript(word));
  if (!words.includes('cargo')) return [...new Set(named.map((word) => posix.normalize(word.replaceAll('\\', '/'))))];
  const program = parse(run[0]).name;
  const sources: string[] = [];
  for (const { name } of await findOwnSources(workspace)) {
    if ((await cargoTarget(workspace, name))?.binary === program) sources.push(name);
  }
  // Several crates may each have a program of this name.
  const inCrate = sources.filter((name) => posix.normalize(run[0]).startsWith(`${crateOf(workspace, name)}/`));
  return inCrate.length ? inCrate : sources;
}

/** Whether a program of its own starts in `edited`, while the commands are for other files. Gives those. */
export async function sourcesInsteadOf(workspace: string, commands: Commands, edited: string): Promise<string[]> {
  const sources = await sourcesOf(workspace, commands);
  // After `cd`, a command names a file without its folder.
  if (sources.some((name) => `/${edited}`.endsWith(`/${name}`) || name.includes('*'))) return [];
  return sources.length && (await commandsFor(workspace, edited, await systemOf(workspace, {}))) ? sources : [];
}
