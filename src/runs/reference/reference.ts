import * as l10n from '@vscode/l10n';
import { setImmediate as pause } from 'node:timers/promises';
import pMap from 'p-map';
import { formatPlan } from '../../core/text/format';
import { CONTEST_SECONDS, givesPlace, REFERENCE } from '../rating/place';
import type { CaseRecord } from '../rating/types';
import { describeMissingReference } from '../rating/wording';
import { visible } from '../../core/text/display';
import { nodeHost } from '../../threads/node/host';
import { solveInWorkers } from '../../threads/pool';
import type { RunListener } from '../events';
import { keepReference, knownAnswers } from '../records/answers';
import { readKeptInput, wasReferenceDeclined } from '../records/inputs';
import type { Store } from '../records/store';

type NamedInput = Pick<CaseRecord, 'name' | 'input'>;

/** The work of giving some inputs this release's reference. */
export interface ReferenceWork {
  /** One case for each input that lacks it. */
  readonly cases: readonly NamedInput[];
  /** How many of them have a reference from another release. */
  readonly outdated: number;
  /** Those that give no place yet. An older reference with factors of its own does. */
  readonly unplaced: readonly NamedInput[];
  readonly jobs: number;
}

export async function missingReference(
  store: Store,
  cases: readonly NamedInput[],
  jobs: number,
): Promise<ReferenceWork> {
  const missing: NamedInput[] = [];
  const unplaced: NamedInput[] = [];
  let outdated = 0;
  for (const each of new Map(cases.map((each) => [each.input, each])).values()) {
    // Reading is synchronous, and the editor must not wait for all the inputs.
    await pause();
    const { reference } = knownAnswers(store, each.input);
    if (reference?.solver === REFERENCE.solver) continue;
    missing.push(each);
    if (reference) outdated++;
    if (!givesPlace(reference?.solver)) unplaced.push(each);
  }
  // The work is fixed, so more jobs than cores would only use more memory.
  return { cases: missing, outdated, unplaced, jobs: Math.min(jobs, nodeHost.cores()) };
}

export const isWorthOffering = (store: Store, { unplaced }: ReferenceWork): boolean =>
  unplaced.some(({ input }) => !wasReferenceDeclined(store, input));

/** In seconds, on a machine like the benchmark's. */
export const referenceDuration = ({ cases, jobs }: ReferenceWork): number =>
  Math.ceil(cases.length / jobs) * CONTEST_SECONDS;

export const describeReferenceWork = ({ cases, outdated }: ReferenceWork): string =>
  describeMissingReference(cases.length - outdated, outdated);

/** A fixed amount of work with a fixed seed on one thread, so that the answer is the same on every machine. */
async function addReference(store: Store, key: string, signal?: AbortSignal): Promise<void> {
  // Another run may have got to it in the meantime.
  if (knownAnswers(store, key).reference?.solver === REFERENCE.solver) return;
  const problem = readKeptInput(store, key);
  if (!problem) throw new Error(l10n.t('The kept copy of this input is missing or damaged. Run it again.'));
  const { iterations, seed } = REFERENCE;
  let failure: Error | undefined;
  const onFailure = (error: Error): void => void (failure = error);
  const request = { problem, seconds: CONTEST_SECONDS, iterations, seed, threads: 1, signal, onFailure };
  const { plan, score } = await solveInWorkers(nodeHost, request);
  // The best answer before a crash is not the fixed work.
  if (failure) throw failure;
  if (!signal?.aborted) await keepReference(store, key, { text: formatPlan(plan), score });
}

/** Each input that cannot be solved gives a warning. */
export async function computeReference(
  store: Store,
  work: ReferenceWork,
  emit: RunListener,
  signal?: AbortSignal,
): Promise<void> {
  let done = 0;
  const total = work.cases.length;
  const compute = async ({ name, input }: NamedInput): Promise<void> => {
    if (signal?.aborted) return;
    await addReference(store, input, signal).catch(({ message }: Error) =>
      emit({ kind: 'warning', message: `${visible(name)}: ${message}` }),
    );
    if (!signal?.aborted) emit({ kind: 'reference', done: ++done, total });
  };
  emit({ kind: 'referenceStarted', total });
  await pMap(work.cases, compute, { concurrency: work.jobs });
  emit({ kind: 'referenceEnded' });
}
