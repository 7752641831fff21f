// Runs a build command in `sh` or `cmd.exe`, for the command line and the editor alike.
import * as l10n from '@vscode/l10n';
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { sentences } from '../rating/failures';
import { visible } from '../../core/text/display';
import { splitCommand } from './commandText';
import { locate, type System } from './findProgram';
import { killTree } from './killTree';
import { toUtf8 } from './stderr';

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
    l10n.t('The build failed with exit code {0}, so nothing was run.', failure.exitCode),
    explainBuildFailure(failure) ?? '',
  );

/** Gives nothing if the build succeeds. An abort kills it, and it then fails. `onLine` gets text, without the line end. */
export async function runBuild(
  command: string,
  cwd: string,
  onLine: (line: string) => void,
  signal?: AbortSignal,
): Promise<BuildFailure | undefined> {
  if (signal?.aborted) return { exitCode: 1, output: '' };
  const child = spawn(command, { cwd, shell: true, detached: process.platform !== 'win32', windowsHide: true });
  const stop = (): void => void killTree(child);
  signal?.addEventListener('abort', stop);
  child.stdin.end();

  let output = '';
  const print = (bytes: Uint8Array): void => {
    const line = Buffer.from(toUtf8(bytes, 'console')).toString();
    output = `${output}${line}\n`.slice(-KEPT_CHARACTERS);
    onLine(line);
  };
  // Latin-1 keeps each byte as it is, until a whole line can be decoded.
  for (const stream of [child.stdout, child.stderr]) {
    createInterface({ input: stream.setEncoding('latin1'), crlfDelay: Infinity }).on('line', (line) =>
      print(Buffer.from(line, 'latin1')),
    );
  }
  const exitCode = await new Promise<number | null>((resolve) => {
    child.on('error', ({ message }) => (print(Buffer.from(message)), resolve(1)));
    child.on('exit', (code) => setTimeout(resolve, DRAIN_MS, code).unref());
    child.on('close', resolve);
  });
  signal?.removeEventListener('abort', stop);
  for (const stream of [child.stdout, child.stderr]) stream.destroy();
  if (exitCode === 0) return undefined;
  const failure = { exitCode: exitCode ?? 1, output };
  return { ...failure, missing: missingProgram(command, cwd, failure) };
}
