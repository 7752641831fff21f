import { groupDigits } from '../../core/text/display';

// A fixed locale keeps exports the same on every machine.
let compactFormat: Intl.NumberFormat | undefined;
const compact = (): Intl.NumberFormat =>
  (compactFormat ??= new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 }));

/** Stands for a figure that does not exist. */
const NO_FIGURE = '–';

/** `1,234,567` */
export const formatNumber = (value: number | undefined): string =>
  value === undefined ? NO_FIGURE : groupDigits(Math.round(value));

/** `1.23M`, for axes and other tight places. */
export const formatCompact = (value: number): string => compact().format(value).replace('-', '−');

/** `+1,200`, `−35` or `±0` */
export const formatChange = (change: number | undefined): string =>
  change === undefined ? NO_FIGURE : (change > 0 ? '+' : change < 0 ? '−' : '±') + formatNumber(Math.abs(change));

/** The class that colours a change in cost: lower is better. */
export const signClass = (change: number | undefined): string | undefined =>
  !change ? undefined : change < 0 ? 'good' : 'bad';
