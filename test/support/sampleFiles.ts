// A small pair of files whose figures can be checked by hand, and layouts for larger problems.

const days = (lines: string) => Array(5).fill(lines);

export const SAMPLE_INPUT = `1000 5 5\n${days('100000 120000 150000 200000 250000\n').join('')}`;

const STRIPS = '0 0 100 1000\n100 0 220 1000\n220 0 400 1000\n400 0 600 1000\n600 0 900 1000\n';

/** Five strips a day. On day 2 the last partition moves down, and on day 3 back: 2,000 each. */
export const SAMPLE_OUTPUT = days(STRIPS)
  .map((rooms, day) => (day === 2 ? rooms.replace('600 0 900', '600 0 950') : rooms))
  .join('');
export const SAMPLE_SCORE = 4001;

/** Replaces lines, counted from 0. `null` deletes one. */
export const withLines = (text: string, changes: Record<number, string | null>) =>
  text
    .split('\n')
    .map((line, number) => (number in changes ? changes[number] : line))
    .filter((line) => line !== null)
    .join('\n');

export const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

export const fullWidth = (text: string) => text.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));

/** A valid plan that halves each day's bookings and the floor, over and over, in proportion to their areas. */
export function halvingPlan({ hallSize, areas }) {
  const total = (part) => part.reduce((sum, area) => sum + area, 0);
  const halve = (part, room) => {
    if (part.length === 1) return [room];
    const [first, second] = [part.slice(0, part.length >> 1), part.slice(part.length >> 1)];
    const [from, to] = room.bottom - room.top > room.right - room.left ? ['top', 'bottom'] : ['left', 'right'];
    const length = room[to] - room[from];
    const cut = room[from] + Math.min(length - 1, Math.max(1, Math.round((length * total(first)) / total(part))));
    return [...halve(first, { ...room, [to]: cut }), ...halve(second, { ...room, [from]: cut })];
  };
  return areas.map((day) => halve(day, { top: 0, left: 0, bottom: hallSize, right: hallSize }));
}
