import { relative } from 'node:path';
import { FEATURES } from '../../rating/bands';
import { bandColumns, detailColumns, programColumns, scoreColumns, sizeColumns } from '../../rating/columns';
import { compareRuns, type Comparison } from '../../rating/comparison';
import { describeFailure } from '../../rating/failures';
import { headline, type HeadlineFigure } from '../../rating/headline';
import { summarise, type Summary } from '../../rating/summary';
import type { CaseRecord, RatedCase, RatedRun } from '../../rating/types';
import {
  describeCaseChange,
  describeCommit,
  describeDifferences,
  describeParams,
  featureName,
  placeCredit,
  solverName,
  verdictName,
} from '../../rating/wording';
import { visible } from '../../../core/text/display';
import type { Store } from '../../records/store';
import { formatTable } from '../../../cli/table';

const MOST_FAILURES_SHOWN = 10;
const STDERR_LINES = 5;

function formatCases(cases: readonly RatedCase[], comparison?: Comparison): string {
  const columns = [...sizeColumns(), ...scoreColumns(), ...detailColumns(comparison), ...programColumns(cases)];
  const anyFailed = cases.some(({ verdict }) => verdict !== 'scored');
  const titles = ['Case', ...columns.map(({ title }) => title), anyFailed ? 'Verdict' : ''];
  const rows = cases.map((each) => [
    visible(each.name),
    ...columns.map(({ text }) => text(each)),
    anyFailed ? verdictName(each.verdict) : '',
  ]);
  return formatTable([titles, ...rows], [0, titles.length - 1]);
}

/** A sanitizer's last lines say nothing, so its fault takes their place. `wholePath` holds the whole standard error. */
export function formatFailure(record: CaseRecord, wholePath?: string): string {
  const all = record.stderr?.split('\n') ?? [];
  const tail = record.fault ? [] : all.slice(-STDERR_LINES);
  const lines = [
    `${record.name}: ${verdictName(record.verdict)}: ${describeFailure(record)}`,
    ...tail.map((line) => `  | ${line.replaceAll('\t', '  ')}`),
    ...(wholePath && tail.length < all.length ? [`  All of standard error: ${wholePath}`] : []),
  ];
  return lines.map(visible).join('\n');
}

function formatFailures(store: Store, { id, cases }: RatedRun): string {
  const failed = cases.filter(({ verdict }) => verdict !== 'scored');
  const shown = failed
    .slice(0, MOST_FAILURES_SHOWN)
    .map((each) => formatFailure(each, relative(process.cwd(), store.stderrPath(id, each.name))));
  const left = failed.length - shown.length;
  return [...shown, ...(left ? [`${left} more failed; --json and --csv give every reason.`] : [])].join('\n');
}

function formatBands({ bands }: Summary, comparison?: Comparison): string {
  return FEATURES.map((feature) => {
    const columns = bandColumns(bands[feature], comparison?.bands[feature]);
    const rows = bands[feature].map((band) => [band.label, ...columns.map(({ text }) => text(band))]);
    return formatTable([[featureName(feature), ...columns.map(({ title }) => title)], ...rows], [0]);
  }).join('\n\n');
}

interface Against {
  readonly run: RatedRun;
  readonly comparison: Comparison;
  readonly isChosen: boolean;
}

function formatTotals(run: RatedRun, summary: Summary, against?: Against): string {
  const figures = headline(run, summary, against?.comparison, !against?.isChosen);
  const rowOf = ({ title, value, note }: HeadlineFigure): string[] => [title, note ? `${value} (${note})` : value];
  const rows = [
    ['Run', `${run.id}  ${solverName(run.command)}`],
    ['Parameters', describeParams(run)],
    ['Note', run.note],
    ['Commit', run.git && describeCommit(run.git)],
    ...[figures.cases, figures.time, figures.score, figures.relative, figures.change]
      .flatMap((each) => each ?? [])
      .map(rowOf),
    ['Changed most', against?.comparison.mostChanged.map(describeCaseChange).join(', ')],
    ['', against && describeDifferences([run, against.run])],
    rowOf(figures.place),
  ];
  return formatTable(
    rows.flatMap(([title = '', text]) => (text ? [[title, visible(text)]] : [])),
    [0, 1],
  );
}

/**
 * The totals come last, where the eye rests when a long table has scrolled by. An `other` run that the user has chosen
 * fills the tables too; the run before only gets its lines in the totals.
 */
export function formatRun(store: Store, run: RatedRun, other: RatedRun | undefined, isChosen: boolean): string {
  const summary = summarise(run);
  const against = other && { run: other, comparison: compareRuns(run.cases, other.cases), isChosen };
  const comparison = isChosen ? against?.comparison : undefined;
  const parts = [
    run.cases.length && formatCases(run.cases, comparison),
    run.cases.length > 1 && summary.measured && formatBands(summary, comparison),
    formatFailures(store, run),
    formatTotals(run, summary, against),
    summary.place && placeCredit(),
  ];
  return parts.filter(Boolean).join('\n\n');
}
