import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Feature } from '../../core/runs/bands';
import type { Summary } from '../../core/runs/summary';
import type { RatedCase } from '../../core/runs/types';
import { featureName, formatRelative, verdictName } from '../../core/runs/wording';
import { formatCompact } from '../common/numbers';
import { MARGIN, PLOT_HEIGHT, plotGeometry, type Point } from './plotGeometry';

const REACH = 12;
const CROWD = 400;

interface Props {
  readonly feature: Feature;
  readonly cases: readonly RatedCase[];
  readonly bands: Summary['bands'];
  readonly selected?: RatedCase;
  readonly onOpen: (each: RatedCase) => void;
}

function nearest(points: readonly Point[], event: MouseEvent): Point | undefined {
  const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
  const distance = ({ x, y }: Point): number => Math.hypot(event.clientX - left - x, event.clientY - top - y);
  return points.filter((point) => distance(point) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
}

/** Relative score against one feature: a dot a case, a cross a failure, and a bar for each band's mean. */
export function Plot({ feature, cases, bands, selected, onOpen }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(240);
  const [hovered, setHovered] = useState<Point>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const plot = useMemo(() => plotGeometry(feature, cases, bands, width), [feature, cases, bands, width]);
  const ringed = hovered ?? plot.points.find(({ of }) => of === selected);
  const onClick = (event: MouseEvent): void => {
    const point = nearest(plot.points, event);
    if (point) onOpen(point.of);
  };

  return (
    <div class={`plot${hovered ? ' pointing' : ''}${cases.length > CROWD ? ' crowded' : ''}`} ref={frame}>
      <svg
        role="img"
        aria-label={l10n.t('Relative score against {0}. The tables below hold the same figures.', featureName(feature))}
        width="100%"
        height={PLOT_HEIGHT}
        onPointerMove={(event) => setHovered(nearest(plot.points, event))}
        onPointerLeave={() => setHovered(undefined)}
        onClick={onClick}
      >
        {plot.yTicks.map(({ at, value }) => (
          <g>
            <line class="grid" x1={MARGIN.left} x2={width} y1={at} y2={at} />
            <text x={MARGIN.left - 6} y={at + 3.5} text-anchor="end">{`${Math.round(100 * value)}%`}</text>
          </g>
        ))}
        {plot.xTicks.map(({ at, value }) => (
          <text x={at} y={PLOT_HEIGHT - 4} text-anchor="middle">
            {formatCompact(value).replace('K', 'k')}
          </text>
        ))}
        <path class="dots" d={plot.dots} />
        <path class="crosses" d={plot.crosses} />
        <path class="means" d={plot.means} />
        {ringed && <circle class="ring" cx={ringed.x} cy={ringed.y} r={6} />}
      </svg>
      {hovered && (
        <div class="tip ellipsis">
          {hovered.of.name} ·{' '}
          {hovered.of.verdict === 'scored' ? formatRelative(hovered.of.relative) : verdictName(hovered.of.verdict)}
        </div>
      )}
    </div>
  );
}
