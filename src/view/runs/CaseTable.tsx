import chevronLeft from '@vscode/codicons/src/icons/chevron-left.svg';
import chevronRight from '@vscode/codicons/src/icons/chevron-right.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Comparison } from '../../core/runs/comparison';
import type { RatedCase } from '../../core/runs/types';
import { Button } from '../common/Button';
import { formatNumber } from '../common/numbers';
import { SortableTable, type Sort } from '../common/SortableTable';
import { sortRows } from '../common/sortRows';
import { caseColumns, type OnAct } from './caseColumns';
import { useSaved } from './host';

/** All cases are sorted, but only a page is drawn, so the table is as quick with thousands. */
const PAGE_ROWS = 100;
const PREVIEW_OPENS_MS = 5000;

interface Props {
  readonly cases: readonly RatedCase[];
  readonly comparison?: Comparison;
  readonly selectedName?: string;
  readonly onOpen: (each: RatedCase) => void;
  readonly onAct: OnAct;
}

/** Opening the preview beside narrows the page, which would push the clicked row out of sight. */
function keepRowInSight({ target }: Event): void {
  const row = (target as Element).closest('tbody tr');
  const reveal = (): void => row?.scrollIntoView({ block: 'nearest' });
  window.addEventListener('resize', reveal, { signal: AbortSignal.timeout(PREVIEW_OPENS_MS) });
}

export function CaseTable({ cases, comparison, selectedName, onOpen, onAct }: Props): JSX.Element {
  const [sort, setSort] = useSaved('sort');
  const [savedPage, setPage] = useSaved('page');
  const columns = caseColumns(comparison, onAct);
  const sortKey = columns.find(({ id }) => id === sort.column)?.sortKey;
  const lastPage = Math.max(0, Math.ceil(cases.length / PAGE_ROWS) - 1);
  const page = Math.min(savedPage, lastPage);
  const first = page * PAGE_ROWS;
  const rows = (sortKey ? sortRows(cases, sortKey, sort.descending) : cases).slice(first, first + PAGE_ROWS);
  const onSort = (next: Sort): void => {
    setSort(next);
    setPage(0);
  };

  return (
    <section class="cases">
      <header>
        <h2>{l10n.t('Cases')}</h2>
        <span class="muted small ellipsis">{l10n.t('Click a case to open it in the preview.')}</span>
        {lastPage > 0 && (
          <div class="actions">
            <span class="page-range" role="status">
              {l10n.t(
                '{0}–{1} of {2}',
                formatNumber(first + 1),
                formatNumber(first + rows.length),
                formatNumber(cases.length),
              )}
            </span>
            <Button
              look="icon"
              icon={chevronLeft}
              label={l10n.t('Previous page')}
              disabled={page === 0}
              onClick={() => setPage(page - 1)}
            />
            <Button
              look="icon"
              icon={chevronRight}
              label={l10n.t('Next page')}
              disabled={page === lastPage}
              onClick={() => setPage(page + 1)}
            />
          </div>
        )}
      </header>
      <div class="case-rows" key={page} onClickCapture={keepRowInSight}>
        <SortableTable
          label={l10n.t('Cases')}
          columns={columns}
          rows={rows}
          rowKey={({ name }) => name}
          sort={sort}
          onSort={onSort}
          selectedKey={selectedName}
          onActivate={onOpen}
        />
      </div>
    </section>
  );
}
