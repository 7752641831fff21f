import { setImmediate as letSignalsIn } from 'node:timers/promises';
import type { Problem } from '../../core/problem';
import { visible } from '../../core/text/display';
import { drawSheet } from '../../view/draw/drawSheet';
import { encodeFrame } from '../../view/gif/encodeFrame';
import type { Layout } from '../../view/draw/layout';
import { cancelOnInterrupt, clearProgress, note, showProgress } from '../terminal';
import { canLetter } from './lettering';
import { paint } from './paint';

const MS_PER_DAY = 500;

/** The bundled font has Latin letters only. A name that it cannot write gives way to a plain word. */
function writableName(name: string, standIn: string): string {
  const writable = [name, name.replace(/^.*\//, '')].find(canLetter);
  if (writable !== undefined) return writable;
  note(`note: The GIF's font cannot write ${visible(name)}, so the picture says "${standIn}". An SVG shows any name.`);
  return standIn;
}

/** A GIF file of all days, or nothing after Ctrl+C. */
export async function animate(problem: Problem, layout: Layout, inputName: string): Promise<Uint8Array | undefined> {
  const signal = cancelOnInterrupt();
  const count = problem.dayCount;
  const options = { inputName: writableName(inputName, 'Input'), animation: true };
  const named = { ...layout, name: writableName(layout.name, 'Output') };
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
