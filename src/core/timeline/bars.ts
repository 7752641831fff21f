import { addTo } from '../groups';
import { partitionChanges, partitionsOf, sharedLength, stretchOf, type Stretch } from '../plan/partitions';
import type { Plan } from '../problem';

/** A straight piece of partition that was put up on one day and taken down on one day, and stood in between. */
export interface Bar extends Stretch {
  readonly firstDay: number;
  readonly lastDay: number;
}

export const lengthOf = ({ start, end }: Stretch): number => end - start;

const daysOf = ({ firstDay, lastDay }: Bar): number => lastDay - firstDay + 1;

/** The days that pay the bar's length. What stands on day 0 is free, and so is what stands after the last day. */
export const paidDays = ({ firstDay, lastDay }: Bar, dayCount: number): number[] =>
  [firstDay, lastDay + 1].filter((day) => 0 < day && day < dayCount);

export const costOfBars = (bars: readonly Bar[], dayCount: number): number =>
  bars.reduce((sum, bar) => sum + lengthOf(bar) * paidDays(bar, dayCount).length, 0);

/** The length of each bar times its days. */
export const lengthTimesDays = (bars: readonly Bar[]): number =>
  bars.reduce((sum, bar) => sum + lengthOf(bar) * daysOf(bar), 0);

/** For how many days a bar stands, on average. A bar counts by its length, as its cost does. */
export const meanLife = (bars: readonly Bar[]): number | undefined =>
  bars.length > 0 ? lengthTimesDays(bars) / bars.reduce((sum, bar) => sum + lengthOf(bar), 0) : undefined;

/** A part of a bar's length. Several times quicker than a spread. */
export const partOf = ({ across, line, firstDay, lastDay }: Bar, start: number, end: number, until = lastDay): Bar => ({
  across,
  line,
  start,
  end,
  firstDay,
  lastDay: until,
});

/** Every unit of partition of a valid plan, on every day that it stands, is in exactly one bar. */
export function barsOf(plan: Plan, hallSize: number): Bar[] {
  const ended: Bar[] = [];
  const standingByLine = new Map<number, Bar[]>();
  const keyOf = ({ across, line }: Stretch): number => (across ? line : -line);

  const takeDown = (gone: Stretch, day: number): void => {
    const rest: Bar[] = [];
    for (const bar of standingByLine.get(keyOf(gone))!) {
      if (sharedLength(bar, gone) <= 0) {
        rest.push(bar);
        continue;
      }
      ended.push(partOf(bar, Math.max(bar.start, gone.start), Math.min(bar.end, gone.end), day - 1));
      if (bar.start < gone.start) rest.push(partOf(bar, bar.start, gone.start));
      if (gone.end < bar.end) rest.push(partOf(bar, gone.end, bar.end));
    }
    standingByLine.set(keyOf(gone), rest);
  };
  const putUp = ({ across, line, start, end }: Stretch, day: number): void => {
    const bar = { across, line, start, end, firstDay: day, lastDay: plan.length - 1 };
    addTo(standingByLine, keyOf(bar), bar);
  };

  let yesterday = partitionsOf([], hallSize);
  plan.forEach((rooms, day) => {
    const today = partitionsOf(rooms, hallSize);
    const { added, removed } = partitionChanges(yesterday, today, hallSize);
    for (const segment of removed) takeDown(stretchOf(segment), day);
    for (const segment of added) putUp(stretchOf(segment), day);
    yesterday = today;
  });
  return ended.concat([...standingByLine.values()].flat());
}
