import * as l10n from '@vscode/l10n';
import { groupDigits } from '../text/display';
import type { Tidied } from './savings';
import type { Saving } from './types';

/** A saving that is larger than the cost beside it says where the rest comes from. */
export function describeSaved({ saved, day, cheaperDays }: Saving, cost = Infinity): string {
  const amount = groupDigits(saved);
  if (saved <= cost) return l10n.t('saves {0}', amount);
  const others = cheaperDays.filter((each) => each !== day);
  if (others.length === 0) return l10n.t('saves {0} with other items', amount);
  if (others.length > 1) return l10n.t('saves {0} over {1} days', amount, cheaperDays.length);
  return others[0] === day + 1
    ? l10n.t('saves {0} today and tomorrow', amount)
    : l10n.t('saves {0} today and on day {1}', amount, others[0]);
}

function describeIdea(saving: Saving): string {
  if (saving.kind === 'swap') return l10n.t('Swap the rooms of bookings {0} and {1}', saving.booking, saving.other);
  if (saving.kind === 'keep-layout') return l10n.t('Use the layout of day {0}', saving.keptDay);
  const { from, to } = saving;
  const axis = from.across ? 'i' : 'j';
  if (saving.kind !== 'put-back') {
    return saving.kind === 'widen'
      ? l10n.t('Widen room {0} to {1} {2}', saving.booking, axis, to)
      : l10n.t('Stretch room {0} over free floor to {1} {2}', saving.booking, axis, to);
  }
  return saving.firstDay === saving.day
    ? l10n.t('Put the partition at {0} {1} back to {2}', axis, from.line, to)
    : l10n.t('Move the partition at {0} {1} to {2}', axis, from.line, to);
}

/** What to do, as an order. It names the days unless they are just `shownDay`. */
export function describeSaving(saving: Saving, shownDay = saving.day): string {
  const { firstDay, lastDay } = saving;
  let text = describeIdea(saving);
  if (firstDay < lastDay) text = l10n.t('{0} on days {1}–{2}', text, firstDay, lastDay);
  else if (firstDay !== shownDay) text = l10n.t('{0} on day {1}', text, firstDay);
  if ('pushes' in saving && saving.pushes) text = l10n.t('{0}, pushing the next partitions', text);
  return 'swaps' in saving && saving.swaps ? l10n.t('{0}, and hand out rooms by size', text) : text;
}

export const describeWithAmount = (saving: Saving, shownDay: number): string =>
  l10n.t('Save {0}: {1}', groupDigits(saving.saved), describeSaving(saving, shownDay));

export function describeTidied({ before, after }: Pick<Tidied, 'before' | 'after'>): string {
  return after < before
    ? l10n.t(
        'Tidied from {0} to {1}, which saves {2}.',
        groupDigits(before),
        groupDigits(after),
        groupDigits(before - after),
      )
    : l10n.t('Nothing to tidy: no small change lowers the score of {0}.', groupDigits(before));
}
