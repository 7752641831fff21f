import * as l10n from '@vscode/l10n';
import { LIMITS } from '../limits';
import type { Problem } from '../problem';
import { groupDigits, quote } from '../text/display';
import { spanOver } from '../text/span';
import type { Token } from '../text/line';
import { textOf } from '../text/words';
import type { Findings } from './findings';
import { checkInteger } from './textChecks';

export type Header = Omit<Problem, 'areas'>;

/** Reads the three tokens `W D N`. */
export function readHeader(tokens: readonly Token[], findings: Findings): Header | undefined {
  const errorsBefore = findings.errorCount;
  const limits = [LIMITS.hallSize, LIMITS.dayCount, LIMITS.bookingCount];
  tokens.forEach((token, at) => {
    if (!checkInteger(token, findings)) return;
    const name = (): string =>
      [l10n.t('The hall size W'), l10n.t('The number of days D'), l10n.t('The number of bookings N')][at];
    if (token.value < 1) {
      findings.add('out-of-range', token, () => l10n.t('{0} is {1}. Make it 1 or more.', name(), textOf(token)));
    } else if (token.value > limits[at]) {
      findings.add('too-large', token, () =>
        l10n.t('{0} is {1}, past the limit of {2}. Lower it.', name(), quote(textOf(token)), groupDigits(limits[at])),
      );
    }
  });
  if (findings.errorCount > errorsBefore) return undefined;

  const [hallSize, dayCount, bookingCount] = tokens.map((token) => token.value);
  if (dayCount * bookingCount <= LIMITS.roomCount) return { hallSize, dayCount, bookingCount };
  findings.add('too-large', spanOver(tokens[1], tokens[2]), () =>
    l10n.t(
      'D × N is {0} bookings, past the limit of {1}. Use fewer days or bookings.',
      groupDigits(dayCount * bookingCount),
      groupDigits(LIMITS.roomCount),
    ),
  );
  return undefined;
}
