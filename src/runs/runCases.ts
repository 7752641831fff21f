import * as l10n from '@vscode/l10n';
import { existsSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import pMap from 'p-map';
import { readInput } from '../disk/readFiles';
import type { Params } from './rating/types';
import { visible } from '../core/text/display';
import { nodeHost } from '../threads/node/host';
import { attemptWithBundled, attemptWithProgram } from './attempt';
import { keepCases, type Case, type CaseList } from './cases';
import type { RunListener } from './events';
import { judge } from './judge';
import type { Program } from './program/findProgram';
import { LauncherClient } from './program/launcherClient';
import { keepAnswer } from './records/answers';
import { compareNames } from '../disk/folderFiles';
import type { SourceCopy } from './records/sourceCopy';
import type { Store } from './records/store';
import { addCase, appendLine, beginRun, deleteRun } from './records/writeRun';
import { writeUserFile } from '../disk/writeFiles';

/** Of a failed case's output, as much is kept as any real answer could need: a flood must not fill the disk. */
const KEPT_BYTES_PER_ROOM = 64;
const KEPT_BASE_BYTES = 64 * 1024;

export interface CasesRequest {
  readonly store: Store;
  readonly list: CaseList;
  /** Started in the store's workspace. Empty for the bundled solver. */
  readonly command: readonly string[];
  readonly timeLimit: number;
  readonly jobs: number;
  readonly note?: string;
  /** A folder that also gets each output. */
  readonly outFolder?: string;
  /** No case starts after one has failed. */
  readonly failFast?: boolean;
  /** Cases under way are dropped; finished ones stay. */
  readonly signal?: AbortSignal;
}

/** What one run measures. */
interface Version {
  /** Without one, the bundled solver runs. */
  readonly program?: Program;
  readonly params?: Params;
  readonly build?: string;
  readonly source: SourceCopy;
  /** Throws if the program is no longer what it was. */
  readonly checkUnchanged: () => void;
}

export interface CasesResult {
  readonly id: string;
  /** As they were when the run began. */
  readonly cases: readonly Case[];
  readonly scored: number;
  /** The cases that gave no answer, and so left an older file in `outFolder` as it was. */
  readonly oldOutputs: readonly string[];
}

/** Runs and records the cases. `kept` are the cases of `request`, if the store has their inputs already. */
export async function runCases(
  request: CasesRequest,
  { program, params, build, source, checkUnchanged }: Version,
  kept: readonly Case[] | undefined,
  emit: RunListener,
): Promise<CasesResult> {
  const { store, list, command, timeLimit, note, outFolder, signal } = request;
  const caseCount = list.cases.length;
  const jobs = Math.max(1, Math.min(request.jobs, caseCount));
  const folder = relative(store.workspace, list.folder).split(sep).join('/') || '.';
  const header = { started: new Date().toISOString(), folder, command, build, params, timeLimit, jobs, caseCount };
  const id = await beginRun(store, { ...header, note }, source);
  // Only now, because a clean-up of the store spares the inputs while a run is under way.
  const cases =
    kept ??
    (await keepCases(store, list.cases).catch(async (error: Error) => {
      await deleteRun(store, id);
      throw error;
    }));
  emit({ kind: 'runStarted', id, cases, params });

  const launcher = new LauncherClient();
  const env = { ...process.env, ...params };
  const conditions = { timeLimit, jobs, cores: nodeHost.cores(), figureNames: new Set<string>() };
  const oldOutputs: string[] = [];
  let done = 0;
  let scored = 0;

  const warn = (message: string): void => emit({ kind: 'warning', message });

  async function runCase(each: Case): Promise<void> {
    const stdinPath = store.inputPath(each.input);
    const { problem } = await readInput(stdinPath);
    if (signal?.aborted) return;
    checkUnchanged();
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
    if (outFolder !== undefined) {
      const path = join(outFolder, each.name);
      if (!answered && existsSync(path)) oldOutputs.push(each.name);
      else if (output.length) await writeUserFile(path, output).catch((error: Error) => warn(error.message));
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
  if (error && done === 0) await deleteRun(store, id);
  if (error) throw error;
  return { id, cases, scored, oldOutputs: oldOutputs.sort(compareNames) };
}
