// The words of a bill, which the list, the hover card and the exported picture share.
import * as l10n from '@vscode/l10n';
import { SHORTFALL_RATE } from '../../core/plan/cost';
import { segmentLength, stretchOf, type Segment } from '../../core/plan/partitions';
import type { WhyPaid } from '../../core/plan/whyPaid';
import type { BillItem } from '../../core/report/bill';
import { formatNumber } from '../common/numbers';
import type { DayLayout } from './layout';

export interface ItemWords {
  readonly title: string;
  /** Stands for the title in a narrow list. */
  readonly short?: string;
  /** How the cost comes about. */
  readonly detail: string;
  readonly reason?: string;
}

/** The grid line that a partition stands on, such as `i 250`. */
export const lineName = ({ top, left, bottom }: Segment): string => (top === bottom ? `i ${top}` : `j ${left}`);

/** `24,450 × 100` */
export const shortfallSum = (missingArea: number): string => `${formatNumber(missingArea)} × ${SHORTFALL_RATE}`;

/** Ascending numbers as `0–3, 7`. */
export function formatRanges(numbers: readonly number[]): string {
  const firsts = numbers.filter((number, index) => numbers[index - 1] !== number - 1);
  const lasts = numbers.filter((number, index) => numbers[index + 1] !== number + 1);
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}–${lasts[index]}`)).join(', ');
}

export function wordsOf(item: BillItem): ItemWords {
  if (item.kind === 'shortfall') {
    const [area, request] = [item.area, item.request].map(formatNumber);
    return {
      title: l10n.t('Booking {0} is short', item.booking),
      detail: l10n.t('{0} · has {1}, needs {2}', shortfallSum(item.missingArea), area, request),
    };
  }
  const beside = item.bookings.map((booking) => `#${booking}`).join(', ');
  if (item.kind === 'moved') {
    const { from, to, reason } = item;
    const [down, up] = [from, to].map(segmentLength).map(formatNumber);
    return {
      title: l10n.t('Moved from {0} to {1}', lineName(from), stretchOf(to).line),
      short: `${lineName(from)} → ${stretchOf(to).line}`,
      detail: l10n.t('{0} taken down + {1} put up · beside {2}', down, up, beside),
      reason:
        reason &&
        l10n.t(
          'Booking {0} needs {1}; where the partition stood yesterday it would have had {2}.',
          reason.booking,
          formatNumber(reason.request),
          formatNumber(reason.area),
        ),
    };
  }
  const [line, length] = [lineName(item.segment), formatNumber(item.length)];
  return item.kind === 'put-up'
    ? { title: l10n.t('Put up at {0}', line), detail: l10n.t('length {0} · beside {1}', length, beside) }
    : {
        title: l10n.t('Taken down at {0}', line),
        detail: l10n.t('length {0} · beside yesterday’s {1}', length, beside),
      };
}

export function describeWhyPaid(why: WhyPaid): string {
  if (why.kind === 'all-fit') return l10n.t('Every booking of this day would have fitted in yesterday’s rooms.');
  const need = [why.booking, formatNumber(why.request), formatNumber(why.area)];
  return why.kind === 'outgrown'
    ? l10n.t('Booking {0} no longer fitted here: it needs {1}, and yesterday’s room had {2}.', ...need)
    : l10n.t('Booking {0} no longer fitted: it needs {1}, and the largest room left from yesterday had {2}.', ...need);
}

export const totalCost = (items: readonly BillItem[]): number => items.reduce((sum, { cost }) => sum + cost, 0);

/** The title of the line that stands for the items that are not listed. */
export const restCaption = (count: number): string =>
  count === 1 ? l10n.t('1 more item') : l10n.t('{0} more items', formatNumber(count));

/** A valid day's cost by kind. */
export function billSummary(bill: readonly BillItem[], layout: DayLayout, day: number): string {
  const shortfall = formatNumber(layout.shortfallCost);
  if (day === 0) return l10n.t('shortfall {0} · first partitions are free', shortfall);
  if (layout.partitionCost === undefined) return l10n.t('shortfall {0} · the day before is invalid', shortfall);
  let putUp = 0;
  for (const item of bill) {
    putUp += item.kind === 'put-up' ? item.length : item.kind === 'moved' ? segmentLength(item.to) : 0;
  }
  const takenDown = formatNumber(layout.partitionCost - putUp);
  return l10n.t('shortfall {0} + put up {1} + taken down {2}', shortfall, formatNumber(putUp), takenDown);
}
