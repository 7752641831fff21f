// The sequence of a run, for the command line and the editor alike.
import * as l10n from '@vscode/l10n';
import { mkdir } from 'node:fs/promises';
import type { Params, RatedRun, Skipped } from './rating/types';
import type { RunListener } from './events';
import { findProgram } from './program/findProgram';
import { withParams } from './program/params';
import { watchProgram } from './program/watchProgram';
import { HistoryReader } from './records/history';
import { declineReference } from './records/inputs';
import { copySource } from './records/sourceCopy';
import { computeReference, isWorthOffering, missingReference, type ReferenceWork } from './reference/reference';
import { runCases, type CasesRequest, type CasesResult } from './runCases';

export interface RunRequest extends CasesRequest {
  /** One run for each, after one build. */
  readonly sweep?: readonly Params[];
  /** Whether to compute the reference afterwards, or a way to ask. A refusal is remembered; no answer gives up. */
  readonly reference?: boolean | ((work: ReferenceWork) => Promise<boolean | undefined>);
  /** The source files that `command` names are copied into the record. If `run` gives false, the run is given up. */
  readonly build?: { readonly command: string; run(): Promise<boolean> };
  /** For a caller whose reference has a Cancel of its own. There are then no `reference` events. */
  readonly computeReference?: (work: ReferenceWork) => Promise<void>;
}

export interface RunResult extends Pick<CasesResult, 'oldOutputs'> {
  /** In the order in which they were made. Only a sweep has several. */
  readonly runs: readonly RatedRun[];
  /** The last of them. */
  readonly run: RatedRun;
  /** The run before it on the same inputs. It may lack its other cases. */
  readonly previous?: RatedRun;
  /** Parts of the store that could not be read when the run was rated. */
  readonly damaged: readonly Skipped[];
  /** The reference that would have been offered, had there been a way to ask. */
  readonly referenceToOffer?: ReferenceWork;
}

/**
 * Runs, records and rates the cases. Gives nothing when the user gives up or the build fails, and throws a
 * `CannotStartError` when the program cannot be started. Nothing is written before that is settled.
 */
export async function performRun(request: RunRequest, emit: RunListener = () => {}): Promise<RunResult | undefined> {
  const { store, list, command, jobs, outFolder, reference, build, signal } = request;

  // 1. Ask about the reference now, so that the user can then walk away.
  const offer = await missingReference(store, list.cases, jobs);
  const shouldOffer = typeof reference !== 'boolean' && isWorthOffering(store, offer);
  const asked = shouldOffer && typeof reference === 'function';
  const wantsReference = asked ? await reference(offer) : reference === true;
  if (wantsReference === undefined) return undefined;

  // 2. Build the program and find it. The source is copied before the build, during which the user may edit on.
  const source = await copySource(store.workspace, command, build?.command);
  if ((build && !(await build.run())) || signal?.aborted) return undefined;
  const plans = (request.sweep ?? [undefined]).map((params) => ({
    params,
    program: command.length ? findProgram(withParams(command, params), store.workspace) : undefined,
  }));
  const checkUnchanged = watchProgram(plans.flatMap(({ program }) => program ?? []));

  // 3. Run the cases.
  if (outFolder !== undefined) await mkdir(outFolder, { recursive: true });
  const made: CasesResult[] = [];
  for (const plan of plans) {
    // Every run of a sweep gets the inputs as the first one had them.
    const version = { ...plan, source, build: build?.command || undefined, checkUnchanged };
    const result = await runCases(request, version, made[0]?.cases, emit);
    made.push(result);
    if (signal?.aborted || (request.failFast && result.scored < result.cases.length)) break;
  }
  const { cases, oldOutputs } = made[made.length - 1];

  // 4. Compute the reference, unless there is no score to set against it. An input may have changed since step 1.
  const work = await missingReference(store, shouldOffer || wantsReference ? cases : [], jobs);
  const isUseful = made.some(({ scored }) => scored) && work.cases.length > 0;
  if (asked && !wantsReference) await declineReference(store, work.cases);
  if (wantsReference && isUseful && !signal?.aborted) {
    await (request.computeReference?.(work) ?? computeReference(store, work, emit, signal));
  }

  // 5. Rate the run.
  const { runs, previous, damaged } = await new HistoryReader(store).readRuns(made.map(({ id }) => id));
  const run = runs.at(-1);
  if (!run) throw new Error(damaged[0]?.message ?? l10n.t('The record of this run has disappeared.'));
  const referenceToOffer = shouldOffer && !asked && isUseful ? work : undefined;
  return { runs, run, previous, damaged, oldOutputs, referenceToOffer };
}
