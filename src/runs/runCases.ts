import * as l10n from '@vscode/l10n';
import { relative, resolve, sep } from 'node:path';
import pMap from 'p-map';
import type { TargetFolder } from '../disk/guard';
import { readInput } from '../disk/readFiles';
import type { Params } from './rating/types';
import { visible } from '../core/text/display';
import { nodeHost } from '../threads/node/host';
import { attemptWithBundled, attemptWithProgram } from './attempt';
import { keepCases, type Case, type CaseList } from './cases';
import type { RunListener } from './events';
import { judge } from './judge';
import { replaceOutput, type OldOutput } from './outFolder';
import type { Program } from './program/findProgram';
import { LauncherClient } from './program/launcherClient';
import type { Check } from './program/watchProgram';
import { keepAnswer } from './records/answers';
import { compareNames } from '../disk/folderFiles';
import type { SourceCopy } from './records/sourceCopy';
import type { Store } from './records/store';
import { addCase, appendLine, beginRun, deleteRun } from './records/writeRun';

/** Of a failed case's output, as much is kept as any real answer could need: a flood must not fill the disk. */
const KEPT_BYTES_PER_ROOM = 64;
const KEPT_BASE_BYTES = 64 * 1024;

export interface CasesRequest {
  readonly store: Store;
  readonly list: CaseList;
  /** Empty for the bundled solver. */
  readonly command: readonly string[];
  /** A line for the shell, which builds the program. */
  readonly build?: string;
  /** Where both commands start. The default is the store's workspace. */
  readonly cwd?: string;
  readonly timeLimit: number;
  readonly jobs: number;
  readonly note?: string;
  /** A folder that also gets each output. */
  readonly outFolder?: TargetFolder;
  /** No case starts after one has failed. */
  readonly failFast?: boolean;
  /** Cases under way are dropped; finished ones stay. */
  readonly signal?: AbortSignal;
}

/** What one run measures. */
interface Subject {
  /** Without one, the bundled solver runs. */
  readonly program?: Program;
  readonly params?: Params;
  readonly env: NodeJS.ProcessEnv;
  readonly source: SourceCopy;
  readonly checkProgram?: Check;
}

export interface CasesResult {
  readonly id: string;
  /** As they were when the run began. */
  readonly cases: readonly Case[];
  readonly scored: number;
  /** What became of older files in `outFolder`. */
  readonly oldOutputs: readonly OldOutput[];
  /** What stopped the run after some of its cases. */
  readonly error?: Error;
}

/** Runs and records the cases. `kept` are the cases of `request`, if the store has their inputs already. */
export async function runCases(
  request: CasesRequest,
  { program, params, env, source, checkProgram }: Subject,
  kept: readonly Case[] | undefined,
  emit: RunListener,
): Promise<CasesResult> {
  const { store, list, command, build, timeLimit, note, outFolder, signal } = request;
  const caseCount = list.cases.length;
  const jobs = Math.max(1, Math.min(request.jobs, caseCount));
  const fromWorkspace = (path: string): string => relative(store.workspace, path).split(sep).join('/');
  const folder = fromWorkspace(list.folder) || '.';
  const startedIn = fromWorkspace(request.cwd ?? store.workspace) || undefined;
  const header = { started: new Date().toISOString(), folder, command, build, params, timeLimit, jobs, caseCount };
  const id = await beginRun(store, { ...header, startedIn, note }, source);
  // Only now, because a clean-up of the store spares the inputs while a run is under way.
  const cases =
    kept ??
    (await keepCases(store, list.cases).catch(async (error: Error) => {
      await deleteRun(store, id);
      throw error;
    }));
  emit({ kind: 'runStarted', id, folder: list.folder, cases, command, params });

  const launcher = new LauncherClient();
  const conditions = { timeLimit, jobs, cores: nodeHost.cores(), figureNames: new Set<string>() };
  const oldOutputs: OldOutput[] = [];
  let done = 0;
  let scored = 0;

  const warn = (message: string): void => emit({ kind: 'warning', message });

  async function runCase(each: Case): Promise<void> {
    const stdinPath = store.inputPath(each.input);
    const { problem } = await readInput(stdinPath);
    if (signal?.aborted) return;
    checkProgram?.();
    emit({ kind: 'caseStarted', id, case: each });
    const attempt = await (program
      ? attemptWithProgram(launcher, program, { stdinPath, inputPath: resolve(each.path), env }, timeLimit)
      : attemptWithBundled(problem, timeLimit, signal));
    if (signal?.aborted) return;

    const { record, answer, answered } = judge(each, problem, attempt, conditions);
    const keptBytes = answer ? Infinity : KEPT_BASE_BYTES + KEPT_BYTES_PER_ROOM * record.D * record.N;
    const output = attempt.stdout.subarray(0, keptBytes);
    if (answer) {
      // The run's own record holds the answer too, so nothing is lost.
      await keepAnswer(store, each.input, { text: answer, score: record.score }).catch((error: Error) =>
        warn(l10n.t('{0}: the answer was not kept as the best known: {1}', visible(each.name), visible(error.message))),
      );
    }
    addCase(store, id, record, output, attempt.stderr);
    if (outFolder) {
      const old = await replaceOutput(store, outFolder, { ...each, problem }, { output, answered }).catch(
        (error: Error) => warn(error.message),
      );
      if (old) oldOutputs.push(old);
    }
    done++;
    if (answer) scored++;
    emit({ kind: 'caseEnded', id, case: each, record });
  }

  // The first error stops new cases. p-map would reject at once, so it is held until the others have ended.
  let error: Error | undefined;
  const isCancelled = (): boolean => Boolean(signal?.aborted || (request.failFast && scored < done));
  const runUnlessStopped = async (each: Case): Promise<void> => {
    if (!error && !isCancelled()) await runCase(each).catch((thrown: Error) => (error ??= thrown));
  };
  const stopPrograms = (): void => void launcher.close();
  signal?.addEventListener('abort', stopPrograms);
  await pMap(cases, runUnlessStopped, { concurrency: jobs });
  signal?.removeEventListener('abort', stopPrograms);
  await launcher.close();

  try {
    const state = done === caseCount ? 'finished' : isCancelled() ? 'cancelled' : 'interrupted';
    appendLine(store, id, { type: 'end', state });
  } finally {
    emit({ kind: 'runEnded', id });
  }
  if (error && done === 0) {
    await deleteRun(store, id);
    throw error;
  }
  return { id, cases, scored, oldOutputs: oldOutputs.sort((a, b) => compareNames(a.name, b.name)), error };
}
