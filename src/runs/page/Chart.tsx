import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { formatCompact } from '../../view/common/numbers';

export const MARGIN = { top: 8, right: 14, bottom: 20, left: 46 };
export const CROSS = 'm-3 -3l6 6m0 -6l-6 6';
const REACH = 12;
const CROWD = 400;

export interface Drawing<Item> {
  readonly points: readonly { readonly x: number; readonly y: number; readonly of: Item; readonly failed: boolean }[];
  readonly xTicks: readonly (readonly [at: number, label: string])[];
  readonly yTicks: readonly (readonly [at: number, label: string])[];
  /** An SVG path that is drawn with the points. */
  readonly line: string;
}

interface Props<Item> {
  /** For screen readers. */
  readonly label: string;
  readonly height: number;
  readonly draw: (width: number) => Drawing<Item>;
  readonly selected?: Item;
  readonly describe: (item: Item) => string;
  readonly onOpen: (item: Item) => void;
}

export const formatTick = (value: number): string => formatCompact(value).replace('K', 'k');

/** Dots, and crosses for failures, that can be pointed at and clicked. */
export function Chart<Item>({ label, height, draw, selected, describe, onOpen }: Props<Item>): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(240);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry.contentRect.width));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const [hovered, setHovered] = useState<Item>();
  const { points, xTicks, yTicks, line } = useMemo(() => draw(width), [draw, width]);
  // One path for all marks of a kind: thousands of elements would be slow.
  const marks = (failed: boolean, shape: string): string =>
    points.map((at) => (at.failed === failed ? `M${at.x.toFixed(1)} ${at.y.toFixed(1)}${shape}` : '')).join('');
  const [dots, crosses] = useMemo(() => [marks(false, 'h0'), marks(true, CROSS)], [points]);
  const ringed = points.find(({ of }) => of === (hovered ?? selected));
  const nearest = (event: MouseEvent): Item | undefined => {
    const { left, top } = (event.currentTarget as Element).getBoundingClientRect();
    const distance = ({ x = 0, y = 0 }): number => Math.hypot(event.clientX - left - x, event.clientY - top - y);
    return points.filter((point) => distance(point) <= REACH).sort((a, b) => distance(a) - distance(b))[0]?.of;
  };
  const onClick = (event: MouseEvent): void => {
    const item = nearest(event);
    if (item) onOpen(item);
  };

  return (
    <div class={`plot${hovered ? ' pointing' : ''}${points.length > CROWD ? ' crowded' : ''}`} ref={frame}>
      <svg
        role="img"
        aria-label={label}
        width="100%"
        height={height}
        onPointerMove={(event) => setHovered(nearest(event))}
        onPointerLeave={() => setHovered(undefined)}
        onClick={onClick}
      >
        <path class="grid" d={yTicks.map(([at]) => `M${MARGIN.left} ${at}H${width}`).join('')} />
        {yTicks.map(([at, text]) => (
          <text x={MARGIN.left - 6} y={at + 3.5} text-anchor="end">
            {text}
          </text>
        ))}
        {xTicks.map(([at, text]) => (
          <text x={at} y={height - 4} text-anchor="middle">
            {text}
          </text>
        ))}
        <path class="dots" d={dots} />
        <path class="crosses" d={crosses} />
        <path class="line" d={line} />
        {ringed && <circle class="ring" cx={ringed.x} cy={ringed.y} r={6} />}
      </svg>
      {hovered && <div class="tip ellipsis">{describe(hovered)}</div>}
    </div>
  );
}
