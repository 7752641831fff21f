import { scaleLinear } from 'd3-scale';
import { formatCompact } from '../../common/numbers';
import { AXIS } from '../../draw/drawAxes';
import { element, rounded, text } from '../../draw/svg';
import type { DayBars } from './dayBars';

export const CHART = { left: AXIS.left, top: 8, height: 56, bottom: 16 };

const WIDEST_BAR = 36;

/** The stacked bars and their axes, for a plot that is `width` wide and starts at (0, 0). */
export function drawBars({ series, isInvalid }: DayBars, width: number): string {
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
    return element('path', { class: `series-${id}`, d: bars.join('') });
  });
  const invalid = days.filter(isInvalid).map((day) => bar(day, CHART.height, 0));
  const levels = [...new Set([high, low, 0])].filter(
    (level) => level === high || level === low || Math.min(y(0), CHART.height - y(0)) > 11,
  );
  const dayTicks = scaleLinear([0, days.length - 1], [0, 1])
    .ticks(Math.min(days.length, width / 44))
    .filter(Number.isInteger);

  return [
    element('path', { class: 'grid', d: [...levels, 0].map((level) => `M0 ${rounded(y(level))}H${width}`).join('') }),
    element('path', { class: 'series-invalid', d: invalid.join('') }),
    ...stacks,
    ...levels.map((level) => text(formatCompact(level), { x: -5, y: y(level) + 3, 'text-anchor': 'end' })),
    ...dayTicks.map((day) =>
      text(String(day), { x: (day + 0.5) * step, y: CHART.height + 13, 'text-anchor': 'middle' }),
    ),
  ].join('');
}
