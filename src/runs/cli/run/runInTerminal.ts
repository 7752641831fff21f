import { join, relative } from 'node:path';
import type { CaseRecord, Params } from '../../rating/types';
import { describeParams, formatDuration } from '../../rating/wording';
import { describeProgress, someNames } from '../../../core/text/counts';
import { visible } from '../../../core/text/display';
import { guardFolder } from '../../../disk/guard';
import { findCases, type CaseList } from '../../cases';
import type { RunListener } from '../../events';
import type { OldOutput } from '../../outFolder';
import { wordsOf } from '../../program/commandText';
import { findUnsetName, parseSweep } from '../../program/params';
import { findStore, type Store } from '../../records/store';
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
import { checkProgram } from './checkProgram';
import { onlyFailed } from './failedCases';

const EXIT = { done: 0, failed: 1, brokenInput: 2, cancelled: 130 };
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
  if (list.others.length) note(`Not Event Hall inputs, and skipped: ${visible(someNames(list.others))}`);
  if (list.cases.length) return list;
  throw new UsageError(
    only
      ? `"${visible(path)}" holds no usable input with a number of --cases in its name.`
      : `"${visible(path)}" holds no usable Event Hall input. Make some with: event-hall gen`,
  );
}

function sweepOf(command: readonly string[], { param, out }: RunOptions): Params[] | undefined {
  if (!param) return undefined;
  if (!command.length) throw new UsageError('--param needs a program of your own to give the values to.');
  let sweep: Params[];
  try {
    sweep = parseSweep(param);
  } catch (error) {
    throw new UsageError(`--param: ${(error as Error).message}`);
  }
  if (out === undefined || sweep.length === 1) return sweep;
  throw new UsageError('--out holds the answers of one run, and --param makes several. Leave one of them out.');
}

/** It is not refused, since the braces may be the program's own, as in `awk '{print}'`. */
const warnOfUnset = (name: string): void =>
  note(
    `warning: {${name}} in your command gets no value, so it is passed on as it is written. To give it one, add --param ${name}=VALUE.`,
  );

const durationOf = (work: ReferenceWork): string => formatDuration(referenceDuration(work));

const askReference = (work: ReferenceWork): Promise<boolean | undefined> =>
  confirm(`${describeReferenceWork(work)} Compute it after this run? It takes about ${durationOf(work)}, once.`);

function showEvents(store: Store, total: number): RunListener {
  let done = 0;
  let failed = 0;
  let values = '';
  return (event) => {
    if (event.kind === 'warning') {
      failAtExit();
      return note(event.message);
    }
    // On standard error, so that JSON and CSV stay whole.
    if (event.kind === 'buildOutput') return note(event.line);
    if (event.kind === 'buildStarted') return showProgress(undefined, 'building');
    if (event.kind === 'referenceStarted') return showProgress(0, `reference 0/${event.total}`);
    if (event.kind === 'reference')
      return showProgress(event.done / event.total, `reference ${event.done}/${event.total}`);
    if (event.kind !== 'runStarted' && event.kind !== 'caseEnded') return;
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
    note(`${visible(someNames(names))}: warning: ${message}`);
  }
}

function describeOldOutputs(outputs: readonly OldOutput[], folder = ''): string[] {
  const left = outputs.filter(({ keptAt }) => !keptAt).map(({ name }) => name);
  const names = left.length > MOST_OLD_OUTPUTS_NAMED ? someNames(left) : left.join(', ');
  const kept = outputs.flatMap(({ name, keptAt }) =>
    keptAt
      ? `${join(folder, name)} was better than the best known answer, and is kept as ${relative('.', keptAt)}`
      : [],
  );
  return [
    ...kept.slice(0, MOST_OLD_OUTPUTS_NAMED),
    ...(kept.length > MOST_OLD_OUTPUTS_NAMED ? [`So are ${kept.length - MOST_OLD_OUTPUTS_NAMED} more.`] : []),
    ...(left.length
      ? [`Old files left in ${folder}, because their cases gave no answer (${left.length}): ${names}`]
      : []),
  ].map((line) => visible(line));
}

function printAfterSummary({ runs, oldOutputs, referenceToOffer: work }: RunResult, options: RunOptions): void {
  const text = describeOldOutputs(oldOutputs, options.out).join('\n');
  if (text && (options.json || options.csv === '-')) note(text);
  else if (text) print(`\n${text}`);
  noteWarnings(runs.flatMap(({ cases }) => cases));
  if (work) note(`${describeReferenceWork(work)} Add --reference to compute it: about ${durationOf(work)}, once.`);
}

async function runAndPrint(path: string, command: readonly string[], options: RunOptions): Promise<number> {
  const { build, out, reference = canAsk() ? askReference : undefined } = options;
  const uses = wordsOf([...command, build ?? '']);
  checkPrintOptions(options, uses);
  const sweep = sweepOf(command, options);
  const cwd = process.cwd();
  const store = findStore(cwd);
  const found = await listCases(path, options);
  const list = options.failed ? await onlyFailed(store, found) : found;
  if (!list.cases.length) {
    note('None of these inputs has a failure as its newest result, so nothing was run.');
    if (options.json) printJson(sweep ? { runs: [] } : { cases: [] });
    return EXIT.done;
  }
  if (command.length) await checkProgram(command[0]);
  const names = list.cases.map(({ name }) => name);
  const outFolder = out === undefined ? undefined : guardFolder(out, names, { writes: 'answer', uses });

  const unset = findUnsetName(command, build, sweep);
  if (unset) warnOfUnset(unset);

  const signal = cancelOnInterrupt();
  const request = {
    ...{ store, cwd, list, command, sweep, reference, outFolder, signal },
    ...{ build: build || undefined, timeLimit: options.time, note: options.note, failFast: options.failFast },
    jobs: pickThreads(nodeHost, options.jobs),
  };
  const show = showEvents(store, list.cases.length * (sweep?.length ?? 1));
  let refusal: string | undefined;
  const result = await performRun(request, (event) => {
    if (event.kind === 'refused') refusal = event.message;
    show(event);
  }).finally(clearProgress);

  // A script that reads the JSON must not take a part for the whole.
  if (refusal && options.json) printJson({ error: refusal, cases: [] });
  else if (result) await printResult(store, result, list, options);
  // The first warning has scrolled away by now.
  if (unset && result) warnOfUnset(unset);
  if (refusal) throw new Error(refusal);
  if (!result || signal.aborted) return EXIT.cancelled;
  if (list.broken.length) return EXIT.brokenInput;
  return result.runs.every(({ cases }) => cases.every(({ verdict }) => verdict === 'scored')) ? EXIT.done : EXIT.failed;
}

async function printResult(store: Store, result: RunResult, list: CaseList, options: RunOptions): Promise<void> {
  const { runs, run, previous, notRun, damaged } = result;
  const skipped = [...list.broken, ...damaged];
  noteSkipped(damaged);
  await (options.param
    ? printVersions(store, runs, skipped, options, notRun)
    : printRun(store, run, skipped, options, { previous }));
  printAfterSummary(result, options);
}

export async function runInTerminal(path: string, command: readonly string[], options: RunOptions): Promise<void> {
  process.exitCode = await runAndPrint(path, command, options).catch(explainFileFailure);
}
