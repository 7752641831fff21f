import { setImmediate as letSignalsIn } from 'node:timers/promises';
import type { Problem } from '../../core/problem';
import { drawSheet } from '../../view/draw/drawSheet';
import { encodeFrame } from '../../view/gif/encodeFrame';
import type { Layout } from '../../view/draw/layout';
import { cancelOnInterrupt, clearProgress, showProgress } from '../terminal';
import { paint } from './paint';

const MS_PER_DAY = 500;

/** The font could not write such a folder's name. */
const withoutForeignFolder = (name: string): string => name.replace(/^.*[^ -ÿ].*\//, '');

/** A GIF file of all days, or nothing after Ctrl+C. */
export async function animate(problem: Problem, layout: Layout, inputName: string): Promise<Uint8Array | undefined> {
  const signal = cancelOnInterrupt();
  const count = problem.dayCount;
  const named = { ...layout, name: withoutForeignFolder(layout.name) };
  const options = { inputName: withoutForeignFolder(inputName), animation: true };
  const parts: Uint8Array[] = [];
  for (let day = 0; day < count && !signal.aborted; day++) {
    showProgress(day / count, `Day ${day}`);
    const pixels = paint(drawSheet(problem, [named], day, options));
    parts.push(encodeFrame(pixels, { index: day, count, milliseconds: MS_PER_DAY }));
    await letSignalsIn();
  }
  clearProgress();
  return signal.aborted ? undefined : Buffer.concat(parts);
}
