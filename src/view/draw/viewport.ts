import type { Room } from '../../core/problem';
import { clamp, intersection, type Point } from './geometry';
import type { Palette } from './palette';
import type { Box } from './svg';

/** The square of the hall that is in view. */
export interface Viewport {
  readonly top: number;
  readonly left: number;
  readonly span: number;
}

/** At the deepest zoom one unit takes an eighth of the picture. */
const SMALLEST_SPAN = 8;

export const wholeHall = (hallSize: number): Viewport => ({ top: 0, left: 0, span: hallSize });

const boundsOf = ({ top, left, span }: Viewport): Room => ({
  top,
  left,
  bottom: top + span,
  right: left + span,
});

const allowedSpan = (span: number, hallSize: number): number => Math.min(hallSize, Math.max(SMALLEST_SPAN, span));

export function keptInHall(viewport: Viewport, hallSize: number): Viewport {
  const span = allowedSpan(viewport.span, hallSize);
  return { top: clamp(viewport.top, 0, hallSize - span), left: clamp(viewport.left, 0, hallSize - span), span };
}

const centreOf = ({ top, left, bottom, right }: Room): Point => ({
  i: (top + bottom) / 2,
  j: (left + right) / 2,
});

/** Magnifies by `factor`, and leaves `anchor` where it is on screen. */
export function zoomed(viewport: Viewport, factor: number, hallSize: number, anchor?: Point): Viewport {
  const { i, j } = anchor ?? centreOf(boundsOf(viewport));
  const span = allowedSpan(viewport.span / factor, hallSize);
  const ratio = span / viewport.span;
  return keptInHall({ top: i - (i - viewport.top) * ratio, left: j - (j - viewport.left) * ratio, span }, hallSize);
}

export const panned = (viewport: Viewport, down: number, across: number, hallSize: number): Viewport =>
  keptInHall({ ...viewport, top: viewport.top + down, left: viewport.left + across }, hallSize);

function centredOn(room: Room, wanted: number, hallSize: number): Viewport {
  const { i, j } = centreOf(room);
  const span = allowedSpan(wanted, hallSize);
  return keptInHall({ top: i - span / 2, left: j - span / 2, span }, hallSize);
}

/** Shows the whole room, unless it is so thin that it would then be a hairline. */
export function zoomedTo(room: Room, hallSize: number): Viewport {
  const sides = [room.bottom - room.top, room.right - room.left];
  return centredOn(room, Math.min(1.25 * Math.max(...sides), 16 * Math.min(...sides)), hallSize);
}

/** Pans only when none of the room is in view. */
export function showing(viewport: Viewport, room: Room, hallSize: number): Viewport {
  return intersection(boundsOf(viewport), room) ? viewport : centredOn(room, viewport.span, hallSize);
}

/** How a scene is drawn: which part of it, on how many pixels a side, and in which colours. */
export interface Frame {
  readonly viewport: Viewport;
  readonly size: number;
  readonly palette: Palette;
}

/** The pixels of the part of a room or segment that is in view. */
export function boxOf({ viewport, size }: Frame, shape: Room): Box | undefined {
  const seen = intersection(shape, boundsOf(viewport));
  const scale = size / viewport.span;
  return (
    seen && {
      x: (seen.left - viewport.left) * scale,
      y: (seen.top - viewport.top) * scale,
      width: (seen.right - seen.left) * scale,
      height: (seen.bottom - seen.top) * scale,
    }
  );
}
