import { missingArea, SHORTFALL_RATE } from '../plan/cost';
import type { Plan, Problem } from '../problem';
import { lengthOf, lengthTimesDays, meanLife, paidDays } from '../timeline/bars';
import { cutsOf, isWall, timelineOf } from '../timeline/timeline';

export type CostPart = 'shortfall' | 'walls' | 'cuts';

/** The few figures of its timeline that tell one way of answering from another. */
export interface Profile {
  readonly score: number;
  /** What each day pays. Without standing walls, every partition counts as a cut. */
  readonly costs: Readonly<Record<CostPart, readonly number[]>>;
  /** 1 without standing walls. */
  readonly strips: number;
  readonly cutsPerStrip: number;
  /** The length of all the cuts of a mean day. */
  readonly cutLength: number;
  /** The days for which a cut stands. Absent when there are no cuts. */
  readonly cutLife?: number;
  /** An estimate of what partitions would cost, beyond what they do, if they moved for the short rooms. */
  readonly costToGrow: number;
}

export const totalOf = (costs: readonly number[]): number => costs.reduce((sum, cost) => sum + cost, 0);

/** A short room grows when its longer side is taken down and put up again, unless staying short is cheaper. */
const costToGrowEach = ({ areas }: Problem, plan: Plan): number[] =>
  plan.flatMap((rooms, day) =>
    rooms.map((room, booking) => {
      const longerSide = Math.max(room.bottom - room.top, room.right - room.left);
      return Math.min(2 * longerSide, SHORTFALL_RATE * missingArea(room, areas[day][booking]));
    }),
  );

/** The plan must be valid. */
export function profileOf(problem: Problem, plan: Plan): Profile {
  const timeline = timelineOf(problem, plan);
  const { dayCount, lanes, shortDays } = timeline;
  const [shortfall, walls, cuts] = [0, 0, 0].map(() => plan.map(() => 0));
  for (const { day, cost } of shortDays) shortfall[day] = cost;
  const bars = lanes.flatMap((lane) => lane.bars);
  for (const bar of bars) {
    const costs = isWall(timeline, bar) ? walls : cuts;
    for (const day of paidDays(bar, dayCount)) costs[day] += lengthOf(bar);
  }
  const cutBars = cutsOf(timeline);
  const strips = timeline.walls.lines.length + 1;
  const partitionCost = totalOf(walls) + totalOf(cuts);
  const costOfMovingAll = 2 * lengthTimesDays(bars) * (1 - 1 / dayCount);
  return {
    score: 1 + totalOf(shortfall) + partitionCost,
    costs: { shortfall, walls, cuts },
    strips,
    cutsPerStrip: Math.max(0, problem.bookingCount / strips - 1),
    cutLength: lengthTimesDays(cutBars) / dayCount,
    cutLife: meanLife(cutBars),
    costToGrow: Math.min(totalOf(costToGrowEach(problem, plan)), Math.max(0, costOfMovingAll - partitionCost)),
  };
}
