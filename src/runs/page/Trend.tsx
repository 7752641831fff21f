import * as l10n from '@vscode/l10n';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { JSX } from 'preact';
import type { RunListing } from '../rating/listing';
import type { TrendPoint } from '../rating/trend';
import { runLabel } from '../rating/wording';
import { formatNumber } from '../../view/common/numbers';
import { Chart, formatTick, MARGIN, type Drawing } from './Chart';
import { selectRun } from './host';

const HEIGHT = 76;
/** Keeps a difference of a fraction of a percent from filling the plot. */
const LEAST_RATIO = 1.02;

interface Props {
  readonly runId: string;
  readonly trend: readonly TrendPoint[];
  readonly listings: readonly RunListing[];
}

/** The score over the runs, the oldest on the left. The scale is logarithmic, as early runs differ a thousandfold. */
export function Trend({ trend, listings, runId }: Props): JSX.Element {
  const scores = trend.map(({ score }) => score);
  const low = Math.min(...scores);
  const high = Math.max(...scores, low * LEAST_RATIO);
  const draw = (width: number): Drawing<TrendPoint> => {
    const x = scaleLinear([0, trend.length - 1], [MARGIN.left + 10, width - MARGIN.right]);
    const y = scaleLog([low, high], [HEIGHT - 8, MARGIN.top]);
    const points = trend.map((of, index) => ({ of, x: x(index), y: y(of.score), failed: of.failed > 0 }));
    const yTicks = [low, Math.sqrt(low * high), high].map((score) => [y(score), formatTick(score)] as const);
    return { points, yTicks, line: `M${points.map((point) => `${point.x} ${point.y}`).join('L')}` };
  };
  const describe = ({ runId, score, failed }: TrendPoint): string => {
    const [run] = listings.filter(({ id }) => id === runId);
    return run
      ? `${failed ? l10n.t('{0} of {1} failed', run.failed, run.done) : formatNumber(score)} · ${runLabel(run)}`
      : '';
  };
  const [first, last] = [scores[0], scores.at(-1)].map(formatNumber);

  return (
    <section class="trend">
      <header>
        <h2>{l10n.t('Score over the runs')}</h2>
        <span class="muted small">{l10n.t('geometric mean on the inputs that this run scored')}</span>
      </header>
      <Chart
        label={l10n.t('Score over {0} runs, from {1} to {2}', trend.length, first, last)}
        height={HEIGHT}
        draw={draw}
        selected={trend.find((point) => point.runId === runId)}
        describe={describe}
        onOpen={(point) => selectRun(point.runId)}
      />
    </section>
  );
}
