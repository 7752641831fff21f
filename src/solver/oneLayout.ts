import type { Plan } from '../core/problem';
import type { Demand } from './demand';
import type { Random } from './kernel/random';
import { peel } from './peel';
import { wholeHall } from './treemap';

/** Cuts looked at before giving up. More finds a score of 1 a little more often, and takes longer. */
const EFFORT = 2_000_000;
const MAX_TRIES = 2000;

/** A plan of score 1, if one is found: the same layout on every day, which holds each rank's largest booking. */
export function findOneLayout({ hallSize, bookingCount, largest, ranks }: Demand, random: Random): Plan | undefined {
  const free = largest.reduce((left, area) => left - area, hallSize * hallSize);
  const tries = Math.min(MAX_TRIES, Math.ceil(EFFORT / (bookingCount * bookingCount)));
  for (let turn = 0; turn < tries && free >= 0; turn++) {
    const rooms = peel(largest, wholeHall(hallSize), () => (turn === 0 ? 0 : random.fraction() * hallSize * 0.2));
    if (rooms) return ranks.map((day) => day.map((rank) => rooms[rank]));
  }
  return undefined;
}
