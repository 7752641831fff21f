import type { Room } from '../../core/problem';
import { intersection } from './geometry';
import type { Palette } from './palette';
import type { Box } from './svg';
import { boundsOf, type Viewport } from './viewport';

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
