// What is drawn over a hall for its bill: the light on an item or a saving, and the changes in motion while the days play.
import type { JSX } from 'preact';
import type { Segment } from '../../../core/plan/partitions';
import type { Room } from '../../../core/problem';
import type { BillItem } from '../../../core/report/bill';
import type { Saving } from '../../../core/savings/types';
import { arrowPath, segmentPath } from '../../draw/drawHall';
import { clamp } from '../../draw/geometry';
import type { Scene } from '../../draw/scene';
import { atLeast } from '../../draw/svg';
import { boxOf, type Frame } from '../../draw/viewport';
import { shapesOf } from './partitionAt';

/** In pixels. However small an item is, its light can be found. */
const SMALLEST_LIGHT = 12;

interface LightProps {
  readonly item: BillItem;
  readonly bill: readonly BillItem[];
  readonly scene: Scene;
  readonly frame: Frame;
}

export function Light({
  shapes,
  frame,
  arrow,
}: {
  shapes: readonly Room[];
  frame: Frame;
  arrow?: string;
}): JSX.Element {
  const boxes = shapes.flatMap((shape) => boxOf(frame, shape) ?? []);
  return (
    <g class="lit-item">
      {boxes.map((box) => (
        <rect rx={3} {...atLeast(SMALLEST_LIGHT, box)} />
      ))}
      {arrow && <path d={arrow} />}
    </g>
  );
}

export function ItemLight({ item, bill, scene, frame }: LightProps): JSX.Element {
  const arrow = item.kind === 'moved' ? arrowPath(frame, item.from, item.to, bill.indexOf(item)) : undefined;
  return <Light shapes={shapesOf(item, scene)} {...{ frame, arrow }} />;
}

/** The rooms as a saving would leave them: on this day, or else on the nearest day that it changes. */
export function SavingLight({ saving, day, frame }: { saving: Saving; day: number; frame: Frame }): JSX.Element {
  const changedDay = clamp(day, saving.firstDay, saving.lastDay);
  const boxes = saving.changes.flatMap((change) => (change.day === changedDay && boxOf(frame, change.to)) || []);
  return (
    <g class="lit-saving">
      {boxes.map((box) => (
        <rect {...box} />
      ))}
    </g>
  );
}

/** A moved partition slides from yesterday's place, and one put up fades in. The motion itself is in hall.css. */
export function Motion({ bill, frame }: { readonly bill: readonly BillItem[]; readonly frame: Frame }): JSX.Element {
  const scale = frame.size / frame.viewport.span;
  const offset = (from: Segment, to: Segment): JSX.CSSProperties => ({
    '--from': `translate(${(from.left - to.left) * scale}px, ${(from.top - to.top) * scale}px)`,
  });
  return (
    // An inner `svg` clips what slides in from outside a zoomed view.
    <svg class="motion" width={frame.size} height={frame.size}>
      {bill.map((item) =>
        item.kind === 'moved' ? (
          <path class="sliding" d={segmentPath(frame, item.to)} style={offset(item.from, item.to)} />
        ) : (
          item.kind !== 'shortfall' && <path class={item.kind} d={segmentPath(frame, item.segment)} />
        ),
      )}
    </svg>
  );
}
