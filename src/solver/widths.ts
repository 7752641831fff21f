import type { Plan } from '../core/problem';
import type { Demand } from './demand';
import type { StripMethod } from './racer';
import { HASTE, STRIP_COUNT, WIDTHS } from './tuning';

/** Kept below the kernel's limit, so that rooms can still change strips. */
const MAX_ROOMS_A_STRIP = 25;

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));
export const minStrips = ({ bookingCount, hallSize }: Demand): number =>
  Math.ceil(bookingCount / Math.min(hallSize, MAX_ROOMS_A_STRIP));
export const maxStrips = ({ bookingCount, hallSize }: Demand): number => Math.min(bookingCount, hallSize);

export const canHaveStrips = (demand: Demand, count = minStrips(demand)): boolean =>
  count >= minStrips(demand) && count <= maxStrips(demand);

/** The one measure of low effort: from 0 with enough work for each room, to 1 with very little. */
export const hasteOf = (effort: number): number =>
  clamp(Math.log(HASTE.from / effort) / Math.log(HASTE.from / HASTE.full), 0, 1);

/** More strips make cuts cheaper, but are harder to fill: that takes free area, few days, and many moves a room. */
export function likelyStripCount(
  { bookingCount, dayCount, slack, hallSize }: Demand,
  method: StripMethod,
  effort: number,
): number {
  const { base, perSlack, perDays } = STRIP_COUNT[method];
  const share =
    base +
    perSlack * Math.log(clamp(slack, STRIP_COUNT.minSlack, STRIP_COUNT.maxSlack)) -
    perDays * Math.log(dayCount / 20);
  const count = bookingCount * share * (1 - HASTE.stripsGivenUp[method] * hasteOf(effort));
  const crowding = count / (STRIP_COUNT.maxPerHallSize * hallSize);
  return count / Math.sqrt(1 + crowding * crowding);
}

/** The share of the hall that is lost when rooms are rounded up to whole rows of their strips. Small halls lose much. */
export function roundingWaste(demand: Demand): number {
  const { hallSize, bookingCount } = demand;
  const width = hallSize / likelyStripCount(demand, 'slide', Infinity);
  return (bookingCount * (width - 1)) / 2 / (hallSize * hallSize);
}

/**
 * Starting widths, which leave out the largest bookings of a few days if that is likely to pay: see `Outliers` in the
 * kernel. `readiness` multiplies the likely cost of the cuts, which is at most `knownScore`.
 */
export function bestStartingWidths(
  demand: Demand,
  count: number,
  taper: number,
  readiness: number,
  knownScore: number,
): number[] {
  const { hallSize, dayCount, freeShare, areas } = demand;
  const squares = (widths: number[]): number => widths.reduce((sum, width) => sum + width * width, 0);
  let best = startingWidths(demand, count, taper);
  const changesADay = WIDTHS.changes.whenFull * Math.exp(-WIDTHS.changes.fall * Math.sqrt(freeShare));
  const score = readiness * Math.min(knownScore, ((dayCount - 1) * changesADay * squares(best)) / hallSize);
  const scorePerSquare = score / squares(best);
  let bestScore = score;
  const most = count < minStrips(demand) + 3 ? 0 : Math.min(WIDTHS.maxOutliers, dayCount - 1);
  for (let outliers = 1; outliers <= most && outliers * hallSize < WIDTHS.maxOutlierGain * score; outliers++) {
    const widths = startingWidths(demand, count, taper, outliers);
    const [widest, second] = [...widths].sort((a, b) => b - a);
    let likelyScore = scorePerSquare * squares(widths);
    areas.forEach(([largest], day) => {
      const sides = day === 0 || day === dayCount - 1 ? 1 : 2;
      if (largest > widest * hallSize) likelyScore += sides * (largest / (widest + second) + widest + second);
    });
    if (likelyScore < bestScore) [best, bestScore] = [widths, likelyScore];
  }
  return best;
}

/**
 * Chooses the strips one by one, and packs each on all days as it goes. A strip is as wide as the largest booking that
 * any day has left, so the hardest days decide the wide strips. The narrow strips share out the rest of the hall: the
 * higher `taper`, the more their widths differ. The largest bookings of `outliers` days lie across the first two strips.
 */
export function startingWidths(demand: Demand, count: number, taper: number, outliers = 0): number[] {
  const { hallSize, areas } = demand;
  const days = areas.map((day) => [...day]).sort((a, b) => b[0] - a[0]);
  const outlyingDays = days.splice(0, outliers);
  const widths: number[] = [];
  for (let left = count, widthLeft = hallSize; left > 0; left--) {
    const shareAt = (slope: number): number => Math.round((widthLeft * (slope + 1)) / (slope + left));
    const endsPair = outliers > 0 && widths.length === 1;
    const largest = days.reduce((area, day) => Math.max(area, day[0] ?? 0), 0);
    const neededByOutliers = endsPair ? Math.ceil(outlyingDays[0][0] / (hallSize - 1)) - widths[0] : 0;
    const needed = Math.max(Math.ceil(largest / hallSize), neededByOutliers);
    const limit = left > WIDTHS.narrowShare * count ? widthLeft : shareAt(WIDTHS.maxTaper);
    const width = clamp(Math.max(Math.min(needed, limit), shareAt(taper)), 1, widthLeft - left + 1);
    for (const day of days) fillStrip(day, width, hallSize - Math.ceil((day.shift() ?? 0) / width));
    widths.push(width);
    widthLeft -= width;
    for (const day of endsPair ? outlyingDays : []) {
      const ceiling = Math.ceil(day.shift()! / (hallSize - widthLeft));
      for (const each of widths) fillStrip(day, each, hallSize - ceiling);
      days.push(day);
    }
  }
  return arrange(widths.sort((a, b) => b - a));
}

/** Takes out of the descending `areas`, again and again, the largest that still fits. */
function fillStrip(areas: number[], width: number, height: number): void {
  for (let index = 0; index < areas.length;) {
    if (areas[index] > height * width) index++;
    else height -= Math.ceil(areas.splice(index, 1)[0] / width);
  }
}

/**
 * A middling strip, the wide ones, then narrow and middling ones in turn. So the widest can be merged with a large
 * or a small neighbour, and strips that may stay empty do not touch.
 */
function arrange(descending: readonly number[]): number[] {
  const half = descending.length >> 1;
  const rest = descending.slice(half + 1);
  const alternating = rest.map((_, turn) => rest[turn % 2 === 0 ? rest.length - 1 - turn / 2 : (turn - 1) / 2]);
  return [descending[half], ...descending.slice(0, half), ...alternating];
}

/** The widths between the full-height walls that a plan has on most days: lines that rooms end on and none crosses. */
export function widthsOf(plan: Plan, hallSize: number): number[] {
  const daysStanding = new Int32Array(hallSize + 1);
  for (const rooms of plan) {
    let reach = 0;
    for (const { left, right } of [...rooms].sort((a, b) => a.left - b.left)) {
      if (left >= reach) for (const wall of new Set([reach, left])) daysStanding[wall]++;
      reach = Math.max(reach, right);
    }
  }
  const widths: number[] = [];
  for (let wall = 1, last = 0; wall <= hallSize; wall++) {
    if (wall < hallSize && 2 * daysStanding[wall] <= plan.length) continue;
    widths.push(wall - last);
    last = wall;
  }
  return widths;
}
