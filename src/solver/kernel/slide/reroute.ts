import { max, min } from '../integers';
import { Ints, ints, toFloat, truncate } from '../machine/primitives';
import { interpolate } from '../search';
import {
  REROUTE_AT_CHANGE_CHANCE,
  REROUTE_DAYS,
  REROUTE_DAYS_HASTY,
  REROUTE_STRIP_CHANCE,
  REROUTE_TEMPERATURE_FACTOR,
} from '../tuning';
import { endOfRun } from './cutMoves';
import { RouteFinder } from './route';
import { changesAtEnds } from './runChange';
import { NO_DAY, SlideState } from './state';

const ADD = 1;
const REMOVE = -1;
/** An entry of the log has a run's strip, position, first day and last day, and `ADD` or `REMOVE`. */
const ENTRY_SIZE = 5;

/**
 * Removes one cut from each of several days, and adds cuts again along the cheapest route, which `RouteFinder` finds.
 * One such move can do what would take a long series of simple moves, some of them uphill.
 */
export class Reroute {
  private readonly state: SlideState;
  private readonly finder: RouteFinder;
  private readonly meanLength: f64;
  /** Each day's shortfall before the move. */
  private readonly shortfallBefore: Ints;
  /** The strips that the new route may use. */
  private readonly strips: Ints;
  /** The runs that the move has removed and added so far, and what that changed in partition cost. */
  private readonly log: Ints;
  private logLength: i32 = 0;
  private cutChange: i32 = 0;
  /** The days of the route. */
  private first: i32 = 0;
  private last: i32 = 0;
  /** The cut that `pickCut` found. */
  private strip: i32 = 0;
  private position: i32 = 0;

  constructor(state: SlideState) {
    this.state = state;
    this.meanLength = interpolate(REROUTE_DAYS, REROUTE_DAYS_HASTY, state.haste);
    this.finder = new RouteFinder(state);
    this.shortfallBefore = ints(state.cuts.dayCount);
    this.strips = ints(state.cuts.stripCount);
    this.log = ints(2 * ENTRY_SIZE * state.cuts.dayCount);
  }

  /** Returns the number of days that it searched. */
  attempt(): i32 {
    const state = this.state;
    const matching = state.matching;
    this.logLength = 0;
    this.cutChange = 0;

    // 1. Pick some days, and remove a route through as many of them as it reaches.
    const length = 1 + truncate(this.meanLength * state.random.exponential());
    const start = state.random.between(1 - length, state.cuts.dayCount - 1);
    const from = max(0, start);
    const to = min(state.cuts.dayCount, start + length) - 1;
    for (let day = from; day <= to; day++) this.shortfallBefore[day] = matching.shortfall[day];
    if (!this.removeRoute(from, to)) return 0;

    // 2. Add the cheapest route through some of the strips. Leaving strips out saves time and varies the routes.
    const found = this.finder.find(this.first, this.last, this.shortfallBefore, this.strips, this.pickStrips());
    const isAdded = found && this.addRoute();

    // 3. The route's cost was an estimate, so judge the move by its exact cost.
    let change = toFloat(this.cutChange);
    for (let day = this.first; day <= this.last; day++) {
      change += matching.penalty[day] * toFloat(matching.shortfall[day] - this.shortfallBefore[day]);
    }
    if (!isAdded || change > REROUTE_TEMPERATURE_FACTOR * state.temperature * state.random.exponential()) this.undo();
    return this.last - this.first + 1;
  }

