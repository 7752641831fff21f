import type { Entry, StripMethod } from './contender';
import type { Course } from './course';
import type { Demand } from './demand';
import { FIELD, SCHEDULE, STRIP_COUNT } from './schedule';
import { startingWidths } from './widths';

/** Kept below the kernel's limit, so that rooms can still change strips. */
const MOST_ROOMS_A_STRIP = 25;

export interface Field {
  readonly entries: readonly Entry[];
  /** The progress by which the race is decided, and its share of the time. */
  readonly decided: number;
  readonly share: number;
  /** The progress from which the winner cools on. */
  readonly resumeFrom: number;
}

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(most, value));
const fewestStrips = ({ bookingCount, hallSize }: Demand): number =>
  Math.ceil(bookingCount / Math.min(hallSize, MOST_ROOMS_A_STRIP));
const mostStrips = ({ bookingCount, hallSize }: Demand): number => Math.min(bookingCount, hallSize);

export const canHaveStrips = (demand: Demand, count = fewestStrips(demand)): boolean =>
  count >= fewestStrips(demand) && count <= mostStrips(demand);

/** More strips make cuts cheaper, but are harder to fill: that takes free area, few days, and many moves a room. */
export function likelyStripCount(
  { bookingCount, dayCount, slack }: Demand,
  method: StripMethod,
  effort: number,
): number {
  const { base, perSlack, perDays } = STRIP_COUNT[method];
  const share = base + perSlack * Math.log(Math.min(slack, STRIP_COUNT.mostSlack)) - perDays * Math.log(dayCount / 20);
  const haste = clamp(Math.log(STRIP_COUNT.fullEffort / effort), 0, STRIP_COUNT.mostHaste);
  return bookingCount * share * (1 - STRIP_COUNT.perHaste * haste);
}

/** The more moves there are for each room, the more strip counts and widths are tried against each other. */
export function freshEntries(course: Course, method: StripMethod, until: number): Field {
  const { demand, random } = course;
  const moves = course.setting.budget.moves * Math.max(0, until - course.spent());
  const effort = Math.max(1, moves / (demand.dayCount * demand.bookingCount));
  const size = clamp(Math.round((effort / FIELD.effortOfOne[method]) ** FIELD.growth), 1, FIELD.largest);
  const likely = likelyStripCount(demand, method, effort);
  const breadth = Math.log(size) / Math.log(FIELD.largest);
  const spread = Math.sqrt(breadth) * (FIELD.spreadShare * likely + FIELD.spreadStrips);
  const entries = Array.from({ length: size }, (_, index): Entry => {
    const wanted = Math.round(likely + spread * ((2 * (index + random.fraction())) / size - 1));
    const skew = FIELD.skew * FIELD.skewSpread ** (breadth * (2 * random.fraction() - 1));
    return { method, widths: startingWidths(demand, clamp(wanted, fewestStrips(demand), mostStrips(demand)), skew) };
  });
  const between = ([least, most]: readonly [number, number]): number =>
    size > 1 ? least + (most - least) * breadth : 0;
  const decided = between(FIELD.decided);
  const isHasty = method === 'slide' && effort < FIELD.hasty.effort;
  return {
    entries,
    decided,
    share: between(FIELD.share),
    resumeFrom: isHasty ? FIELD.hasty.from : decided * SCHEDULE.rewind,
  };
}
