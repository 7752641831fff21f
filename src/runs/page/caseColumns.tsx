import warningIcon from '@vscode/codicons/src/icons/warning.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { detailColumns, programColumns, scoreColumns, sizeColumns, type FigureColumn } from '../rating/columns';
import type { Comparison } from '../rating/comparison';
import { describeFailure, describeWarning } from '../rating/failures';
import { measuredRelative, scoreOf } from '../rating/rating';
import { VERDICTS, type RatedCase } from '../rating/types';
import { formatRelative, formatWhole, NO_FIGURE, verdictName } from '../rating/wording';
import { Icon } from '../../view/common/Button';
import { signClass } from '../../view/common/numbers';
import type { Column } from '../../view/common/SortableTable';

export type CaseColumn = Column<RatedCase>;

export const figureColumn = <Row,>({ id, title, value, text }: FigureColumn<Row>): Column<Row> => ({
  id,
  title,
  numeric: true,
  cell: id === 'change' ? (row) => <span class={signClass(value(row))}>{text(row)}</span> : text,
});

const sortable = (column: FigureColumn): CaseColumn => ({ ...figureColumn(column), sortKey: column.value });

const relativeBar = ({ relative, measuredAgainst }: RatedCase): JSX.Element | string =>
  !measuredAgainst ? (
    NO_FIGURE
  ) : (
    <span class="relative">
      {formatRelative(relative)}
      <span class="meter" aria-hidden="true">
        <span style={{ width: `${100 * relative}%` }} />
      </span>
    </span>
  );

/** Failures, then the lowest relative scores, then the cases that have none, the highest score first. */
const worstFirst = (each: RatedCase): number =>
  each.verdict === 'scored' ? (measuredRelative(each) ?? 2 + 1 / each.score) : -1;

const verdictCell = (each: RatedCase): JSX.Element => (
  <span class={each.verdict === 'scored' ? 'muted' : 'failure'} title={describeFailure(each)}>
    {verdictName(each.verdict)}
  </span>
);

const scoreCell = (each: RatedCase): string | JSX.Element =>
  each.lateScore === undefined ? (
    formatWhole(scoreOf(each))
  ) : (
    <s class="muted" title={describeFailure(each)}>
      {formatWhole(each.lateScore)}
    </s>
  );

const nameCell = (each: RatedCase): JSX.Element => (
  <span class="case-name ellipsis" title={each.name}>
    {each.warning && (
      <span class="warned" title={describeWarning(each)}>
        <Icon svg={warningIcon} />
      </span>
    )}
    {each.name}
  </span>
);

/** The columns that the table has at any width. */
export function mainColumns(cases: readonly RatedCase[]): CaseColumn[] {
  const [score, relative] = scoreColumns().map(sortable);
  // Failures first: they are what one sorts by verdict to find.
  const sortKey = ({ verdict }: RatedCase): number => -VERDICTS.indexOf(verdict);
  const anyFailed = cases.some(({ verdict }) => verdict !== 'scored');
  return [
    { id: 'name', title: l10n.t('Case'), sortKey: ({ name }) => name, cell: nameCell },
    ...(anyFailed ? [{ id: 'verdict', title: l10n.t('Verdict'), sortKey, cell: verdictCell }] : []),
    { ...relative, sortKey: worstFirst, cell: relativeBar },
    { ...score, cell: scoreCell },
  ];
}

/** A narrow table shows one of these, and the chosen case's detail shows them all. */
export const furtherColumns = (cases: readonly RatedCase[], comparison: Comparison | undefined): CaseColumn[] =>
  [...detailColumns(comparison), ...sizeColumns(), ...programColumns(cases)].map(sortable);
