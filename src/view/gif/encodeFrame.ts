// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- Each project that reaches this file needs it.
/// <reference path="./gifenc.d.ts" />
import { GIFEncoder, nearestColorIndex } from 'gifenc';
import { PRINT_PALETTE } from '../draw/palette';

/** Red, green, blue and alpha for each pixel, row by row, as in a canvas. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export interface FramePlace {
  readonly index: number;
  readonly count: number;
  readonly milliseconds: number;
}

/** `#1a85ff` as three numbers. */
export const rgbOf = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** Each colour of a drawing at many strengths, on paper and on a room. With one palette no frame flickers. */
function gifPalette(): number[][] {
  const ramp = (ground: number[], colour: string, steps: number, strongest = 1): number[][] =>
    Array.from({ length: steps }, (_, step) =>
      rgbOf(colour).map((part, at) => Math.round(ground[at] + ((part - ground[at]) * strongest * (step + 1)) / steps)),
    );
  const { paper, room, tint, ...lines } = PRINT_PALETTE;
  const tints = ramp(rgbOf(paper), room, 40, 0.4);
  const steps = Math.floor((255 - tints.length) / 2 / Object.keys(lines).length);
  const onGround = (ground: number[]): number[][] => Object.values(lines).flatMap((each) => ramp(ground, each, steps));
  return [rgbOf(paper), ...tints, ...onGround(rgbOf(paper)), ...onGround(rgbOf(tint))];
}

/** One frame's part of a GIF file that loops. The parts are independent, and the file is all of them in order. */
export function encodeFrame({ width, height, data }: Pixels, { index, count, milliseconds }: FramePlace): Uint8Array {
  const palette = gifPalette();
  const known = new Map<number, number>();
  const colours = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const indices = new Uint8Array(colours.length);
  for (let at = 0; at < colours.length; at++) {
    let found = colours[at] === colours[at - 1] ? indices[at - 1] : known.get(colours[at]);
    if (found === undefined)
      known.set(colours[at], (found = nearestColorIndex(palette, [...data.subarray(4 * at, 4 * at + 3)])));
    indices[at] = found;
  }
  const gif = GIFEncoder({ auto: false });
  const first = index === 0;
  if (first) gif.writeHeader();
  gif.writeFrame(indices, width, height, { first, delay: milliseconds, palette: first ? palette : undefined });
  if (index === count - 1) gif.finish();
  return gif.bytes();
}
