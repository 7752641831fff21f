// `--failed`: the inputs whose newest result is a failure.
import { note } from '../../../cli/terminal';
import { UsageError } from '../../../cli/usageError';
import type { CaseList } from '../../cases';
import type { CaseRecord, Run } from '../../rating/types';
import { HistoryReader, newestId } from '../../records/history';
import type { Store } from '../../records/store';

type Results = Pick<Run<Pick<CaseRecord, 'input' | 'verdict'>>, 'command' | 'build' | 'params' | 'source' | 'cases'>;

/** The same for all the values that one program is swept over. */
const sweepOf = ({ command, build, params, source }: Results): string | undefined =>
  params && JSON.stringify([command, build, Object.keys(params), source?.hash]);

/**
 * By input, whether its newest result is a failure. The runs come newest first. A sweep gives an input one result for
 * each value, and a failure with any of them counts until that value, or another program, has run.
 */
export function newestFailures(runs: readonly Results[]): Map<string, boolean> {
  const newest = new Map<string, { sweep?: string; readonly values: Set<string>; failed: boolean }>();
  for (const run of runs) {
    const [sweep, values] = [sweepOf(run), JSON.stringify(run.params ?? {})];
    const failures = new Set(run.cases.filter(({ verdict }) => verdict !== 'scored').map(({ input }) => input));
    for (const { input } of run.cases) {
      const known = newest.get(input);
      if (!known) newest.set(input, { sweep, values: new Set([values]), failed: failures.has(input) });
      else if (!sweep || known.sweep !== sweep) known.sweep = undefined;
      else if (!known.values.has(values)) {
        known.values.add(values);
        known.failed ||= failures.has(input);
      }
    }
  }
  return new Map([...newest].map(([input, { failed }]) => [input, failed]));
}

export async function onlyFailed(store: Store, list: CaseList): Promise<CaseList> {
  const history = await new HistoryReader(store).read();
  // An older run never stands in for one that cannot be read.
  if (!history.runs.length || newestId(history) !== history.runs[0].id) {
    throw new UsageError('--failed needs the last run, and there is none here that can be read.');
  }
  const failures = newestFailures(history.runs);
  const neverRun = list.cases.filter(({ input }) => !failures.has(input)).length;
  if (neverRun) note(`note: --failed leaves out the inputs that have no result yet (${neverRun}).`);
  return { ...list, cases: list.cases.filter(({ input }) => failures.get(input)) };
}
