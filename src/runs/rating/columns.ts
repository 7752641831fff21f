// The columns of figures in a run's tables, for the panel and the command line alike.
import * as l10n from '@vscode/l10n';
import { visible } from '../../core/text/display';
import { scoreChangeOf, type BandChange, type Comparison } from './comparison';
import { measuredRelative, scoreOf } from './rating';
import type { BandSummary } from './summary';
import { MOST_FIGURES, type RatedCase } from './types';
import {
  formatRelative,
  formatScoreChange,
  formatSeconds,
  formatWhole,
  NO_FIGURE,
  ordinal,
  verdictName,
} from './wording';

export interface FigureColumn<Row = RatedCase> {
  readonly id: string;
  readonly title: string;
  readonly value: (row: Row) => number | undefined;
  readonly text: (row: Row) => string;
}

function column<Row = RatedCase>(
  id: string,
  title: string,
  value: FigureColumn<Row>['value'],
  format: (value: number, row: Row) => string = formatWhole,
): FigureColumn<Row> {
  const text = (row: Row, figure = value(row)): string => (figure === undefined ? NO_FIGURE : format(figure, row));
  return { id, title, value, text: (row) => text(row) };
}

export const sizeColumns = (): FigureColumn[] => [
  column('D', 'D', ({ D }) => D),
  column('N', 'N', ({ N }) => N),
  column('freeArea', l10n.t('Free area'), ({ freeArea }) => freeArea),
];

export const scoreColumns = (): FigureColumn[] => [
  column('score', l10n.t('Score'), scoreOf),
  column('relative', l10n.t('Relative'), measuredRelative, formatRelative),
];

export const timeColumn = (): FigureColumn =>
  column('seconds', l10n.t('Time'), ({ seconds }) => seconds, formatSeconds);

function comparisonColumns({ counterparts }: Comparison): FigureColumn[] {
  const other = column('other', l10n.t('Other run'), ({ name }) => scoreOf(counterparts.get(name)));
  const otherText = (each: RatedCase): string => {
    const verdict = counterparts.get(each.name)?.verdict ?? 'scored';
    return verdict === 'scored' ? other.text(each) : verdictName(verdict);
  };
  return [
    column('change', l10n.t('Change'), (each) => scoreChangeOf(each, counterparts.get(each.name)), formatScoreChange),
    { ...other, text: otherText },
  ];
}

export const detailColumns = (comparison: Comparison | undefined): FigureColumn[] => [
  ...(comparison ? comparisonColumns(comparison) : []),
  column('best', l10n.t('Best known'), ({ bestScore }) => bestScore),
  column('shortfall', l10n.t('Shortfall'), ({ shortfallCost }) => shortfallCost),
  timeColumn(),
];

/** Also for a time such as 0.000123, which a whole number would hide. */
const formatFigure = (value: number): string =>
  Math.abs(value) >= 1000 && Math.abs(value) < 1e15 ? formatWhole(value) : String(Number(value.toPrecision(4)));

/** What the program itself printed as `name = number`, less what only repeats a column of ours, as `Score = N` does. */
export function programColumns(cases: readonly RatedCase[]): FigureColumn[] {
  const names = new Set(cases.flatMap(({ figures = {} }) => Object.keys(figures)));
  const ours = [...sizeColumns(), ...scoreColumns(), ...detailColumns(undefined)];
  return [...names].slice(0, MOST_FIGURES).flatMap((name) => {
    const value = ({ figures = {} }: RatedCase): number | undefined =>
      Object.hasOwn(figures, name) ? figures[name] : undefined;
    const alike = ours.find(({ id, title }) => [id, title].some((each) => each.toLowerCase() === name.toLowerCase()));
    const differs = (each: RatedCase): boolean => new Set([value(each), alike?.value(each), undefined]).size > 2;
    if (alike && !cases.some(differs)) return [];
    return column(
      `figure:${name}`,
      alike ? l10n.t('{0} (printed)', visible(name)) : visible(name),
      value,
      formatFigure,
    );
  });
}

export function bandColumns(
  bands: readonly BandSummary[],
  changes?: readonly BandChange[],
): FigureColumn<BandSummary>[] {
  // `3/12` when the band's mean rests on only some of its cases.
  const formatCount = (count: number, { measured }: BandSummary): string =>
    (measured && measured.cases < count ? `${formatWhole(measured.cases)}/` : '') + formatWhole(count);
  const bandColumn = column<BandSummary>;
  return [
    bandColumn('count', l10n.t('Cases'), ({ count }) => count, formatCount),
    bandColumn('mean', l10n.t('Mean'), ({ measured }) => measured?.meanRelative, formatRelative),
    changes &&
      bandColumn('change', l10n.t('Change'), (band) => changes[bands.indexOf(band)].scoreChange, formatScoreChange),
    bands.some(({ estimatedPlace }) => estimatedPlace) &&
      bandColumn(
        'place',
        l10n.t('Place'),
        ({ estimatedPlace }) => estimatedPlace,
        (place) => `~${ordinal(place)}`,
      ),
  ].flatMap((each) => each || []);
}
