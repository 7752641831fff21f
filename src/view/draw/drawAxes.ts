import { scaleLinear } from 'd3-scale';
import type { Frame } from './viewport';
import { rounded, tag, text, type Tag } from './svg';

/** The pixels that the axes take above and to the left of the hall. */
export const AXIS = { top: 16, left: 30 };

const PIXELS_PER_TICK = 100;
/** From this many pixels a unit, every line of the grid has its number. */
const PIXELS_PER_UNIT_TICK = 28;
/** The start of each axis is left to its name. */
const NAME_ROOM = 27;

/** `j` across the top and `i` down the left, outside the square that `drawHall` fills. */
export function drawAxes({ viewport, size, palette }: Frame): Tag {
  const ticksFrom = (start: number): { label: string; at: number }[] => {
    const scale = scaleLinear([start, start + viewport.span], [0, size]);
    return scale
      .ticks(size / viewport.span >= PIXELS_PER_UNIT_TICK ? viewport.span : Math.max(2, size / PIXELS_PER_TICK))
      .filter((value) => Number.isInteger(value) && scale(value) > NAME_ROOM)
      .map((value) => ({ label: String(value), at: rounded(scale(value)) }));
  };
  const across = ticksFrom(viewport.left);
  const down = ticksFrom(viewport.top);
  const d = [...across.map(({ at }) => `M${at} 0v-3`), ...down.map(({ at }) => `M0 ${at}h-3`)].join('');
  return tag(
    'g',
    { class: 'axes', fill: palette.muted, 'font-size': 10 },
    tag('path', { d, stroke: palette.muted }),
    text('j →', { x: 0, y: -6, 'font-style': 'italic' }),
    text('i ↓', { x: -6, y: 10, 'font-style': 'italic', 'text-anchor': 'end' }),
    ...across.map(({ label, at }) => text(label, { x: at, y: -6, 'text-anchor': at > size - 14 ? 'end' : 'middle' })),
    ...down.map(({ label, at }) => text(label, { x: -6, y: Math.min(size, at + 3), 'text-anchor': 'end' })),
  );
}
