import * as l10n from '@vscode/l10n';
import { scaleLinear, scaleLog } from 'd3-scale';
import type { JSX } from 'preact';
import { formatNumber } from '../../common/numbers';
import { rounded } from '../../draw/svg';
import type { SolveProgress } from '../messages';

/** The curve is drawn in a square of this side, and stretched to fit. */
const SIDE = 100;

/** The best score over time, on a log scale: the first answers cost many times the last. */
export function SolveCurve({ running, seconds, scores }: SolveProgress): JSX.Element {
  const [, first] = scores[0] ?? [0, 1];
  const [elapsed, best] = scores.at(-1) ?? [0, 1];
  const x = scaleLinear([0, Math.max(seconds, elapsed)], [0, SIDE]);
  const y = scaleLog([best, Math.max(first, best + 1)], [SIDE - 8, 4]);
  const steps = scores.map(([time, score]) => `H${rounded(x(time))}V${rounded(y(score))}`).join('');
  const line = `M0 ${rounded(y(first))}${steps}${running ? '' : `H${SIDE}`}`;
  const fall = `${formatNumber(first)} → ${formatNumber(best)}`;
  return (
    <figure class={running ? 'solve-curve running' : 'solve-curve'}>
      <figcaption>
        <span role="status">{running ? l10n.t('Solving…') : l10n.t('Solved')}</span> {scores.length > 1 && fall}
      </figcaption>
      <svg
        viewBox={`0 0 ${SIDE} ${SIDE}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={l10n.t('Best score over time: {0}', fall)}
      >
        <path class="under" d={`${line}V${SIDE}H0Z`} />
        <path class="line" d={line} />
      </svg>
    </figure>
  );
}
