// Turns drawings into pixels. The page does this for the editor, since only it has a canvas and the system's fonts.
import { drawSheet, svgFile } from '../draw/drawSheet';
import { encodeFrame } from '../gif/encodeFrame';
import { drawTimelineSheet } from '../timeline/drawTimelineSheet';
import type { HallContent, PictureJob } from './messages';
import type { ViewState } from './viewState';

/** Sharp on a high-density screen. */
const PNG_SCALE = 2;

async function paint(svg: string, scale: number): Promise<CanvasRenderingContext2D> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = document.createElement('canvas');
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

/** In base 64. */
export async function drawPicture({ svg, frame }: PictureJob): Promise<string> {
  const context = await paint(svg, frame ? 1 : PNG_SCALE);
  const { canvas } = context;
  if (!frame) return canvas.toDataURL('image/png').split(',')[1];
  const bytes = encodeFrame(context.getImageData(0, 0, canvas.width, canvas.height), frame);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** Copies what the page shows. A browser allows that only during a click or a key press. */
export function copyImage(
  { problem, inputName, layout, other }: HallContent,
  { day, yesterday, tab }: ViewState,
): Promise<void> {
  const layouts = [layout, other].flatMap((each) => each ?? []);
  const svg =
    tab === 'timeline'
      ? drawTimelineSheet(problem, layouts, inputName)
      : drawSheet(problem, layouts, day, { inputName, yesterday });
  const png = paint(svgFile(svg), PNG_SCALE).then(
    ({ canvas }) => new Promise<Blob>((resolve) => canvas.toBlob((blob) => resolve(blob!))),
  );
  return navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
}
