import { abs, clamp, max, min } from '../integers';
import { Ints, toFloat } from '../machine/primitives';
import { REROUTE_NOISE } from '../tuning';
import { Openings } from './openings';
import { SlideState } from './state';

/** The search follows at most this many runs at a time. */
const MAX_RUNS = 96;

/** A cut that stays from the day `first` on, at any one position from `low` to `high`. */
export class Run {
  strip: i32 = 0;
  low: i32 = 0;
  high: i32 = 0;
  first: i32 = 0;
  /** The run continues a cut of the day before, so its position is fixed. */
  isPinned: boolean = false;
  /** The cost of the whole route up to here. */
  cost: f64 = 0;

  set(strip: i32, low: i32, high: i32, first: i32, isPinned: boolean, cost: f64): void {
    this.strip = strip;
    this.low = low;
    this.high = high;
    this.first = first;
    this.isPinned = isPinned;
    this.cost = cost;
  }
}

function newRuns(count: i32): Run[] {
  const runs = new Array<Run>(count);
  for (let index = 0; index < count; index++) runs[index] = new Run();
  return runs;
}

/**
 * Finds the cheapest way to add one cut on each of several days, by dynamic programming. A route is a sequence of runs.
 * A run lasts as long as the openings of its days overlap.
 *
 *     day        0     1     2     3     4
 *     strip 0   [==]  [===]  [=]                 One run in strip 0 and one in strip 1 cover these five days.
 *     strip 1               [===]  [==]  [=]
 *
 * Each end of a run costs the width of its strip. An end that meets an existing cut saves that width instead.
 */
export class RouteFinder {
  /** For each day, the last run of the best route that ends on that day. */
  readonly bestEnding: Run[];
  private readonly state: SlideState;
  private readonly openings: Openings;
  /** The runs that reach yesterday and today, in the order of the strips. */
  private previous: Run[];
  private current: Run[];
  private count: i32 = 0;

  constructor(state: SlideState) {
    this.state = state;
    this.openings = new Openings(state);
    this.bestEnding = newRuns(state.cuts.dayCount);
    this.previous = newRuns(MAX_RUNS);
    this.current = newRuns(MAX_RUNS);
  }

  /** Returns whether there is a route through the given strips. Each day may keep the shortfall `accepted`. */
  find(first: i32, last: i32, accepted: Ints, strips: Ints, stripCount: i32): boolean {
    let cost: f64 = 0;
    this.count = 0;
    for (let day = first; day <= last && cost < Infinity; day++) {
      this.openings.find(day, accepted[day], strips, stripCount);
      this.advance(day, cost);
      this.bestEnding[day].cost = Infinity;
      for (let index = 0; index < this.count; index++) this.tryEnding(this.current[index], day);
      cost = this.bestEnding[day].cost;
    }
    return cost < Infinity;
  }

  /** Lists the runs that reach `day`. The best route that ends the day before costs `costBefore`. */
  private advance(day: i32, costBefore: f64): void {
    const state = this.state;
    const cuts = state.cuts;
    const openings = this.openings;
    const previous = this.current;
    const previousCount = this.count;
    this.current = this.previous;
    this.previous = previous;
    this.count = 0;
    const noise = REROUTE_NOISE * state.temperature;
    for (let opening = 0, firstOfStrip = 0; opening < openings.count; opening++) {
      const strip = openings.strip[opening];
      const low = openings.low[opening];
      const high = openings.high[opening];
      const width = toFloat(cuts.width[strip]);
      const stepCost = state.matching.penalty[day] * width;
      const cost = openings.cost[opening];

      // 1. Start a new run.
      const base = costBefore - noise * state.random.exponential();
      const startCost = day == 0 ? base : base + width;
      this.add(strip, low, high, day, false, startCost + cost);
      if (day == 0) continue;

      // 2. Continue an existing cut of the day before.
      const position = this.cutNear(strip, day - 1, day, low, high);
      if (position > 0) {
        const joinCost = base - width + stepCost * toFloat(abs(position - clamp(position, low, high)));
        if (joinCost < startCost) this.add(strip, position, position, day, true, joinCost + cost);
      }

      // 3. Continue the runs that overlap the opening, or that miss it by so little that a shortfall is cheaper.
      while (firstOfStrip < previousCount && previous[firstOfStrip].strip < strip) firstOfStrip++;
      for (let index = firstOfStrip; index < previousCount && previous[index].strip == strip; index++) {
        const run = previous[index];
        const from = max(low, run.low);
        const to = min(high, run.high);
        const runCost = run.cost + stepCost * toFloat(max(0, from - to));
        if (runCost >= startCost) continue;
        if (run.isPinned) this.add(strip, run.low, run.high, run.first, true, runCost + cost);
        else this.add(strip, min(from, to), max(from, to), run.first, false, runCost + cost);
      }
    }
  }

  private add(strip: i32, low: i32, high: i32, first: i32, isPinned: boolean, cost: f64): void {
    if (this.count < MAX_RUNS) this.current[this.count++].set(strip, low, high, first, isPinned, cost);
  }

  private tryEnding(run: Run, day: i32): void {
    const cuts = this.state.cuts;
    const best = this.bestEnding[day];
    const width = day == cuts.dayCount - 1 ? 0 : toFloat(cuts.width[run.strip]);
    if (run.cost - width >= best.cost) return;
    if (run.cost + width < best.cost) best.set(run.strip, run.low, run.high, run.first, false, run.cost + width);
    const position = width == 0 ? 0 : this.cutNear(run.strip, day + 1, day, run.low, run.high);
    if (position == 0 || (run.isPinned && position != run.low)) return;
    const distance = abs(position - clamp(position, run.low, run.high));
    const cost = run.cost - width + this.state.matching.penalty[day] * width * toFloat(distance);
    if (cost < best.cost) best.set(run.strip, position, position, run.first, false, cost);
  }

  /** Returns the cut of `neighbour` that is nearest to the range, or 0 if there is none or `day` has it too. */
  private cutNear(strip: i32, neighbour: i32, day: i32, low: i32, high: i32): i32 {
    const cuts = this.state.cuts;
    const top = cuts.top(strip, neighbour);
    const at = cuts.seek(top, low);
    const below = cuts.lists[at];
    const above = at - 1 == top ? 0 : cuts.lists[at - 1];
    const position = below == cuts.hallSize || (above > 0 && low - above < below - high) ? above : below;
    return position > 0 && cuts.has(cuts.top(strip, day), position) ? 0 : position;
  }
}
