import { Option, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { numberOf } from '../../../core/files/names';
import { previousRun } from '../../rating/comparison';
import { summarise } from '../../rating/summary';
import type { RatedRun } from '../../rating/types';
import { describeUnused } from '../../rating/wording';
import { someNames } from '../../../core/text/counts';
import { decodeText } from '../../../core/text/decode';
import { visible } from '../../../core/text/display';
import { HistoryReader, newestId, type History } from '../../records/history';
import { readHabits } from '../../records/readHabits';
import { findStore, type Store } from '../../records/store';
import { findUnused, removeUnused } from '../../records/unused';
import { deleteRun, setNote } from '../../records/writeRun';
import { note, print } from '../../../cli/terminal';
import { UsageError } from '../../../cli/usageError';
import { formatHabits } from './formatHabits';
import { formatList } from './formatList';
import {
  checkPrintOptions,
  explainFileFailure,
  noteSkipped,
  printJson,
  printRun,
  printVersions,
  type PrintOptions,
} from './printRun';

interface RunsOptions extends PrintOptions {
  readonly against?: string;
  readonly all?: boolean;
  readonly delete?: boolean;
  readonly habits?: boolean;
  readonly note?: string;
  readonly prune?: boolean;
  readonly stderr?: string;
}

function findRun({ runs }: History, id: string): RatedRun {
  const run = id === 'last' ? runs[0] : runs.find((each) => each.id === id);
  if (run) return run;
  throw new UsageError(`There is no readable run "${visible(id)}" here. List them with: event-hall runs`);
}

/** A command that changes a run must not take an older one for a newest run that cannot be read. */
function findRunToChange(history: History, id: string): RatedRun {
  const unreadable = history.unreadable.find((each) => each === newestId(history));
  if (id !== 'last' || unreadable === undefined) return findRun(history, id);
  throw new UsageError(
    `The last run, ${visible(unreadable)}, cannot be read, so nothing was changed. Name a run by its id.`,
  );
}

async function prune(store: Store, json: boolean | undefined): Promise<void> {
  const unused = await findUnused(store);
  if (unused.refusal) throw new UsageError(unused.refusal);
  const removedInputs = await removeUnused(store, unused);
  if (json) printJson({ removedInputs });
  else print(`Unused inputs removed: ${removedInputs}.`);
}

/** Throws unless all of them can be deleted. */
function idsToDelete(history: History, wanted: readonly string[]): string[] {
  return wanted.map((id) => {
    const run = history.unreadable.includes(id) ? undefined : findRunToChange(history, id);
    if (run?.state === 'running') throw new UsageError('That run is still running. Cancel it first.');
    return run?.id ?? id;
  });
}

async function remove(store: Store, ids: readonly string[], say: (text: string) => void): Promise<void> {
  for (const id of new Set(ids)) {
    await deleteRun(store, id);
    say(`Deleted the run ${visible(id)}.`);
  }
  const unused = await findUnused(store);
  if (unused.keys.length) note(`${describeUnused(unused)} Remove them with: event-hall runs --prune`);
}

/** `wanted` is a case's name, or the number in it. */
async function printStderr(store: Store, { id, cases }: RatedRun, wanted: string): Promise<void> {
  const names = cases.map(({ name }) => name);
  const hasNumber = (name: string): boolean => /^\d+$/.test(wanted) && numberOf(name) === numberOf(wanted);
  const found = names.includes(basename(wanted)) ? [basename(wanted)] : names.filter(hasNumber);
  if (found.length !== 1) {
    const choices = visible(someNames(found.length ? found : names));
    throw new UsageError(`"${visible(wanted)}" does not name one case of this run. Give a name such as: ${choices}`);
  }
  const path = store.stderrPath(id, found[0]);
  if (existsSync(path)) print(decodeText(await readFile(path)).text);
  else note(`The program wrote nothing to standard error for ${visible(found[0])}.`);
}

function checkOptions(ids: readonly string[], options: RunsOptions): void {
  checkPrintOptions(options);
  const needsOne = (options.against ?? options.habits ?? options.note ?? options.stderr) !== undefined;
  if (options.prune && (ids.length || options.delete)) {
    throw new UsageError('--prune takes no run. It removes the inputs that no run uses.');
  }
  if (needsOne ? ids.length !== 1 : !ids.length && (options.delete || options.csv !== undefined)) {
    throw new UsageError('Name one run for this option: its id, or "last".');
  }
}

async function show(
  store: Store,
  reader: HistoryReader,
  history: History,
  ids: readonly string[],
  options: RunsOptions,
): Promise<void> {
  const { damaged } = history;
  const named = ids.map((id) => (options.note === undefined ? findRun : findRunToChange)(history, id));
  const runs = [...new Set(named)].map((run) => reader.inFull(run));
  if (named.length > 1) return printVersions(store, runs, damaged, options);
  if (!runs.length) {
    if (!options.json) return print(formatList(history.runs, options.all));
    const listings = history.runs.map((run) => ({ ...run, cases: undefined, summary: summarise(run) }));
    return printJson({ runs: listings, skipped: damaged });
  }

  let [run] = runs;
  const other = options.against === undefined ? undefined : findRun(history, options.against);
  if (options.note !== undefined) {
    await setNote(store, run.id, options.note);
    run = { ...run, note: options.note.trim() || undefined };
  }
  if (options.stderr !== undefined) return printStderr(store, run, options.stderr);
  if (options.habits) {
    const habits = await readHabits(store, run, other);
    return options.json ? printJson(habits) : print(formatHabits(habits));
  }
  return printRun(store, run, damaged, options, { other, previous: previousRun(history.runs, run) });
}

async function act(ids: readonly string[], options: RunsOptions): Promise<void> {
  checkOptions(ids, options);
  const store = findStore(process.cwd());
  if (store.workspace !== process.cwd()) note(`The runs of ${visible(store.workspace)}`);
  if (options.prune) return prune(store, options.json);
  const reader = new HistoryReader(store);
  const history = await reader.read();
  noteSkipped(history.damaged);
  if (!options.delete) return show(store, reader, history, ids, options);

  const doomed = idsToDelete(history, ids);
  // What was asked for is the last copy of these runs. If it cannot be written, they stay.
  const isExported = (options.csv ?? options.json ?? options.against) !== undefined;
  if (isExported) await show(store, reader, history, doomed, options);
  await remove(store, doomed, isExported ? note : print);
}

export function addRunsCommand(program: Command): void {
  const habits = new Option('--habits', 'what to mend first, judged by the best known answers or by --against');
  const stderr = new Option('--stderr <case>', 'print the standard error of a case, by its name or number');
  program
    .command('runs')
    .description('list the kept runs, show or delete one, or set several side by side')
    .argument('[runs...]', 'a run\'s id, or "last"')
    .option('--all', 'also list the runs of one case')
    .option('--against <run>', 'compare case by case with another run')
    .addOption(habits.conflicts(['csv', 'stderr', 'delete']))
    .addOption(stderr.conflicts(['json', 'csv', 'against', 'delete']))
    .option('--json', 'print one JSON object instead')
    .option('--csv <file>', 'also write the cases as CSV; with -, print only that')
    .option('--delete', 'delete the run; its best answers stay')
    .addOption(new Option('--note <text>', "replace the run's note").conflicts('delete'))
    .option('--prune', 'remove the kept inputs that no run uses, with their references and best answers')
    .action((ids: string[], options: RunsOptions) => act(ids, options).catch(explainFileFailure));
}
