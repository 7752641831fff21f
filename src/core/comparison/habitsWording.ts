import * as l10n from '@vscode/l10n';
import type { Habits } from './habits';
import { groupDigits } from '../text/display';

/** Two figures are about the same when neither is more than this many times the other. */
const ABOUT_THE_SAME = 1.15;

export interface HabitRow {
  readonly label: string;
  readonly hint: string;
  readonly own: string;
  readonly other?: string;
}

/** With one decimal while that matters, and a dash for the mean of nothing. */
function rounded(value: number): string {
  if (!Number.isFinite(value)) return '–';
  if (value > 0 && value < 0.05) return '< 0.1';
  return value < 10 ? String(Math.round(10 * value) / 10) : groupDigits(Math.round(value));
}

/** The table of one side or two. For many answers, each figure is a mean. */
export function habitRows(own: Habits, other?: Habits): HabitRow[] {
  const row = (label: string, hint: string, total: keyof Habits, per: keyof Habits): HabitRow => ({
    label,
    hint,
    own: rounded(own[total] / own[per]),
    other: other && rounded(other[total] / other[per]),
  });
  return [
    row(l10n.t('Shortfall'), l10n.t('The cost of rooms that are too small.'), 'shortfallCost', 'answers'),
    row(l10n.t('Avoidable cost'), l10n.t('What Tidy This Output would save.'), 'avoidable', 'answers'),
    row(
      l10n.t('Walls that stand on all days'),
      l10n.t('Straight partitions that never move, and so cost nothing.'),
      'standingWalls',
      'answers',
    ),
    row(
      l10n.t('Partitions changed in a day'),
      l10n.t('Those put up and those taken down. A move counts as two.'),
      'changes',
      'laterDays',
    ),
    row(l10n.t('Their mean length'), l10n.t('A changed partition costs its length.'), 'partitionCost', 'changes'),
  ];
}

/** One sentence on the largest part of the gap between two sides that answer the same inputs. */
export function describeGap(own: Habits, other: Habits): string {
  const gap = own.shortfallCost + own.partitionCost - other.shortfallCost - other.partitionCost;
  if (gap === 0) return l10n.t('Both cost the same.');
  const loses = gap > 0;
  const [worse, better] = loses ? [own, other] : [other, own];
  const shortfallGap = worse.shortfallCost - better.shortfallCost;
  const partitionGap = worse.partitionCost - better.partitionCost;
  if (shortfallGap >= partitionGap) {
    const more = rounded(shortfallGap / worse.answers);
    return loses
      ? l10n.t('You pay {0} more for rooms that are too small.', more)
      : l10n.t('You pay {0} less for rooms that are too small.', more);
  }
  if (better.changes === 0) {
    return loses
      ? l10n.t('You change partitions, and the other side changes none.')
      : l10n.t('You change no partitions, and the other side does.');
  }
  const many = worse.changes / better.changes;
  const long = worse.partitionCost / better.partitionCost / many;
  if (Math.max(many, long) > ABOUT_THE_SAME) return loses ? whyYouLose(many, long) : whyYouWin(many, long);
  const more = rounded(partitionGap / worse.answers);
  return loses
    ? l10n.t('You pay {0} more for partitions, though their number and length are about the same.', more)
    : l10n.t('You pay {0} less for partitions, though their number and length are about the same.', more);
}

function whyYouLose(many: number, long: number): string {
  const [times, length] = [many, long].map(rounded);
  if (many * ABOUT_THE_SAME < 1) return l10n.t('You change fewer partitions, but yours are {0} times as long.', length);
  if (many <= ABOUT_THE_SAME)
    return l10n.t('You change about as many partitions, but yours are {0} times as long.', length);
  if (long <= ABOUT_THE_SAME) return l10n.t('You change {0} times as many partitions.', times);
  return l10n.t('You change {0} times as many partitions, and yours are {1} times as long.', times, length);
}

function whyYouWin(many: number, long: number): string {
  const [times, length] = [many, long].map(rounded);
  if (many * ABOUT_THE_SAME < 1) return l10n.t('You change more partitions, but theirs are {0} times as long.', length);
  if (many <= ABOUT_THE_SAME)
    return l10n.t('You change about as many partitions, but theirs are {0} times as long.', length);
  if (long <= ABOUT_THE_SAME) return l10n.t('The other side changes {0} times as many partitions.', times);
  return l10n.t(
    'The other side changes {0} times as many partitions, and theirs are {1} times as long.',
    times,
    length,
  );
}
