import { Drawing } from '../drawing';
import { copy } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { Pressure } from '../pressure';
import { glide, Search } from '../search';
import {
  LINK_DEAREST_DAY,
  LINK_FIRST_HEAT,
  LINK_FIRST_WEIGHT,
  LINK_HARD_DAY_EFFORT,
  LINK_LAST_HEAT,
  LINK_LAST_WEIGHT,
  LINK_LATE_FROM,
  LINK_LATE_RISE,
  LINK_LATE_VISIT,
  LINK_MERGE_FROM,
  LINK_PRESSURE_FALL,
  LINK_PRESSURE_RISE,
  LINK_REORDER_MOVES,
  LINK_VISIT,
  LINK_WALL_MOVES,
  LINK_WIDTH_TRIES,
  SHORTFALL_RATE,
} from '../tuning';
import { drawStacks } from './draw';
import { exchangeRooms } from './exchange';
import { Positions } from './positions';
import { reorderStrip } from './reorder';
import { LinkState } from './state';
import { Visit } from './visit';
import { toggleWall } from './wallMove';
import { WidthMove } from './widthMove';

/** For tight inputs: sweeps the days back and forth, packing one at a time and linking its cuts to its neighbours'. */
export class LinkSearch extends Search {
  readonly state: LinkState;
  private readonly visit: Visit;
  private readonly widthMove: WidthMove;
  private readonly positions: Positions;
  private readonly pressure: Pressure;
  private readonly best: Drawing;
  private bestCost: f64 = Infinity;
  private day: i32;
  private direction: i32 = -1;
  /** The progress at the last weighing. */
  private progress: f64 = 0;

  constructor(state: LinkState) {
    super(state.random);
    this.state = state;
    this.visit = new Visit(state);
    this.widthMove = new WidthMove(state);
    this.positions = new Positions(state);
    this.pressure = new Pressure(state.bookings.dayCount);
    this.best = new Drawing(state.bookings);
    this.day = state.bookings.dayCount - 1;
    this.weighOverflow(0);
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const state = this.state;
    state.temperature = glide(LINK_FIRST_HEAT, LINK_LAST_HEAT, progress) * this.meanWidth();
    const moves = this.visitDay(progress >= LINK_LATE_FROM, progress >= LINK_MERGE_FROM);
    const next = this.day + this.direction;
    if (next >= 0 && next < state.bookings.dayCount) {
      this.day = next;
      return moves;
    }
    if (this.direction > 0) {
      this.keepIfBest();
      const attempts = progress < LINK_LATE_FROM ? truncate(LINK_WIDTH_TRIES * toFloat(state.stripCount)) : 0;
      for (let attempt = 0; attempt < attempts; attempt++) this.widthMove.attempt();
    }
    this.direction = -this.direction;
    this.weighOverflow(progress);
    return moves;
  }

  override outlook(): f64 {
    let cost = this.state.partitionCost();
    for (let day = 0; day < this.state.bookings.dayCount; day++) {
      cost += Math.min(
        LINK_DEAREST_DAY * toFloat(this.state.bookings.hallSize),
        this.state.weight[day] * toFloat(this.state.overflowOn(day)),
      );
    }
    return cost;
  }

  override draw(drawing: Drawing): void {
    const bookings = this.state.bookings;
    copy(this.best.corners, 0, drawing.corners, 0, 4 * bookings.dayCount * bookings.count);
  }

  private meanWidth(): f64 {
    return toFloat(this.state.bookings.hallSize) / toFloat(this.state.stripCount);
  }

  private visitDay(mustFit: boolean, mayMerge: boolean): i32 {
    const visit = this.visit;
    const random = this.state.random;
    visit.begin(this.day);
    const effort = (mustFit ? LINK_LATE_VISIT : LINK_VISIT) * (visit.overflow > 0 ? LINK_HARD_DAY_EFFORT : 1);
    const moves = 1 + truncate(effort * toFloat(this.state.bookings.count));
    for (let move = 0; move < moves; move++) {
      const choice = random.fraction();
      const taken =
        choice >= LINK_WALL_MOVES + LINK_REORDER_MOVES
          ? exchangeRooms(visit)
          : choice >= LINK_WALL_MOVES
            ? reorderStrip(visit)
            : mayMerge && toggleWall(visit);
      if (taken) visit.noteFit();
    }
    visit.end(this.direction, mustFit);
    return moves;
  }

  private weighOverflow(progress: f64): void {
    const state = this.state;
    const step = Math.max(0, progress - this.progress);
    this.progress = progress;
    const rise = Math.exp((progress < LINK_LATE_FROM ? LINK_PRESSURE_RISE : LINK_LATE_RISE) * step);
    const fall = Math.exp(-LINK_PRESSURE_FALL * step);
    const price = (glide(LINK_FIRST_WEIGHT, LINK_LAST_WEIGHT, progress) * 1000) / toFloat(state.bookings.hallSize);
    for (let day = 0; day < state.bookings.dayCount; day++) {
      state.weight[day] = this.pressure.weigh(day, price, state.overflowOn(day) > 0 ? rise : fall);
    }
  }

  private keepIfBest(): void {
    const state = this.state;
    let cost: f64 = 0;
    for (let day = 0; day < state.bookings.dayCount; day++) cost += SHORTFALL_RATE * toFloat(state.overflowOn(day));
    if (cost >= this.bestCost) return;
    cost += state.partitionCost();
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    drawStacks(state, this.positions, this.best);
  }
}
