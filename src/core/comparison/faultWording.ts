import * as l10n from '@vscode/l10n';
import { groupDigits } from '../text/display';
import type { Fault, Habit } from './faults';

/** A habit's name, and one sentence on what to do. */
export function habitWords(habit: Habit): { name: string; advice: string } {
  const [name, advice] = {
    shortfall: [
      l10n.t('Rooms are too small'),
      l10n.t(
        'Give every booking its whole area first, because one missing unit costs as much as 100 units of partition.',
      ),
    ],
    noWalls: [
      l10n.t('No walls stand'),
      l10n.t(
        'Divide the hall into strips with walls that are the same on every day, and move only the short cuts between them.',
      ),
    ],
    movingWalls: [
      l10n.t('Whole walls come and go'),
      l10n.t('Choose strips that hold the hardest day too, and keep each wall from edge to edge on every day.'),
    ],
    fewStrips: [
      l10n.t('Too few strips'),
      l10n.t('Use more and narrower strips, because a cut costs the width of its strip.'),
    ],
    longCuts: [
      l10n.t('Cuts are too long'),
      l10n.t('Put the many small bookings in narrow strips, and only a few large ones in wide strips.'),
    ],
    shortLives: [
      l10n.t('Cuts live for few days'),
      l10n.t("Start each day from yesterday's cuts, and move only those between which today's bookings do not fit."),
    ],
  }[habit];
  return { name, advice };
}

/** The figures that show a fault. */
export function describeFault({ habit, own, other }: Fault): string {
  const [mine, theirs] = [own, other].map((figure) => groupDigits(Math.round(figure)));
  switch (habit) {
    case 'shortfall':
      return l10n.t('Short rooms cost {0}, and {1} in the better answer.', mine, theirs);
    case 'noWalls':
      return l10n.t('The better answer keeps the same {0} strips.', theirs);
    case 'movingWalls':
      return l10n.t('Walls cost {0}, and {1} in the better answer.', mine, theirs);
    case 'fewStrips':
      return l10n.t('There are {0} strips, and {1} in the better answer.', mine, theirs);
    case 'longCuts':
      return l10n.t("A day's cuts are {0} long in all, and {1} in the better answer.", mine, theirs);
    case 'shortLives':
      return l10n.t('A cut stands for {0} days, and for {1} in the better answer.', own.toFixed(1), other.toFixed(1));
  }
}
