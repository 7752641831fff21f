// The sequence of a run, for the command line and the editor alike.
import * as l10n from '@vscode/l10n';
import type { Params, RatedRun, Skipped } from './rating/types';
import type { RunListener } from './events';
import { CannotStartError, findProgram } from './program/findProgram';
import { checkBuildValues, environmentWith, withParams } from './program/params';
import { describeBuildFailure, runBuild } from './program/shellBuild';
import { watchProgram, watchSources, type Check } from './program/watchProgram';
import { HistoryReader } from './records/history';
import { declineReference } from './records/inputs';
import { copySource } from './records/sourceCopy';
import { computeReference, isWorthOffering, missingReference, type ReferenceWork } from './reference/reference';
import { runCases, type CasesRequest, type CasesResult } from './runCases';

export interface RunRequest extends CasesRequest {
  /** One build and one run for each. */
  readonly sweep?: readonly Params[];
  /** Whether to compute the reference afterwards, or a way to ask. A no is remembered; no answer gives up. */
  readonly reference?: boolean | ((work: ReferenceWork) => Promise<boolean | undefined>);
  /** An earlier request has run the same build. */
  readonly isBuilt?: boolean;
}

export interface RunResult extends Pick<CasesResult, 'oldOutputs'> {
  /** In the order in which they were made. Only a sweep has several. */
  readonly runs: readonly RatedRun[];
  /** The last of them. */
  readonly run: RatedRun;
  /** The run before it on the same inputs. It may lack its other cases. */
  readonly previous?: RatedRun;
  /** The values that a sweep was stopped before. */
  readonly notRun: readonly Params[];
  /** Parts of the store that could not be read when the run was rated. */
  readonly damaged: readonly Skipped[];
  /** The reference that would have been offered, had there been a way to ask. */
  readonly referenceToOffer?: ReferenceWork;
}

/** Runs, records and rates the cases. If no run begins, it gives nothing and has written nothing. */
export async function performRun(request: RunRequest, emit: RunListener = () => {}): Promise<RunResult | undefined> {
  const { store, list, jobs, reference, signal } = request;

  // 1. Ask about the reference now, so that the user can then walk away.
  const offer = await missingReference(store, list.cases, jobs);
  const shouldOffer = typeof reference !== 'boolean' && isWorthOffering(store, offer);
  const asked = shouldOffer && typeof reference === 'function';
  const wantsReference = asked ? await reference(offer) : reference === true;
  if (wantsReference === undefined) return undefined;

  // 2. Build and run each version.
  const made: CasesResult[] = [];
  let isRefused = false;
  try {
    for await (const result of runVersions(request, emit)) made.push(result);
  } catch (error) {
    if (!(error instanceof CannotStartError)) throw error;
    isRefused = true;
    emit({ kind: 'refused', message: error.message, cases: list.cases });
  }
  if (!made.length) return undefined;
  const { cases, oldOutputs } = made[made.length - 1];

  // 3. Compute the reference, unless there is no score to set against it. An input may have changed since step 1.
  const work = await missingReference(store, shouldOffer || wantsReference ? cases : [], jobs);
  const isUseful = !isRefused && made.some(({ scored }) => scored) && work.cases.length > 0;
  if (asked && !wantsReference) await declineReference(store, work.cases);
  if (wantsReference && isUseful && !signal?.aborted) await computeReference(store, work, emit, signal);

  // 4. Rate the runs.
  const { runs, previous, damaged } = await new HistoryReader(store).readRuns(made.map(({ id }) => id));
  const run = runs.at(-1);
  if (!run) throw new Error(damaged[0]?.message ?? l10n.t('The record of this run has disappeared.'));
  const referenceToOffer = shouldOffer && !asked && isUseful ? work : undefined;
  const notRun = request.sweep?.slice(made.length) ?? [];
  return { runs, run, previous, notRun, damaged, oldOutputs, referenceToOffer };
}

/** Gives each run that was recorded. Throws a `CannotStartError` when the program is why it cannot go on. */
async function* runVersions(request: RunRequest, emit: RunListener): AsyncIterable<CasesResult> {
  const { store, command, build, sweep, signal, cwd = store.workspace } = request;
  checkBuildValues(build, sweep);
  // Copied before the build, during which the user may edit on.
  const source = await copySource(store.workspace, command, build, cwd);
  const checkSources = build && sweep ? await watchSources(cwd, build) : undefined;
  let checkProgram: Check | undefined;
  let cases: CasesResult['cases'] | undefined;

  for (const params of sweep ?? [undefined]) {
    const env = environmentWith(params);
    checkProgram?.();
    if (build && !request.isBuilt) {
      await buildProgram(withParams(build, params), { cwd, env, signal }, emit);
      checkSources?.();
    }
    if (signal?.aborted) return;
    const words = command.map((word) => withParams(word, params));
    const program = words.length ? findProgram(words, cwd) : undefined;
    checkProgram = program && watchProgram(program);

    const result = await runCases(request, { program, params, env, source, checkProgram }, cases, emit);
    yield result;
    if (result.error) throw result.error;
    if (signal?.aborted || (request.failFast && result.scored < result.cases.length)) return;
    // Every run of a sweep gets the inputs as the first one had them.
    cases = result.cases;
  }
}

async function buildProgram(
  command: string,
  options: Parameters<typeof runBuild>[1],
  emit: RunListener,
): Promise<void> {
  if (options.signal?.aborted) return;
  emit({ kind: 'buildStarted', command });
  const failure = await runBuild(command, options, (line) => emit({ kind: 'buildOutput', line }));
  const result = options.signal?.aborted ? 'stopped' : (failure ?? 'built');
  emit({ kind: 'buildEnded', result });
  if (typeof result !== 'string') throw new CannotStartError(describeBuildFailure(result));
}
