import * as l10n from '@vscode/l10n';
import type { CaseRecord, Params } from '../../rating/types';
import { describeParams, formatDuration } from '../../rating/wording';
import { describeProgress, someNames } from '../../../core/text/counts';
import { visible } from '../../../core/text/display';
import { findCases, type CaseList } from '../../cases';
import type { RunListener } from '../../events';
import { statIfThere } from '../../../disk/ifThere';
import { wordsOf } from '../../program/commandText';
import { CannotStartError, findProgram } from '../../program/findProgram';
import { parseSweep, withParams } from '../../program/params';
import { describeBuildFailure, runBuild } from '../../program/shellBuild';
import { HistoryReader, newestId } from '../../records/history';
import { Store } from '../../records/store';
import { describeReferenceWork, referenceDuration, type ReferenceWork } from '../../reference/reference';
import { performRun, type RunResult } from '../../run';
import { pickThreads } from '../../../threads/host';
import { nodeHost } from '../../../threads/node/host';
import { formatFailure } from '../runs/formatRun';
import {
  checkPrintOptions,
  explainFileFailure,
  noteSkipped,
  printJson,
  printRun,
  printVersions,
  type PrintOptions,
} from '../runs/printRun';
import {
  canAsk,
  cancelOnInterrupt,
  clearProgress,
  confirm,
  failAtExit,
  note,
  print,
  showProgress,
} from '../../../cli/terminal';
import { UsageError } from '../../../cli/usageError';
import { checkTargets, isInputFile } from './checkTargets';

const EXIT = { done: 0, caseFailed: 1, brokenInput: 2, cancelled: 130 };
const MOST_OLD_OUTPUTS_NAMED = 20;

interface RunOptions extends PrintOptions {
  readonly cases?: (name: string) => boolean;
  readonly failed?: boolean;
  readonly failFast?: boolean;
  readonly build?: string;
  readonly param?: readonly string[];
  readonly note?: string;
  readonly out?: string;
  readonly time: number;
  readonly jobs: number;
  readonly reference?: boolean;
}

async function listCases(path: string, { cases: only }: RunOptions): Promise<CaseList> {
  const list = await findCases(path, only);
  noteSkipped(list.broken);
  if (list.others.length) note(l10n.t('Not Event Hall inputs, and skipped: {0}', visible(someNames(list.others))));
  if (list.cases.length) return list;
  throw new UsageError(
    only
      ? l10n.t('"{0}" holds no usable input with a number of --cases in its name.', visible(path))
      : l10n.t('"{0}" holds no usable Event Hall input. Make some with: event-hall gen', visible(path)),
  );
}

/** The cases whose input failed in the newest run. An older run never stands in for one that cannot be read. */
async function onlyFailed(store: Store, list: CaseList): Promise<CaseList> {
  const reader = new HistoryReader(store);
  const id = newestId(await reader.read([]));
  const [last] = id === undefined ? [] : (await reader.readRuns([id])).runs;
  if (!last) throw new UsageError(l10n.t('--failed needs the last run, and there is none here that can be read.'));
  const failed = new Set(last.cases.filter(({ verdict }) => verdict !== 'scored').map(({ input }) => input));
  const cases = list.cases.filter(({ input }) => failed.has(input));
  if (cases.length || !failed.size) return { ...list, cases };
  throw new UsageError(l10n.t('None of these inputs failed in the last run, which was on {0}.', visible(last.folder)));
}

function sweepOf(command: readonly string[], { param, out }: RunOptions): Params[] | undefined {
  if (!param) return undefined;
  if (!command.length) throw new UsageError(l10n.t('--param needs a program of your own to give the values to.'));
  let sweep: Params[];
  try {
    sweep = parseSweep(param);
  } catch (error) {
    throw new UsageError(`--param: ${(error as Error).message}`);
  }
  if (out === undefined || sweep.length === 1) return sweep;
  throw new UsageError(l10n.t('--out holds the answers of one run, and --param makes several. Leave one of them out.'));
}

/** Gives the files that the commands name. A slip such as `run in/*` or `run in out` puts something else first. */
async function checkProgram(command: readonly string[], build: string | undefined): Promise<string[]> {
  const name = visible(command[0]);
  if (await isInputFile(command[0])) {
    throw new UsageError(l10n.t('"{0}" is an input, not a program. Name one folder, and choose with --cases.', name));
  }
  try {
    // A program that is still to be built need not exist.
    return [
      build ? command[0] : findProgram(command, process.cwd()).path,
      ...command.slice(1),
      ...wordsOf([build ?? '']),
    ];
  } catch (error) {
    if (!statIfThere(command[0])?.isDirectory()) throw error;
    throw new UsageError(l10n.t('"{0}" is a folder, not a program. To write the answers there, use --out.', name));
  }
}

