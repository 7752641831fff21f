import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { formatProblem } from '../../src/core/text/format';
import { generate } from '../../src/core/generator/generate';
import { eventually } from './eventually';
import { cliScript, root, temporaryFolder, writeFiles } from './paths';

/** The command of a program that behaves as `modes` says; see the program for the list. */
export const contestant = (modes: string, ...args: string[]) => [
  process.execPath,
  join(root, 'test/fixtures/runs/contestant.cjs'),
  modes,
  ...args,
];

/** The input of case `index` has 5 + `index` days, by which the contestant picks its mode. */
export const smallInput = (index: number) => formatProblem(generate(BigInt(index), { D: 5 + index, N: 5 }));

/** Has as many days as `smallInput`. The bundled solver ends at once on it, and so does its reference: nothing beats 1. */
export const easyInput = (index: number) =>
  `1000 ${5 + index} 5\n${`${Array(5).fill(100_000).join(' ')}\n`.repeat(5 + index)}`;

export const smallInputs = (count: number, folder = 'in') =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${folder}/${String(index).padStart(4, '0')}.txt`, smallInput(index)]),
  );

function isAlive(pid: number) {
  try {
    process.kill(pid, 0);
    // A process that has ended stays listed until its parent collects it, which in a container may be never.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}

/** Every process that the contestant has been or started in a folder. */
export const contestantPids = (folder: string) =>
  existsSync(join(folder, 'pids')) ? readdirSync(join(folder, 'pids')).map(Number) : [];

/** Waits far less than the contestant takes to end by itself. */
export async function assertNoneLeft(folder: string) {
  assert.notEqual(contestantPids(folder).length, 0);
  await eventually(() => assert.deepEqual(contestantPids(folder).filter(isAlive), []), 10_000);
}

/** A temporary folder, with a space and Japanese in its path, in which to run the CLI. */
export class Workspace {
  private readonly home = temporaryFolder();
  readonly folder = join(this.home, 'my 大会');
  /** The CLI's environment. */
  readonly env = { ...process.env };

  constructor(files: Record<string, string | Uint8Array> = {}) {
    this.write({ '.keep': '', ...files });
  }

  path = (...names: string[]) => join(this.folder, ...names);
  read = (name: string) => readFileSync(this.path(name), 'utf8');
  list = (name: string) => readdirSync(this.path(name)).sort();
  write = (files: Record<string, string | Uint8Array>) => writeFiles(this.folder, files);
  remove = () => rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });

  start(...args: string[]) {
    const child = spawn(process.execPath, [cliScript, ...args], { cwd: this.folder, env: this.env, timeout: 100_000 });
    const text = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (chunk) => (text[name] += chunk));
    const ended = new Promise<typeof text & { status: number }>((resolve) =>
      child.on('close', (status) => resolve({ ...text, status })),
    );
    return { child, ended };
  }

  cli = (...args: string[]) => this.start(...args).ended;

  async json(command: string, ...args: string[]) {
    const { stdout, stderr, status } = await this.cli(command, '--json', ...args);
    assert.ok(stdout, stderr);
    return { ...JSON.parse(stdout), status, stderr };
  }

  /** Runs `in`, with a limit that a loaded machine does not reach. */
  run = (command: string[], ...options: string[]) =>
    this.json('run', 'in', '--time', '30', ...options, '--', ...command);
}

/** Call it in a `describe`: the workspaces that the result makes are removed after each test. */
export function useWorkspaces() {
  const made: Workspace[] = [];
  afterEach(() => made.splice(0).forEach((workspace) => workspace.remove()));
  return (files?: Record<string, string | Uint8Array>) => made[made.push(new Workspace(files)) - 1];
}
