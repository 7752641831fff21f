// All days of an answer at once: how long each partition stands, in lanes by where it stands.
import { missingArea, SHORTFALL_RATE } from '../plan/cost';
import type { Plan, Problem } from '../problem';
import { barsOf, costOfBars, lengthOf, partOf, type Bar } from './bars';
import { standingWallsOf, type StandingWalls } from './standingWalls';

/** A strip between two walls. Without walls, the partitions of one direction in one third of the hall. */
export type Place =
  | { readonly kind: 'strip'; readonly width: number }
  | { readonly kind: 'third'; readonly across: boolean; readonly third: number };

export interface Lane {
  readonly place: Place;
  /** Of a strip: what stands inside it, and the wall after it. */
  readonly bars: readonly Bar[];
  /** What the ends of its bars cost. */
  readonly cost: number;
}

export interface ShortDay {
  readonly day: number;
  /** The bookings whose rooms are too small, the most costly first. */
  readonly bookings: readonly number[];
  readonly cost: number;
}

export interface Timeline {
  readonly dayCount: number;
  readonly hallSize: number;
  readonly walls: StandingWalls;
  /** Their costs sum to the answer's partition cost. */
  readonly lanes: readonly Lane[];
  /** Their costs sum to its shortfall cost. */
  readonly shortDays: readonly ShortDay[];
}

export const isOnStandingWall = ({ walls }: Timeline, { across, line }: Bar): boolean =>
  across === walls.across && walls.lines.includes(line);

/** In an answer with strips: a piece of a standing wall, or a long partition beside them that stands for fewer days. */
export const isWall = (timeline: Timeline, bar: Bar): boolean =>
  isOnStandingWall(timeline, bar) ||
  (timeline.walls.lines.length > 0 && bar.across === timeline.walls.across && 2 * lengthOf(bar) > timeline.hallSize);

/** Every bar that is no wall. */
export const cutsOf = (timeline: Timeline): Bar[] =>
  timeline.lanes.flatMap(({ bars }) => bars.filter((bar) => !isWall(timeline, bar)));

interface Group {
  readonly place: Place;
  readonly bars: Bar[];
}

function byStrip(bars: readonly Bar[], { across, lines }: StandingWalls, hallSize: number): Group[] {
  const edges = [0, ...lines, hallSize];
  const strips = edges
    .slice(1)
    .map((edge, at): Group => ({ place: { kind: 'strip', width: edge - edges[at] }, bars: [] }));
  for (const bar of bars) {
    if (bar.across === across) {
      strips[edges.findIndex((edge) => edge >= bar.line) - 1].bars.push(bar);
      continue;
    }
    // The cuts of neighbouring strips may be in line. Each strip pays for its own part.
    for (let at = edges.findIndex((edge) => edge > bar.start) - 1; edges[at] < bar.end; at++) {
      strips[at].bars.push(partOf(bar, Math.max(bar.start, edges[at]), Math.min(bar.end, edges[at + 1])));
    }
  }
  return strips;
}

function byThird(bars: readonly Bar[], hallSize: number): Group[] {
  const thirds = [true, false].flatMap((across) =>
    [0, 1, 2].map((third): Group => ({ place: { kind: 'third', across, third }, bars: [] })),
  );
  for (const bar of bars) thirds[(bar.across ? 0 : 3) + Math.floor((3 * bar.line) / hallSize)].bars.push(bar);
  return thirds.filter((third) => third.bars.length > 0);
}

function shortDaysOf({ areas }: Problem, plan: Plan): ShortDay[] {
  return plan.flatMap((rooms, day) => {
    const missing = rooms.map((room, booking) => missingArea(room, areas[day][booking]));
    const bookings = [...missing.keys()].filter((booking) => missing[booking] > 0);
    const cost = SHORTFALL_RATE * missing.reduce((sum, area) => sum + area, 0);
    return cost > 0 ? [{ day, bookings: bookings.sort((a, b) => missing[b] - missing[a]), cost }] : [];
  });
}

/** The plan must be valid. */
export function timelineOf(problem: Problem, plan: Plan): Timeline {
  const { dayCount, hallSize } = problem;
  const bars = barsOf(plan, hallSize);
  const walls = standingWallsOf(plan, hallSize);
  const groups = walls.lines.length > 0 ? byStrip(bars, walls, hallSize) : byThird(bars, hallSize);
  const lanes = groups.map((group) => ({ ...group, cost: costOfBars(group.bars, dayCount) }));
  return { dayCount, hallSize, walls, lanes, shortDays: shortDaysOf(problem, plan) };
}
