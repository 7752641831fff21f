// Runs a build command in `sh` or `cmd.exe`, for the command line and the editor alike.
import * as l10n from '@vscode/l10n';
import { spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import { createInterface } from 'node:readline';
import { sentences } from '../rating/failures';
import { visible } from '../../core/text/display';
import { splitCommand } from './commandText';
import { locate, type System } from './findProgram';
import { killTree } from './killTree';

/** How long the pipes are read after the shell has ended. A daemon that the build starts keeps them open. */
const DRAIN_MS = 500;
const KEPT_CHARACTERS = 8000;

export interface BuildFailure {
  readonly exitCode: number;
  /** The program that the shell did not find. */
  readonly missing?: string;
  /** The end of what the build printed. */
  readonly output: string;
}

/**
 * `cmd.exe` exits with 1 for an unknown program, as a compiler does for an error, and says why in the console's language.
 * In every language it puts the name in quotes.
 */
export function missingProgram(
  command: string,
  cwd: string,
  { exitCode, output }: BuildFailure,
  system: System = process,
): string | undefined {
  const isBlamed = (name: string): boolean =>
    system.platform === 'win32'
      ? exitCode === 9009 || output.includes(`'${name}'`) || output.includes(`"${name}"`)
      : exitCode === 127 && output.includes(`${name}: `);
  const programs = command
    .split(/[&|;]+/)
    .flatMap((part) => splitCommand(part).find((word) => !word.includes('=')) ?? []);
  return programs.find((name) => name !== 'cd' && isBlamed(name) && !locate(name, cwd, system));
}

/** The cause, if it is not in the user's code. The compiler's own messages tell the rest. */
export function explainBuildFailure({ missing, output }: BuildFailure): string | undefined {
  if (missing) return l10n.t('The build command names a program that was not found: {0}', visible(missing));
  if (!output.includes("'bits/stdc++.h' file not found")) return undefined;
  return l10n.t(
    'This compiler is Clang, which has no bits/stdc++.h. Install GCC (on macOS: brew install gcc), and build with its numbered name, such as g++-14.',
  );
}

export const describeBuildFailure = (failure: BuildFailure): string =>
  sentences(
    l10n.t('The build failed with exit code {0}, so the program was not run.', failure.exitCode),
    explainBuildFailure(failure) ?? '',
  );

interface BuildOptions {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Kills the build, which then fails. */
  readonly signal?: AbortSignal;
}

/** The line for the system's shell, and where and with what that starts. */
export function shellLineOf(
  command: string,
  { cwd, env = process.env }: BuildOptions,
  platform: string = process.platform,
): { line: string; cwd: string; env: NodeJS.ProcessEnv } {
  if (platform !== 'win32') return { line: command, cwd, env };
  // The build has a hidden console of its own, so this does not change the user's.
  const askForUtf8 = 'chcp 65001 >nul 2>nul &';
  if (!cwd.startsWith('\\\\')) return { line: `${askForUtf8} ${command}`, cwd, env };
  // Started in a network folder, cmd.exe goes to the Windows folder instead. `pushd` lends it a drive letter until `popd`.
  const line = `${askForUtf8} pushd "%EVENT_HALL_FOLDER%" && ${command} && popd || (popd & exit 1)`;
  return { line, cwd: tmpdir(), env: { ...env, EVENT_HALL_FOLDER: cwd } };
}

/** Gives nothing if the build succeeds. `onLine` gets its output, without the line ends. */
export async function runBuild(
  command: string,
  options: BuildOptions,
  onLine: (line: string) => void,
): Promise<BuildFailure | undefined> {
  const { cwd, signal } = options;
  const { line, ...place } = shellLineOf(command, options);
  const child = spawn(line, { ...place, shell: true, detached: process.platform !== 'win32', windowsHide: true });
  const stop = (): void => void killTree(child);
  signal?.addEventListener('abort', stop);
  child.stdin.end();

  let output = '';
  const print = (text: string): void => {
    output = `${output}${text}\n`.slice(-KEPT_CHARACTERS);
    onLine(text);
  };
  for (const input of [child.stdout, child.stderr]) createInterface({ input, crlfDelay: Infinity }).on('line', print);
  const exitCode = await new Promise<number | null>((resolve) => {
    child.on('error', ({ message }) => (print(message), resolve(1)));
    child.on('exit', (code) => setTimeout(resolve, DRAIN_MS, code).unref());
    child.on('close', resolve);
  });
  signal?.removeEventListener('abort', stop);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  if (exitCode === 0) return undefined;
  const failure = { exitCode: exitCode ?? 1, output };
  return { ...failure, missing: missingProgram(command, cwd, failure) };
}
