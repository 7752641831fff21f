import { formatChange } from '../common/numbers';
import type { Palette } from './palette';
import type { SceneRoom } from './scene';
import { element, rounded, text, textWidth, type Box } from './svg';

/** The largest that fits is taken. */
const FONT_SIZES = [13, 11, 9];
/** In a strip too narrow for any of them, the number is turned to run along it. */
const TURNED_SIZE = 9;
const NOTE_SIZE = 10;

function drawLabel(room: SceneRoom, box: Box, palette: Palette): string {
  const x = box.x + box.width / 2;
  const y = box.y + box.height / 2;
  const number = String(room.booking);
  const isShort = room.missingArea > 0;
  const isWrong = !room.wellFormed || room.overlaps !== undefined;
  const fontSize = FONT_SIZES.find((size) => textWidth(number, size) + size / 4 <= box.width && size < box.height);
  const fill = isWrong ? palette.error : undefined;
  // A halo keeps figures legible on hatching.
  const halo = { stroke: palette.paper, 'stroke-width': 3, 'stroke-linejoin': 'round', 'paint-order': 'stroke' };

  if (fontSize === undefined && !isShort && box.width >= TURNED_SIZE - 1 && box.height > 3 * TURNED_SIZE) {
    const transform = `translate(${rounded(x + 0.36 * TURNED_SIZE)} ${rounded(y)}) rotate(-90)`;
    return text(number, { class: 'booking', transform, 'font-size': TURNED_SIZE, fill });
  }
  if (fontSize === undefined) {
    // Hatching does not show in a room this thin, so a short one gets a warning sign.
    const sign = `M${rounded(x)} ${rounded(y - 5)}l5 9h-10z`;
    return isShort ? element('path', { class: 'short-sign', d: sign, fill: palette.short, ...halo }) : '';
  }
  const note = isShort ? formatChange(-room.missingArea) : '';
  const hasNote = isShort && textWidth(note, NOTE_SIZE) + 4 <= box.width && box.height >= 34;
  const baseline = y + 0.36 * fontSize - (hasNote ? 6 : 0);
  const emphasis = isShort || isWrong ? { ...halo, 'font-weight': 700 } : {};
  return (
    text(number, { class: 'booking', x, y: baseline, 'font-size': fontSize, fill, ...emphasis }) +
    (hasNote ? text(note, { x, y: baseline + 13, 'font-size': NOTE_SIZE, ...halo }) : '')
  );
}

/** Each room's booking number where it fits, and under it the area that a short room lacks. */
export function drawLabels(rooms: readonly { room: SceneRoom; box: Box }[], palette: Palette): string {
  const labels = rooms.map(({ room, box }) => drawLabel(room, box, palette));
  return element('g', { fill: palette.ink, 'text-anchor': 'middle' }, ...labels);
}
