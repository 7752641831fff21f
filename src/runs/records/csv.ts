import { stringify } from 'csv-stringify/sync';
import { visible } from '../../core/text/display';
import type { RatedCase, RatedRun } from '../rating/types';

const COLUMNS: readonly (keyof RatedCase)[] = [
  'name',
  'D',
  'N',
  'freeArea',
  'verdict',
  'score',
  'relative',
  'bestScore',
  'referenceScore',
  'shortfallCost',
  'partitionCost',
  'seconds',
  'message',
  'stderr',
  'lateScore',
  'warning',
  'measuredAgainst',
  'cpuSeconds',
];

/** What a spreadsheet would run as a formula, or turn into a number, a date or a truth value. */
const NOT_KEPT_AS_TEXT = /^\s*[=+\-@＝＋－＠]|^[\t\r]|^[\s.]*\d[\d\s.,:/%e+-]*$|^(true|false)$/i;

/** A program's text must not act on the terminal that shows it. Line breaks and tabs are harmless. */
const withoutControls = (text: string): string => text.replace(/(?!\r\n)[^\P{Cc}\n\t]/gu, visible);

/** A spreadsheet keeps an id as text, even one that has no letter, or only an e. */
const RUN_ID = /^\d{8}-\d{6}-[0-9a-f]{6}$/;

const asText = (text: string): string =>
  (NOT_KEPT_AS_TEXT.test(text) && !RUN_ID.test(text) ? "'" : '') + withoutControls(text);

type Row = readonly [each: RatedCase, run: RatedRun];
type Column = readonly [title: string, cell: (row: Row) => unknown];

/** A column for each of the user's names. The prefix keeps a figure called `score` apart from ours. */
function columnsOf(prefix: string, rows: readonly Row[], valuesOf: (row: Row) => object | undefined): Column[] {
  const names = new Set(rows.flatMap((row) => Object.keys(valuesOf(row) ?? {})));
  return [...names].map((name) => [
    `${prefix}.${name}`,
    (row) => asNumber(Object.getOwnPropertyDescriptor(valuesOf(row) ?? {}, name)?.value),
  ]);
}

/** A row for each case of each run. With a byte-order mark, without which Excel misreads Japanese. */
export function formatRunsCsv(runs: readonly RatedRun[]): string {
  const rows = runs.flatMap((run) => run.cases.map((each): Row => [each, run]));
  const columns: Column[] = [
    ...COLUMNS.map((field): Column => [field, ([each]) => each[field]]),
    ...columnsOf('figures', rows, ([each]) => each.figures),
    ...(runs.length > 1 ? [['run', ([, run]) => run.id] satisfies Column] : []),
    ...columnsOf('params', rows, ([, run]) => run.params),
  ];
  return stringify([columns.map(([title]) => title), ...rows.map((row) => columns.map(([, cell]) => cell(row)))], {
    bom: true,
    record_delimiter: 'windows',
    quoted_string: true,
    cast: { string: asText },
  });
}

/** So that a spreadsheet can plot by a parameter. */
const asNumber = (value: unknown): unknown => (String(Number(value)) === value ? Number(value) : value);
