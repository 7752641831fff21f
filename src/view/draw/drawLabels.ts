import * as l10n from '@vscode/l10n';
import { SHORTFALL_RATE } from '../../core/plan/cost';
import { runsThrough, type Segment } from '../../core/plan/partitions';
import { roomArea } from '../../core/problem';
import { formatChange, formatNumber } from '../common/numbers';
import type { SeenRoom } from './drawRooms';
import type { Palette } from './palette';
import type { SceneRoom } from './scene';
import { rounded, tag, textWidth, type Attributes, type Tag } from './svg';

/** The largest that fits is taken. */
const FONT_SIZES = [13, 11, 9];
/** In a strip too narrow for any of them, the number is turned to run along it. */
const TURNED_SIZE = 9;
const NOTE_SIZE = 10;
const NOTE_LINE = 12;

/** A halo keeps figures legible on hatching, and on a partition that was taken down. */
const haloOf = (colour: string): Attributes => ({
  stroke: colour,
  'stroke-width': 3,
  'stroke-linejoin': 'round',
  'paint-order': 'stroke',
});

/** What may stand under a room's number, the fullest form first. */
function notesOf({ shape, request, missingArea, wellFormed }: SceneRoom): string[][] {
  if (!wellFormed) return [];
  const areas = [l10n.t('has {0}', formatNumber(roomArea(shape))), l10n.t('needs {0}', formatNumber(request))];
  if (missingArea === 0) return [areas];
  // The missing area is never shown without its rate, or it would be taken for the cost.
  const cost = [formatChange(-missingArea), `× ${SHORTFALL_RATE}`];
  return [[...areas, cost.join(' ')], [cost.join(' ')], cost];
}

/** A room's number and the lines under it, or nothing if the number does not fit. */
function labelOf({ room, box }: SeenRoom, removed: readonly Segment[], palette: Palette): Tag[] {
  const x = box.x + box.width / 2;
  const y = box.y + box.height / 2;
  const number = String(room.booking);
  const isShort = room.missingArea > 0;
  const isWrong = !room.wellFormed || room.overlaps !== undefined;
  const fontSize = FONT_SIZES.find((size) => textWidth(number, size) + size / 4 <= box.width && size < box.height);
  const fill = isWrong ? palette.error : undefined;
  const halo = haloOf(palette.paper);

  if (fontSize === undefined && !isShort && box.width >= TURNED_SIZE - 1 && box.height > 3 * TURNED_SIZE) {
    const transform = `translate(${rounded(x + 0.36 * TURNED_SIZE)} ${rounded(y)}) rotate(-90)`;
    return [tag('text', { class: 'booking', transform, 'font-size': TURNED_SIZE, fill }, number)];
  }
  if (fontSize === undefined) return [];
  // A cost is worth squeezing in, and the areas alone are not.
  const margin = isShort ? 4 : 18;
  const fits = (lines: string[]): boolean =>
    box.height >= 18 + margin + NOTE_LINE * lines.length &&
    lines.every((line) => textWidth(line, NOTE_SIZE) + margin <= box.width);
  const notes = notesOf(room).find(fits) ?? [];
  const baseline = y + 0.36 * fontSize - (NOTE_LINE * notes.length) / 2;
  const emphasis = isShort || isWrong ? { ...halo, 'font-weight': 700 } : {};
  const isCrossed = notes.length > 0 && removed.some((segment) => runsThrough(segment, room.shape));
  const paint = isShort || isWrong ? halo : { 'fill-opacity': 0.85, ...(isCrossed && haloOf(palette.tint)) };
  return [
    tag('text', { class: 'booking', x, y: baseline, 'font-size': fontSize, fill, ...emphasis }, number),
    ...notes.map((note, line) =>
      tag('text', { x, y: baseline + NOTE_LINE * (line + 1), 'font-size': NOTE_SIZE, ...paint }, note),
    ),
  ];
}

/** Each room's booking number where it fits, and under it the room's area, its booking's, and what it lacks. */
export function drawLabels(rooms: readonly SeenRoom[], removed: readonly Segment[], palette: Palette): Tag {
  const labels = rooms.map((room) => labelOf(room, removed, palette));
  // The numbers come first, so that each keeps its element from day to day.
  const numbers = labels.map((parts) => parts.at(0));
  const notes = labels.flatMap((parts) => parts.slice(1));
  // Hatching does not show in a room too thin for its number, so a short one gets a warning sign.
  const d = rooms
    .filter(({ room }, at) => room.missingArea > 0 && !numbers[at])
    .map(({ box }) => `M${rounded(box.x + box.width / 2)} ${rounded(box.y + box.height / 2 - 5)}l5 9h-10z`)
    .join('');
  const signs = d && tag('path', { class: 'short-sign', d, fill: palette.short, ...haloOf(palette.paper) });
  return tag('g', { class: 'labels', fill: palette.ink, 'text-anchor': 'middle' }, signs, ...numbers, ...notes);
}
