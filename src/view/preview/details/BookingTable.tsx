import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Problem } from '../../../core/problem';
import { formatNumber } from '../../common/numbers';
import { SortableTable, type Column } from '../../common/SortableTable';
import { post } from '../host';
import type { ViewProps } from '../viewState';

/** What a day asks for, while there is no output to draw. */
export function BookingTable({ problem, view, update }: ViewProps & { readonly problem: Problem }): JSX.Element {
  const { day } = view;
  const areas = problem.areas[day];
  const largest = Math.max(1, ...areas);
  const share = (booking: number): JSX.Element => (
    <span class="share">
      <span class="share-figure">{((100 * areas[booking]) / problem.hallSize ** 2).toFixed(1)}%</span>
      <span class="share-bar" style={{ '--share': areas[booking] / largest }} />
    </span>
  );
  const sortKey = (booking: number): number => areas[booking];
  const columns: Column<number>[] = [
    { id: 'booking', title: l10n.t('Booking'), cell: (booking) => booking, sortKey: (booking) => booking },
    {
      id: 'request',
      title: l10n.t('Request'),
      numeric: true,
      cell: (booking) => formatNumber(areas[booking]),
      sortKey,
    },
    { id: 'share', title: l10n.t('Share of the hall'), cell: share },
  ];
  return (
    <div class="rows bookings">
      <SortableTable
        label={l10n.t('Bookings of day {0}', day)}
        columns={columns}
        rows={[...areas.keys()]}
        rowKey={(booking) => booking}
        sort={view.roomSort}
        onSort={(roomSort) => update({ roomSort })}
        selectedKey={view.booking}
        onActivate={(booking) => {
          update({ booking });
          post({ kind: 'revealRoom', day, booking });
        }}
      />
    </div>
  );
}
