// The first lines of an input. They are enough to pick, among thousands, the few that are worth reading in full.
import type { Problem } from '../problem';
import { plainDigits } from '../text/characters';
import { decodeText } from '../text/decode';

export type Size = Pick<Problem, 'dayCount' | 'bookingCount'>;

export interface InputStart extends Size {
  readonly path: string;
  /** The bookings of the first days, one day after another. */
  readonly firstDays: Float64Array;
}

export const START_BYTES = 1024;
/** `W D N` on a line of its own, or with the contest's `W` on any line. */
const HEADER = /^\s*(?:1000\s+(\d+)\s+(\d+)\s|[1-9]\d*[^\S\n]+(\d+)[^\S\n]+(\d+)\s*\n)\s*(?=\d)/;

/** About 50 bookings are enough to rank many inputs of one size. */
const firstDaysOf = (bookingCount: number): number => Math.max(2, Math.ceil(50 / bookingCount));

export function startOf(path: string, { dayCount, bookingCount, areas }: Problem): InputStart {
  const firstDays = new Float64Array(areas.slice(0, firstDaysOf(bookingCount)).flat());
  return { path, dayCount, bookingCount, firstDays };
}

/** Nothing for a file that does not begin as an input does. */
export function parseStart(path: string, bytes: Uint8Array): InputStart | undefined {
  const text = plainDigits(decodeText(bytes.subarray(0, START_BYTES)).text);
  const [header = '', ...groups] = HEADER.exec(text) ?? [];
  const [dayCount, bookingCount] = groups.filter(Boolean).map(Number);
  if (!dayCount || !bookingCount) return undefined;
  // What follows the last space may be a cut number.
  const areas = text.slice(header.length).split(/\D+/, bookingCount * firstDaysOf(bookingCount) + 1);
  const length = bookingCount * Math.floor((areas.length - 1) / bookingCount);
  return { path, dayCount, bookingCount, firstDays: new Float64Array(areas.slice(0, length).map(Number)) };
}