/** What the build prints goes to standard error, so that JSON and CSV stay whole. */
async function buildFirst(command: string, signal: AbortSignal): Promise<boolean> {
  const failure = await runBuild(command, process.cwd(), note, signal);
  if (failure && !signal.aborted) throw new CannotStartError(describeBuildFailure(failure));
  return !failure;
}

const durationOf = (work: ReferenceWork): string => formatDuration(referenceDuration(work));

const askReference = (work: ReferenceWork): Promise<boolean | undefined> =>
  confirm(
    `${describeReferenceWork(work)} ${l10n.t('Compute it after this run? It takes about {0}, once.', durationOf(work))}`,
  );

function showEvents(store: Store, total: number): RunListener {
  let done = 0;
  let failed = 0;
  let values = '';
  return (event) => {
    if (event.kind === 'warning') {
      failAtExit();
      return note(event.message);
    }
    if (event.kind === 'reference') {
      return showProgress(event.done / event.total, l10n.t('reference {0}/{1}', event.done, event.total));
    }
    if (event.kind === 'caseEnded') {
      done++;
      // The first failure is often the reason to cancel.
      const isFirstFailure = event.record.verdict !== 'scored' && ++failed === 1;
      if (isFirstFailure && done < total && process.stderr.isTTY)
        note(formatFailure(event.record, store.stderrPath(event.id, event.record.name)));
    }
    if (event.kind === 'runStarted') values = visible(describeParams(event));
    showProgress(done / total, `${describeProgress(done, total, failed)} ${values}`.trimEnd());
  };
}

/** A program usually earns the same warning on every case, so each is said once. */
function noteWarnings(cases: readonly CaseRecord[]): void {
  for (const message of new Set(cases.flatMap(({ warning }) => warning ?? []))) {
    const names = [...new Set(cases.filter(({ warning }) => warning === message).map(({ name }) => name))];
    note(l10n.t('{0}: warning: {1}', visible(someNames(names)), message));
  }
}

function printAfterSummary({ runs, oldOutputs, referenceToOffer: work }: RunResult, options: RunOptions): void {
  if (oldOutputs.length) {
    const names = oldOutputs.length > MOST_OLD_OUTPUTS_NAMED ? someNames(oldOutputs) : oldOutputs.join(', ');
    const text = l10n.t(
      'Old files left in {0}, because their cases gave no answer ({1}): {2}',
      options.out ?? '',
      oldOutputs.length,
      names,
    );
    if (options.json || options.csv === '-') note(visible(text));
    else print(`\n${visible(text)}`);
  }
  noteWarnings(runs.flatMap(({ cases }) => cases));
  if (!work) return;
  note(`${describeReferenceWork(work)} ${l10n.t('Add --reference to compute it: about {0}, once.', durationOf(work))}`);
}

async function runAndPrint(path: string, command: readonly string[], options: RunOptions): Promise<number> {
  checkPrintOptions(options);
  const sweep = sweepOf(command, options);
  const store = new Store(process.cwd());
  const found = await listCases(path, options);
  const list = options.failed ? await onlyFailed(store, found) : found;
  if (!list.cases.length) {
    note(l10n.t('No case failed in the last run, so nothing was run.'));
    if (options.json) printJson(sweep ? { runs: [] } : { cases: [] });
    return EXIT.done;
  }
  const programFiles = command.length ? await checkProgram(withParams(command, sweep?.[0]), options.build) : [];
  await checkTargets(list, programFiles, options);

  const signal = cancelOnInterrupt();
  const { build, reference = canAsk() ? askReference : undefined } = options;
  const request = {
    ...{ store, list, command, sweep, reference, signal },
    ...{ timeLimit: options.time, outFolder: options.out, note: options.note, failFast: options.failFast },
    jobs: pickThreads(nodeHost, options.jobs),
    build: build ? { command: build, run: () => buildFirst(build, signal) } : undefined,
  };
  const total = list.cases.length * (sweep?.length ?? 1);
  const result = await performRun(request, showEvents(store, total)).finally(clearProgress);
  if (!result) return EXIT.cancelled;

  const { runs, run, previous, damaged } = result;
  const skipped = [...list.broken, ...damaged];
  noteSkipped(damaged);
  await (sweep ? printVersions(store, runs, skipped, options) : printRun(store, run, skipped, options, { previous }));
  printAfterSummary(result, options);
  if (signal.aborted) return EXIT.cancelled;
  if (list.broken.length) return EXIT.brokenInput;
  return runs.every(({ cases }) => cases.every(({ verdict }) => verdict === 'scored')) ? EXIT.done : EXIT.caseFailed;
}

export async function runInTerminal(path: string, command: readonly string[], options: RunOptions): Promise<void> {
  try {
    process.exitCode = await runAndPrint(path, command, options);
  } catch (error) {
    // A script that reads the JSON still gets some.
    if (error instanceof CannotStartError && options.json) printJson({ error: error.message, cases: [] });
    explainFileFailure(error);
  }
}
