import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Comparison } from '../../core/runs/comparison';
import { VERDICTS, type RatedCase } from '../../core/runs/types';
import { formatPoints, formatSeconds, verdictName } from '../../core/runs/wording';
import { translateStored } from '../../core/text/translateStored';
import { formatNumber, NO_FIGURE } from '../common/numbers';
import type { Column } from '../common/SortableTable';
import { CompareLink, relativeBar } from './caseCells';
import { toneOf } from './Figures';
import type { CaseAction } from './messages';

export type OnAct = (each: RatedCase, action: CaseAction) => void;

const scoreOf = (each: RatedCase | undefined): number | undefined =>
  each?.verdict === 'scored' ? each.score : undefined;

function figure(
  id: string,
  title: string,
  valueOf: (each: RatedCase) => number | undefined,
  show: (value: number) => string | JSX.Element = formatNumber,
): Column<RatedCase> {
  const cell = (each: RatedCase): string | JSX.Element => {
    const value = valueOf(each);
    return value === undefined ? NO_FIGURE : show(value);
  };
  return { id, title, numeric: true, sortKey: valueOf, cell };
}

function comparisonColumns({ counterparts }: Comparison): Column<RatedCase>[] {
  const changeOf = ({ name, relative }: RatedCase): number | undefined => {
    const other = counterparts.get(name);
    return other && relative - other.relative;
  };
  const otherScore = figure('other', l10n.t('Other run'), ({ name }) => scoreOf(counterparts.get(name)));
  const otherCell: Column<RatedCase>['cell'] = (each) => {
    const verdict = counterparts.get(each.name)?.verdict;
    return verdict && verdict !== 'scored' ? verdictName(verdict) : otherScore.cell(each);
  };
  return [
    { ...otherScore, cell: otherCell },
    figure('change', l10n.t('Change'), changeOf, (change) => (
      <span class={toneOf(change)}>{formatPoints(change)}</span>
    )),
  ];
}

export function caseColumns(comparison: Comparison | undefined, onAct: OnAct): Column<RatedCase>[] {
  const actions = (each: RatedCase): JSX.Element => (
    <>
      {each.bestScore !== undefined && (
        <CompareLink
          text={l10n.t('best')}
          label={l10n.t('Compare {0} with the best known', each.name)}
          onClick={() => onAct(each, 'compareWithBest')}
        />
      )}
      {comparison?.counterparts.has(each.name) && (
        <CompareLink
          text={l10n.t('other run')}
          label={l10n.t('Compare {0} with the other run', each.name)}
          onClick={() => onAct(each, 'compareWithOther')}
        />
      )}
    </>
  );
  return [
    {
      id: 'name',
      title: l10n.t('Case'),
      sortKey: ({ name }) => name,
      cell: ({ name }) => (
        <span class="case-name ellipsis" title={name}>
          {name}
        </span>
      ),
    },
    figure('D', 'D', ({ D }) => D),
    figure('N', 'N', ({ N }) => N),
    figure('freeArea', l10n.t('Free area'), ({ freeArea }) => freeArea),
    figure('score', l10n.t('Score'), scoreOf),
    figure('relative', l10n.t('Relative'), ({ relative }) => relative, relativeBar),
    ...(comparison
      ? comparisonColumns(comparison)
      : [figure('best', l10n.t('Best known'), ({ bestScore }) => bestScore)]),
    figure('shortfall', l10n.t('Shortfall'), ({ shortfallCost }) => shortfallCost),
    figure('seconds', l10n.t('Time'), ({ seconds }) => seconds, formatSeconds),
    {
      id: 'verdict',
      title: l10n.t('Verdict'),
      // Failures first: they are what one sorts by verdict to find.
      sortKey: ({ verdict }) => -VERDICTS.indexOf(verdict),
      cell: ({ verdict, message }) => (
        <span class={verdict === 'scored' ? 'muted' : 'failure'} title={message && translateStored(message)}>
          {verdictName(verdict)}
        </span>
      ),
    },
    { id: 'actions', title: l10n.t('Compare with'), cell: actions },
  ];
}
