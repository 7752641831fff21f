import * as l10n from '@vscode/l10n';
import { groupDigits } from '../text/display';
import { spanOver } from '../text/span';
import type { Token } from '../text/line';
import { CONTEST, isContestCount } from './contest';
import type { Findings } from './findings';

/** Notes what a well-formed input has that no contest input would. */
export function addContestNotes(header: readonly Token[], days: readonly Token[][], findings: Findings): void {
  const [hall, dayCount, bookingCount] = header;
  if (hall.value !== CONTEST.hallSize) {
    findings.add('outside-contest', hall, () => l10n.t('In the contest W is always {0}.', CONTEST.hallSize));
  }
  for (const [name, token] of [['D', dayCount] as const, ['N', bookingCount] as const]) {
    if (isContestCount(token.value)) continue;
    findings.add('outside-contest', token, () =>
      l10n.t('In the contest {0} is from {1} to {2}.', name, CONTEST.fewest, CONTEST.most),
    );
  }

  const floor = hall.value ** 2;
  days.forEach((areas, day) => {
    const zero = areas.find((area) => area.value === 0);
    if (zero) findings.add('outside-contest', zero, () => l10n.t('In the contest every area is 1 or more.'));
    const descent = areas.find((area, at) => at > 0 && area.value > 0 && area.value < areas[at - 1].value);
    if (descent) {
      findings.add('outside-contest', descent, () =>
        l10n.t("In the contest a day's areas ascend, but this one is less than the one before."),
      );
    }
    const booked = areas.reduce((sum, area) => sum + area.value, 0);
    if (booked <= floor) return;
    findings.add('outside-contest', spanOver(areas[0], areas[areas.length - 1]), () =>
      l10n.t(
        'Day {0} asks for {1}, but the hall has {2}, so some shortfall is certain. In the contest every day fits.',
        day,
        groupDigits(booked),
        groupDigits(floor),
      ),
    );
  });
}
