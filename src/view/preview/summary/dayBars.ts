import * as l10n from '@vscode/l10n';
import type { Problem } from '../../../core/problem';
import { formatChange, formatNumber } from '../../common/numbers';
import { dayCaption } from '../../draw/captions';
import { costliestDay, dayDifference, type Layout } from '../../draw/layout';
import type { HallContent } from '../messages';

/** What the chart shows. Series are stacked in order; within a day they share a sign. */
export interface DayBars {
  readonly title: string;
  readonly series: readonly { readonly id: string; readonly label: string; readonly values: readonly number[] }[];
  readonly isInvalid: (day: number) => boolean;
  readonly describe: (day: number) => string;
  /** The day that most deserves a look, and the name of the button that leads there. */
  readonly peak: { readonly label: string; readonly day: number };
}

const highest = (values: readonly number[]): number => values.indexOf(Math.max(...values));

function freeAreaBars({ hallSize, areas }: Problem): DayBars {
  const values = areas.map((day) => day.reduce((free, area) => free - area, hallSize * hallSize));
  return {
    title: l10n.t('Free area by day'),
    series: [{ id: 'free', label: l10n.t('Free area'), values }],
    isInvalid: () => false,
    describe: (day) => l10n.t('Day {0}: free area {1}', day, formatNumber(values[day])),
    peak: { label: l10n.t('Fullest day'), day: highest(values.map((free) => -free)) },
  };
}

function costBars(layout: Layout): DayBars {
  const { days } = layout;
  return {
    title: l10n.t('Cost by day'),
    series: [
      { id: 'partitions', label: l10n.t('Partitions'), values: days.map((day) => day.partitionCost ?? 0) },
      { id: 'shortfall', label: l10n.t('Shortfall'), values: days.map((day) => day.shortfallCost ?? 0) },
    ],
    isInvalid: (day) => !days[day].valid,
    describe: (day) => dayCaption(days[day], day),
    peak: { label: l10n.t('Costliest day'), day: costliestDay(layout) },
  };
}

function differenceBars(layout: Layout, other: Layout): DayBars {
  const differences = layout.days.map((_, day) => dayDifference(layout, other, day));
  const known = differences.map((difference) => difference ?? 0);
  return {
    title: l10n.t('Difference by day'),
    series: [
      { id: 'worse', label: l10n.t('Costs more'), values: known.map((difference) => Math.max(0, difference)) },
      { id: 'better', label: l10n.t('Costs less'), values: known.map((difference) => Math.min(0, difference)) },
    ],
    isInvalid: (day) => !layout.days[day].valid || !other.days[day].valid,
    describe: (day) => l10n.t('Day {0}: difference {1}', day, formatChange(differences[day])),
    peak: { label: l10n.t('Widest gap'), day: highest(known.map(Math.abs)) },
  };
}

export const dayBarsOf = ({ problem, layout, other }: HallContent): DayBars =>
  !layout ? freeAreaBars(problem) : other ? differenceBars(layout, other) : costBars(layout);
