import { scaleLinear, scaleLog, scaleSqrt } from 'd3-scale';
import { BAND_RANGES, FEATURES } from '../rating/bands';
import type { FigureColumn } from '../rating/columns';
import type { Summary } from '../rating/summary';
import type { RatedCase } from '../rating/types';
import { formatTick, MARGIN, type Drawing } from './Chart';

export const PLOT_HEIGHT = 160;
/** Failures get a lane under the scale, which would otherwise always reach down to 0. */
const LANE_HEIGHT = 16;
const LEAST_SPAN = 0.05;
/** The contest's ranges, so that plots of different runs line up. */
const USUAL_RANGE: Record<string, number[] | undefined> = { D: [5, 50], N: [5, 50], freeArea: [0, 250_000] };

const rangeOf = (values: readonly number[]): number[] =>
  values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
    [values[0] ?? 1, values[0] ?? 1],
  );

/** Takes in the bands of every feature, so that the plots share one scale. */
function relativeRange(relatives: readonly number[], bands: Summary['bands']): number[] {
  const means = Object.values(bands)
    .flat()
    .flatMap(({ measured }) => measured?.meanRelative ?? []);
  const [low, highest] = rangeOf([...relatives, ...means]);
  const high = Math.max(highest || 1, LEAST_SPAN);
  return [Math.min(low, high - LEAST_SPAN), high];
}

/** One figure against another. With `bands`, the height is the relative score, and each band gets a bar for its mean. */
export function plotGeometry(
  across: FigureColumn,
  up: FigureColumn,
  cases: readonly RatedCase[],
  bands: Summary['bands'] | undefined,
  width: number,
): Drawing<RatedCase> {
  const plotted = cases.flatMap((of) => {
    const [x, y] = [across.value(of), up.value(of)];
    const isInLane = of.verdict !== 'scored' && (up.id === 'relative' ? y === 0 : y === undefined);
    return x === undefined || (y === undefined && !isInLane) ? [] : { of, x, y: isInLane ? undefined : y };
  });
  const [low, high] = rangeOf([...plotted.map(({ x }) => x), ...(USUAL_RANGE[across.id] ?? [])]);
  // The generator draws the square root of the free area evenly.
  const x = (across.id === 'freeArea' ? scaleSqrt() : scaleLinear())
    .domain([low, high])
    .range([MARGIN.left + 6, width - MARGIN.right])
    .clamp(true);
  const floor = PLOT_HEIGHT - MARGIN.bottom;
  const heights = plotted.flatMap(({ y }) => y ?? []);
  const ends = [floor - (heights.length < plotted.length ? LANE_HEIGHT : 0), MARGIN.top];
  const [least, most] = bands ? relativeRange(heights, bands) : rangeOf(heights);
  const isLogarithmic = up.id === 'score' && most >= 100 * least;
  const y = isLogarithmic ? scaleLog([least, most], ends).nice() : scaleLinear([least, most], ends).nice(4);
  const yTicks = y.ticks(4).filter((value) => !isLogarithmic || /^10*$/.test(String(value)));

  const points = plotted.map((each) => ({
    of: each.of,
    x: x(each.x),
    y: each.y === undefined ? floor - 2 : y(each.y),
    failed: each.of.verdict !== 'scored',
  }));
  const feature = FEATURES.find((each) => each === across.id);
  const edges = feature ? [...BAND_RANGES[feature].map(({ from }) => x(Math.max(low, from - 0.5))), x(high)] : [];
  const usualArea = feature === 'freeArea' && low === 0 && high < 400_000;
  const xTicks = usualArea ? [0, 10_000, 50_000, 150_000, 250_000] : x.ticks(4);
  return {
    points,
    xTicks: xTicks.map((value) => [x(value), formatTick(value)]),
    yTicks: yTicks.map((value) => [y(value), bands ? `${Math.round(100 * value)}%` : formatTick(value)]),
    line: ((feature && bands?.[feature]) ?? [])
      .map(({ measured }, index) =>
        measured ? `M${edges[index]} ${y(measured.meanRelative)}H${edges[index + 1]}` : '',
      )
      .join(''),
  };
}