  /** Removes a random run. Where it ends, the route goes on with a run that begins there. */
  private removeRoute(from: i32, to: i32): boolean {
    const cuts = this.state.cuts;
    const random = this.state.random;
    const day = random.between(from, to);
    const neighbour = day + (random.bits() & 2) - 1;
    const atChange = neighbour < cuts.dayCount && random.fraction() < REROUTE_AT_CHANGE_CHANCE;
    if (!this.pickCut(day, atChange ? neighbour : NO_DAY)) return false;
    this.first = endOfRun(cuts, this.strip, this.position, day, from);
    this.last = endOfRun(cuts, this.strip, this.position, day, to);
    this.change(this.strip, this.position, this.first, this.last, REMOVE);
    while (this.first > from && this.pickCut(this.first - 1, this.first)) {
      const end = this.first - 1;
      this.first = endOfRun(cuts, this.strip, this.position, end, from);
      this.change(this.strip, this.position, this.first, end, REMOVE);
    }
    while (this.last < to && this.pickCut(this.last + 1, this.last)) {
      const begin = this.last + 1;
      this.last = endOfRun(cuts, this.strip, this.position, begin, to);
      this.change(this.strip, this.position, begin, this.last, REMOVE);
    }
    return true;
  }

  /** Picks a cut of `day` that the day `lacking` does not have. With `NO_DAY`, any cut will do. */
  private pickCut(day: i32, lacking: i32): boolean {
    const cuts = this.state.cuts;
    const random = this.state.random;
    let strip = random.below(cuts.stripCount);
    for (let turn = 0; turn < cuts.stripCount; turn++) {
      strip = strip == 0 ? cuts.stripCount - 1 : strip - 1;
      const top = cuts.top(strip, day);
      const count = cuts.countAt(top);
      if (count == 0) continue;
      for (let left = count, cut = random.below(count); left > 0; left--) {
        cut = cut == count ? 1 : cut + 1;
        const position = cuts.lists[top + cut];
        if (lacking != NO_DAY && cuts.has(cuts.top(strip, lacking), position)) continue;
        this.strip = strip;
        this.position = position;
        return true;
      }
    }
    return false;
  }

  /** Fills `strips`, and returns their number. */
  private pickStrips(): i32 {
    const state = this.state;
    let count = 0;
    for (let strip = 0; strip < state.cuts.stripCount; strip++) {
      this.strips[count] = strip;
      count += state.random.fraction() < REROUTE_STRIP_CHANCE ? 1 : 0;
    }
    return count;
  }

  /** Returns false if the route meets an existing cut or an outlier. */
  private addRoute(): boolean {
    const cuts = this.state.cuts;
    for (let end = this.last; end >= this.first; end = this.finder.bestEnding[end].first - 1) {
      const run = this.finder.bestEnding[end];
      const position = this.state.random.between(run.low, run.high);
      for (let day = run.first; day <= end; day++) if (!cuts.isFree(cuts.top(run.strip, day), position)) return false;
      this.change(run.strip, position, run.first, end, ADD);
    }
    return true;
  }

  private change(strip: i32, position: i32, first: i32, last: i32, sign: i32): void {
    const at = this.logLength;
    this.log[at] = strip;
    this.log[at + 1] = position;
    this.log[at + 2] = first;
    this.log[at + 3] = last;
    this.log[at + 4] = sign;
    this.logLength += ENTRY_SIZE;
    this.cutChange += this.apply(strip, position, first, last, sign);
  }

  private undo(): void {
    const log = this.log;
    for (let at = this.logLength - ENTRY_SIZE; at >= 0; at -= ENTRY_SIZE) {
      this.apply(log[at], log[at + 1], log[at + 2], log[at + 3], -log[at + 4]);
    }
  }

  /** Adds or removes a run, and returns the change in partition cost. */
  private apply(strip: i32, position: i32, first: i32, last: i32, sign: i32): i32 {
    const cuts = this.state.cuts;
    const matching = this.state.matching;
    const width = cuts.width[strip];
    for (let day = first; day <= last; day++) {
      const top = cuts.top(strip, day);
      const at = cuts.seek(top, position);
      const upper = width * (position - cuts.lists[at - 1]);
      if (sign == ADD) {
        matching.split(day, upper, width * (cuts.lists[at] - position));
        cuts.add(top, position);
      } else {
        matching.join(day, upper, width * (cuts.lists[at + 1] - position));
        cuts.remove(top, position);
      }
    }
    const changes = sign * changesAtEnds(cuts, strip, position, first, last);
    this.state.changes[strip] += changes;
    return width * changes;
  }
}
