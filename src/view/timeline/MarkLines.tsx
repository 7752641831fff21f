import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { segmentOf } from '../../core/plan/partitions';
import { costOfBars, lengthOf } from '../../core/timeline/bars';
import { formatNumber } from '../common/numbers';
import { formatRanges, lineName } from '../draw/billWording';
import { Line } from '../preview/hall/Cards';
import type { Mark } from './marksAt';

/** What the card says of a mark. */
export function MarkLines({ mark, dayCount }: { readonly mark: Mark; readonly dayCount: number }): JSX.Element {
  if ('shortDay' in mark) {
    const { day, bookings, cost } = mark.shortDay;
    return (
      <>
        <b>{l10n.t('Short rooms on day {0}', day)} </b>
        <Line label={l10n.t('Bookings')} value={formatRanges([...bookings].sort((a, b) => a - b))} />
        <Line label={l10n.t('Shortfall cost')} value={formatNumber(cost)} />
      </>
    );
  }
  const { bar } = mark;
  const length = formatNumber(lengthOf(bar));
  return (
    <>
      <b>{l10n.t('Partition at {0}', lineName(segmentOf(bar)))} </b>
      <Line label={l10n.t('Length')} value={length} />
      {bar.firstDay > 0 ? (
        <Line label={l10n.t('Put up on day {0}', bar.firstDay)} value={length} />
      ) : (
        <Line label={l10n.t('Stands from day 0')} value={l10n.t('free')} />
      )}
      {bar.lastDay < dayCount - 1 ? (
        <Line label={l10n.t('Taken down on day {0}', bar.lastDay + 1)} value={length} />
      ) : (
        <Line label={l10n.t('Stands to the last day')} value={l10n.t('free')} />
      )}
      <Line label={l10n.t('Cost')} value={formatNumber(costOfBars([bar], dayCount))} />
    </>
  );
}
