import * as l10n from '@vscode/l10n';
import { scaleLinear } from 'd3-scale';
import type { Problem } from '../../../core/problem';
import { formatChange, formatCompact, formatNumber } from '../../common/numbers';
import { dayCaption } from '../../draw/captions';
import { dayDifference, isUnfinished, type Layout } from '../../draw/layout';
import { rounded, tag, text, type Tag } from '../../draw/svg';
import type { HallContent } from '../messages';

/** What the chart shows. Series are stacked in order; within a day they share a sign. */
export interface DayBars {
  readonly title: string;
  readonly series: readonly { readonly id: string; readonly values: readonly number[] }[];
  readonly isInvalid: (day: number) => boolean;
  readonly describe: (day: number) => string;
}

function freeAreaBars({ hallSize, areas }: Problem): DayBars {
  const values = areas.map((day) => day.reduce((free, area) => free - area, hallSize * hallSize));
  return {
    title: l10n.t('Free area by day'),
    series: [{ id: 'free', values }],
    isInvalid: () => false,
    describe: (day) => l10n.t('Day {0}: free area {1}', day, formatNumber(values[day])),
  };
}

function costBars(layout: Layout): DayBars {
  const { days } = layout;
  return {
    title: l10n.t('Cost by day'),
    series: [
      { id: 'partitions', values: days.map((day) => day.partitionCost ?? 0) },
      { id: 'shortfall', values: days.map((day) => day.shortfallCost ?? 0) },
    ],
    isInvalid: (day) => !days[day].valid && !isUnfinished(layout),
    describe: (day) => dayCaption(days[day], day),
  };
}

function differenceBars(layout: Layout, other: Layout): DayBars {
  const differences = layout.days.map((_, day) => dayDifference(layout, other, day));
  const known = differences.map((difference) => difference ?? 0);
  return {
    title: l10n.t('Difference by day'),
    series: [
      { id: 'worse', values: known.map((difference) => Math.max(0, difference)) },
      { id: 'better', values: known.map((difference) => Math.min(0, difference)) },
    ],
    isInvalid: (day) => !layout.days[day].valid || !other.days[day].valid,
    describe: (day) => l10n.t('Day {0}: difference {1}', day, formatChange(differences[day])),
  };
}

export const dayBarsOf = ({ problem, layout, other }: HallContent): DayBars =>
  !layout ? freeAreaBars(problem) : other ? differenceBars(layout, other) : costBars(layout);

export const CHART = { left: 36, top: 6, height: 18, bottom: 12 };

const WIDEST_BAR = 36;

/** The stacked bars and their axes, for a plot that is `width` wide and starts at (0, 0). */
export function drawBars({ series, isInvalid }: DayBars, width: number): Tag[] {
  const days = series[0].values.map((_, day) => day);
  const totals = days.map((day) => series.reduce((sum, { values }) => sum + values[day], 0));
  const [low, high] = [Math.min(0, ...totals), Math.max(0, ...totals)];
  const y = scaleLinear([low, low === high ? 1 : high], [CHART.height, 0]);
  const step = width / days.length;
  const barWidth = Math.max(1, Math.min(WIDEST_BAR, step * 0.76));
  const bar = (day: number, from: number, to: number): string =>
    `M${rounded((day + 0.5) * step - barWidth / 2)} ${rounded(from)}V${rounded(to)}h${rounded(barWidth)}V${rounded(from)}z`;

  const tips = days.map(() => y(0));
  const stacks = series.map(({ id, values }) => {
    const bars = days
      .filter((day) => values[day] !== 0)
      .map((day) => {
        const from = tips[day];
        // A cost that is not nothing shows as at least one pixel.
        tips[day] -= Math.sign(values[day]) * Math.max(1, Math.abs(y(values[day]) - y(0)));
        return bar(day, from, tips[day]);
      });
    return tag('path', { class: `series-${id}`, d: bars.join('') });
  });
  const invalid = days.filter(isInvalid).map((day) => bar(day, CHART.height, 0));
  const levels = [...new Set([high, low, 0])].filter(
    (level) => level === high || level === low || Math.min(y(0), CHART.height - y(0)) > 11,
  );
  const dayTicks = scaleLinear([0, days.length - 1], [0, 1])
    .ticks(Math.min(days.length, width / 44))
    .filter(Number.isInteger);

  return [
    tag('path', { class: 'grid', d: [...levels, 0].map((level) => `M0 ${rounded(y(level))}H${width}`).join('') }),
    tag('path', { class: 'series-invalid', d: invalid.join('') }),
    ...stacks,
    ...levels.map((level) => text(formatCompact(level), { x: -5, y: y(level) + 3, 'text-anchor': 'end' })),
    ...dayTicks.map((day) =>
      text(String(day), { x: (day + 0.5) * step, y: CHART.height + 11, 'text-anchor': 'middle' }),
    ),
  ];
}
