import chevronLeft from '@vscode/codicons/src/icons/chevron-left.svg';
import chevronRight from '@vscode/codicons/src/icons/chevron-right.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Comparison } from '../rating/comparison';
import type { RatedCase } from '../rating/types';
import { Button } from '../../view/common/Button';
import { formatNumber } from '../../view/common/numbers';
import { SortableTable, type Sort } from '../../view/common/SortableTable';
import { sortRows } from '../../view/common/sortRows';
import { furtherColumns, mainColumns } from './caseColumns';
import { useSaved, WORST_FIRST } from './host';
import { Select } from './Select';

/** All cases are sorted, but only a page is drawn, so the table is as quick with thousands. */
const PAGE_ROWS = 100;
/** The same width as in the style sheets. */
const NARROW = matchMedia('(max-width: 900px)');

interface Props {
  readonly cases: readonly RatedCase[];
  readonly comparison?: Comparison;
  readonly selectedName?: string;
  readonly onOpen: (each: RatedCase) => void;
}

function useNarrow(): boolean {
  const [narrow, setNarrow] = useState(NARROW.matches);
  useEffect(() => {
    const update = (): void => setNarrow(NARROW.matches);
    update();
    NARROW.addEventListener('change', update);
    return () => NARROW.removeEventListener('change', update);
  }, []);
  return narrow;
}

function Pager({ page, count, onPage }: { page: number; count: number; onPage: (page: number) => void }): JSX.Element {
  const end = Math.min(count, (page + 1) * PAGE_ROWS);
  return (
    <>
      <span class="page-range" role="status">
        {l10n.t('{0}–{1} of {2}', formatNumber(page * PAGE_ROWS + 1), formatNumber(end), formatNumber(count))}
      </span>
      <Button
        look="icon"
        icon={chevronLeft}
        label={l10n.t('Previous page')}
        disabled={page === 0}
        onClick={() => onPage(page - 1)}
      />
      <Button
        look="icon"
        icon={chevronRight}
        label={l10n.t('Next page')}
        disabled={end === count}
        onClick={() => onPage(page + 1)}
      />
    </>
  );
}

export function CaseTable({ cases, comparison, selectedName, onOpen }: Props): JSX.Element {
  const [savedSort, setSort] = useSaved('sort');
  const [savedPage, setPage] = useSaved('page');
  const [extraId, setExtraId] = useSaved('extraColumn');
  const narrow = useNarrow();
  const further = furtherColumns(cases, comparison);
  // The column that the table is sorted by is always in sight.
  const extra =
    further.find(({ id }) => id === savedSort.column) ?? further.find(({ id }) => id === extraId) ?? further[0];
  const columns = [...mainColumns(cases), ...(narrow ? [extra] : further)];
  const sort = columns.some(({ id }) => id === savedSort.column) ? savedSort : WORST_FIRST;
  const sortKey = columns.find(({ id }) => id === sort.column)?.sortKey;
  const sorted = sortKey ? sortRows(cases, sortKey, sort.descending) : cases;
  const page = Math.min(savedPage, Math.max(0, Math.ceil(cases.length / PAGE_ROWS) - 1));

  const onSort = (next: Sort): void => {
    setSort(next);
    setPage(0);
  };
  const onExtra = (id: string): void => {
    if (sort.column === extra.id) onSort(WORST_FIRST);
    setExtraId(id);
  };

  const frame = useRef<HTMLDivElement>(null);
  const hasStepped = useRef(false);
  const step = (event: KeyboardEvent): void => {
    if (!(event.target instanceof HTMLTableRowElement)) return;
    const at = page * PAGE_ROWS + event.target.sectionRowIndex;
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: sorted.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    if (to < 0 || to >= sorted.length) return;
    hasStepped.current = true;
    setPage(Math.floor(to / PAGE_ROWS));
    onOpen(sorted[to]);
  };
  const selectedRow = (): HTMLElement | null | undefined =>
    frame.current?.querySelector<HTMLElement>('tr[aria-current]');
  useLayoutEffect(() => {
    if (hasStepped.current) selectedRow()?.focus();
    hasStepped.current = false;
  });
  // The preview opens beside and narrows the page, and the detail takes height: either could hide the chosen row.
  useLayoutEffect(() => {
    selectedRow()?.scrollIntoView({ block: 'nearest' });
  }, [narrow, selectedName]);

  return (
    <section class="cases">
      <header>
        <span class="muted small ellipsis">{l10n.t('Click to preview; ↑ ↓ to step')}</span>
        <div class="actions">
          {cases.length > PAGE_ROWS && <Pager page={page} count={cases.length} onPage={setPage} />}
          {narrow && <Select label={l10n.t('Last column')} value={extra.id} choices={further} onChange={onExtra} />}
        </div>
      </header>
      <div class="case-rows scroller" key={page} ref={frame} onKeyDownCapture={step}>
        <SortableTable
          label={l10n.t('Cases')}
          columns={columns}
          rows={sorted.slice(page * PAGE_ROWS, (page + 1) * PAGE_ROWS)}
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
