// Node has no canvas, so this paints the small part of SVG that our own drawings use. It throws on any other element.
import type { Tag } from '../../view/draw/svg';
import { rgbOf, type Pixels } from '../../view/gif/encodeFrame';
import { letter } from './lettering';
import { cover, linesOf, strokeOf, type Point } from './shapes';

type Attributes = Record<string, string | undefined>;
type Place = (point: Point) => Point;

/** A pattern's tile is painted this much larger, so that it stays smooth when it is turned. */
const TILE_SCALE = 4;
/** Adding this many tiles makes every position positive. */
const FAR = 4096;

/** As the text of a file would give them: a missing one is inherited. */
const attributesOf = ({ attributes }: Tag): Attributes =>
  Object.fromEntries(
    Object.entries(attributes).flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])),
  );

/** Reads `translate(x y) rotate(degrees)`, of which either part may be absent. */
function placeOf(transform = '', outer: Place = (point) => point): Place {
  const [across, down] = /translate\((\S+) (\S+)\)/.exec(transform)?.slice(1).map(Number) ?? [0, 0];
  const angle = (Number(/rotate\((\S+)\)/.exec(transform)?.[1] ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return ([x, y]) => outer([across + x * cos - y * sin, down + x * sin + y * cos]);
}

function outlinesOf({ name, content }: Tag, attributes: Attributes): Point[][] {
  const [x, y, width, height, cx, cy, r] = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r'].map((key) =>
    Number(attributes[key] ?? 0),
  );
  if (name === 'path') return linesOf(attributes.d ?? '');
  if (name === 'rect') return linesOf(`M${x} ${y}h${width}v${height}H${x}z`);
  if (name === 'circle')
    return [Array.from({ length: 13 }, (_, at) => placeOf(`translate(${cx} ${cy}) rotate(${30 * at})`)([r, 0]))];
  if (name !== 'text') throw new Error(`The element "${name}" cannot be painted.`);
  const text = content.filter((part) => typeof part === 'string').join('');
  const letters = letter(text, Number(attributes['font-size']), Number(attributes['font-weight']) >= 600);
  const shift = letters.width * ({ middle: 0.5, end: 1 }[attributes['text-anchor'] ?? ''] ?? 0);
  return letters.outlines.map((outline) => outline.map(([dx, dy]) => [x - shift + dx, Math.round(y) + dy]));
}

class Painter implements Pixels {
  readonly data: Uint8ClampedArray;
  private readonly patterns = new Map<string, { tile: Painter; degrees: number }>();

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Uint8ClampedArray(4 * width * height).fill(255);
  }

  draw(element: Tag, inherited: Attributes, outer?: Place): void {
    const { name } = element;
    const attributes = attributesOf(element);
    const children = element.content.filter((part) => typeof part === 'object');
    const place = placeOf(attributes.transform, outer);
    const style = { ...inherited, ...attributes };
    if (name === 'pattern') {
      const tile = new Painter(TILE_SCALE * Number(attributes.width), TILE_SCALE * Number(attributes.height));
      for (const child of children) tile.draw(child, {}, ([x, y]) => [TILE_SCALE * x, TILE_SCALE * y]);
      this.patterns.set(`url(#${attributes.id})`, {
        tile,
        degrees: parseFloat(attributes.patternTransform!.slice('rotate('.length)),
      });
    } else if (['svg', 'g', 'defs', 'title'].includes(name)) {
      for (const child of children) this.draw(child, style, place);
    } else this.drawShape(outlinesOf(element, style), style, place);
  }

  private drawShape(lines: Point[][], style: Attributes, place: Place): void {
    const snap = style['shape-rendering'] === 'crispEdges' ? Math.round : Number;
    const placed = (outlines: Point[][]): Point[][] =>
      outlines.map((outline) => outline.map(place).map(([x, y]) => [snap(x), snap(y)]));
    const isHalo = style['paint-order'] === 'stroke';
    if (!isHalo) this.fill(placed(lines), style.fill, style['fill-opacity']);
    if (style.stroke) {
      const width = Number(style['stroke-width'] ?? 1);
      const dashes = style['stroke-dasharray']?.split(' ').map(Number) ?? [Infinity, 0];
      const cap = style['stroke-linecap'] === 'round' ? width / 2 : 0;
      this.fill(
        placed(lines.flatMap((line) => strokeOf(line, width, dashes, cap))),
        style.stroke,
        style['stroke-opacity'],
      );
    }
    if (isHalo) this.fill(placed(lines), style.fill, style['fill-opacity']);
  }

  private fill(outlines: Point[][], paint = 'none', opacity = '1'): void {
    if (paint === 'none') return;
    const { data, width } = this;
    const { tile, degrees = 0 } = this.patterns.get(paint) ?? {};
    const source = tile?.data ?? Uint8ClampedArray.from(rgbOf(paint));
    const [cos, sin] = [Math.cos, Math.sin].map((part) => TILE_SCALE * part((degrees * Math.PI) / 180));
    const wrapped = (value: number, size: number): number => ((value + FAR * size) | 0) % size;
    cover(outlines, this, (y, from, to, share) => {
      const alpha = share * Number(opacity);
      for (let x = from, at = 4 * (y * width + from); x < to; x++, at += 4) {
        const inTile =
          tile &&
          wrapped((y + 0.5) * cos - (x + 0.5) * sin, tile.height) * tile.width +
            wrapped((x + 0.5) * cos + (y + 0.5) * sin, tile.width);
        const colour = 4 * (inTile ?? 0);
        for (let part = 0; part < 3; part++) data[at + part] += (source[colour + part] - data[at + part]) * alpha;
      }
    });
  }
}

export function paint(root: Tag): Pixels {
  const painter = new Painter(Number(root.attributes.width), Number(root.attributes.height));
  painter.draw(root, {});
  return painter;
}
