import { compareRuns, differingSettings } from '../../rating/comparison';
import { summarise } from '../../rating/summary';
import type { Params, RatedRun, Skipped } from '../../rating/types';
import { compareVersions } from '../../rating/versions';
import { visible } from '../../../core/text/display';
import { errorCode } from '../../../disk/fileErrors';
import { formatRunsCsv } from '../../records/csv';
import type { Store } from '../../records/store';
import { guardFile } from '../../../disk/guard';
import { note, print } from '../../../cli/terminal';
import { UsageError } from '../../../cli/usageError';
import { formatRun } from './formatRun';
import { formatVersions } from './formatVersions';

export interface PrintOptions {
  readonly json?: boolean;
  /** A file, or `-` for standard output. */
  readonly csv?: string;
}

/** To be called before any work. `uses` are the files that the command needs. */
export function checkPrintOptions({ json, csv }: PrintOptions, uses?: readonly string[]): void {
  if (json && csv === '-') throw new UsageError('--json and "--csv -" both use standard output. Choose one.');
  if (csv !== undefined && csv !== '-') guardFile(csv, { writes: 'table', uses });
}

export const printJson = (value: unknown): void => print(JSON.stringify(value, undefined, 2));

export const noteSkipped = (skipped: readonly Skipped[]): void =>
  skipped.forEach(({ message }) => note(visible(message)));

/** A folder that cannot be written, or a full disk, is the user's to mend and no fault of ours. */
export function explainFileFailure(error: unknown): never {
  if (!errorCode(error)) throw error;
  throw new UsageError(`A file could not be read or written: ${visible((error as Error).message)}`);
}

function jsonOf(store: Store, run: RatedRun, skipped: readonly Skipped[], other?: RatedRun): object {
  const { counterparts, ...totals } = (other && compareRuns(run.cases, other.cases)) ?? {};
  const cases = run.cases.map((each) => ({
    ...each,
    output: store.outputPath(run.id, each.name),
    otherScore: counterparts?.get(each.name)?.score,
  }));
  const comparison = other && { id: other.id, ...totals, differingSettings: differingSettings([run, other]) };
  return { ...run, summary: summarise(run), comparison, skipped, cases };
}

async function printAsAsked(
  runs: readonly RatedRun[],
  { json, csv }: PrintOptions,
  asJson: () => object,
  asText: () => string,
): Promise<void> {
  // The byte-order mark is for Excel. In a pipe it would spoil the name of the first column.
  if (csv === '-') return print(formatRunsCsv(runs).replace(/^\ufeff/, ''));
  if (json) printJson(asJson());
  else print(asText());
  if (csv !== undefined) await guardFile(csv, { writes: 'table' }).write(formatRunsCsv(runs));
}

/** `other` is a run that the user named. Without one, the summary sets the run against `previous`. */
export function printRun(
  store: Store,
  run: RatedRun,
  skipped: readonly Skipped[],
  options: PrintOptions,
  { other, previous }: { readonly other?: RatedRun; readonly previous?: RatedRun } = {},
): Promise<void> {
  const asJson = (): object => jsonOf(store, run, skipped, other);
  return printAsAsked([run], options, asJson, () => formatRun(store, run, other ?? previous, other !== undefined));
}

/** Several runs side by side, in the order given. `notRun` are the values of a sweep whose turn never came. */
export function printVersions(
  store: Store,
  runs: readonly RatedRun[],
  skipped: readonly Skipped[],
  options: PrintOptions,
  notRun?: readonly Params[],
): Promise<void> {
  const versions = compareVersions(runs, notRun);
  const asJson = (): object => ({ runs: runs.map((run) => jsonOf(store, run, skipped)), versions });
  return printAsAsked(runs, options, asJson, () => formatVersions(runs, versions));
}
