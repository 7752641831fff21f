// The outlines of letters, from a bundled font that has Latin letters only.
import regular from '@fontsource/inter/files/inter-latin-400-normal.woff';
import bold from '@fontsource/inter/files/inter-latin-700-normal.woff';
import { parse, type PathCommand } from 'opentype.js';
import type { Point } from './shapes';

const FONTS = [regular, bold].map((bytes) => parse(new Uint8Array(bytes).buffer));
/** At the sizes of a caption, this many straight lines look like a curve. */
const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

function flatten(commands: readonly PathCommand[]): Point[][] {
  const outlines: Point[][] = [];
  for (const command of commands) {
    if (command.type === 'M') outlines.push([]);
    const outline = outlines.at(-1)!;
    if (command.type === 'Q') {
      const [x, y] = outline.at(-1)!;
      const between = (from: number, control: number, to: number, t: number): number =>
        (1 - t) ** 2 * from + 2 * t * (1 - t) * control + t ** 2 * to;
      for (const t of CURVE_STEPS)
        outline.push([between(x, command.x1, command.x, t), between(y, command.y1, command.y, t)]);
    } else outline.push(command.type === 'Z' ? outline[0] : [command.x, command.y]);
  }
  return outlines;
}

export const canLetter = (text: string): boolean =>
  [...text.normalize()].every((character) => FONTS[0].charToGlyphIndex(character) > 0);

/** The text starts at (0, 0), on its baseline. A letter that the font lacks becomes a question mark. */
export function letter(text: string, size: number, isBold: boolean): { outlines: Point[][]; width: number } {
  const font = FONTS[Number(isBold)];
  let width = 0;
  const outlines = [...text.normalize()].flatMap((character) => {
    const glyph = font.charToGlyph(font.charToGlyphIndex(character) > 0 ? character : '?');
    const { commands } = glyph.getPath(width, 0, size);
    width += ((glyph.advanceWidth ?? 0) * size) / font.unitsPerEm;
    return flatten(commands);
  });
  return { outlines, width };
}
