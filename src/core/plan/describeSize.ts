import * as l10n from '@vscode/l10n';
import type { Problem } from '../problem';
import { groupDigits } from '../text/display';

/** The first line of an input, in words. */
export const describeSize = ({ hallSize, dayCount, bookingCount }: Problem): string =>
  [
    l10n.t('hall {0} × {0}', hallSize),
    dayCount === 1 ? l10n.t('1 day') : l10n.t('{0} days', groupDigits(dayCount)),
    bookingCount === 1 ? l10n.t('1 booking a day') : l10n.t('{0} bookings a day', groupDigits(bookingCount)),
  ].join(' · ');
