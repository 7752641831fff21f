// Reads what the store keeps, which is always in the contest's plain form. A list of runs reads thousands of these
// files, and a report on each would take many times as long.
import type { Plan, Problem, Room } from '../../core/problem';

const [LINE_FEED, SPACE, ZERO, NINE] = Buffer.from('\n 09');

/** Whole numbers, each followed by one space or line feed. */
class Numbers {
  private at = 0;
  private isSound = true;

  constructor(private readonly bytes: Uint8Array) {}

  next(): number {
    const { bytes } = this;
    let { at } = this;
    let value = 0;
    for (; at < bytes.length && bytes[at] >= ZERO && bytes[at] <= NINE; at++) value = 10 * value + bytes[at] - ZERO;
    if (at === this.at || (bytes[at] !== SPACE && bytes[at] !== LINE_FEED)) this.isSound = false;
    this.at = at + 1;
    return value;
  }

  /** A list for each day, with an item for each booking. Gives nothing unless that is all the rest of the file. */
  days<Item>(dayCount: number, bookingCount: number, read: () => Item): Item[][] | undefined {
    const days: Item[][] = [];
    while (days.length < dayCount && this.isSound) {
      const items: Item[] = [];
      while (items.length < bookingCount && this.isSound) items.push(read());
      days.push(items);
    }
    return this.isSound && this.at === this.bytes.length ? days : undefined;
  }
}

export function readPlainProblem(bytes: Uint8Array): Problem | undefined {
  const numbers = new Numbers(bytes);
  const [hallSize, dayCount, bookingCount] = [numbers.next(), numbers.next(), numbers.next()];
  const areas = bookingCount ? numbers.days(dayCount, bookingCount, () => numbers.next()) : undefined;
  return areas && { hallSize, dayCount, bookingCount, areas };
}

export function readPlainPlan({ dayCount, bookingCount }: Problem, bytes: Uint8Array): Plan | undefined {
  const numbers = new Numbers(bytes);
  const room = (): Room => ({
    top: numbers.next(),
    left: numbers.next(),
    bottom: numbers.next(),
    right: numbers.next(),
  });
  return numbers.days(dayCount, bookingCount, room);
}
