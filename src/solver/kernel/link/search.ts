import { copy } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { Bookings, Drawing } from '../model';
import { PenaltySchedule } from '../penalties';
import { interpolate, Search } from '../search';
import {
  LINK_END_PENALTY,
  LINK_END_PENALTY_HASTY,
  LINK_END_TEMPERATURE,
  LINK_LATE_FROM,
  LINK_LATE_FROM_HASTY,
  LINK_LATE_MOVES_PER_BOOKING,
  LINK_LATE_MOVES_PER_BOOKING_HASTY,
  LINK_LATE_PENALTY_RISE,
  LINK_LATE_PENALTY_RISE_HASTY,
  LINK_MAX_DAY_COST,
  LINK_MERGE_FROM,
  LINK_MOVES_PER_BOOKING,
  LINK_MOVES_PER_BOOKING_HASTY,
  LINK_PENALTY_FALL,
  LINK_PENALTY_RISE,
  LINK_REORDER_MOVE_CHANCE,
  LINK_SHORT_DAY_FACTOR,
  LINK_SHORT_DAY_FACTOR_HASTY,
  LINK_START_PENALTY,
  LINK_START_PENALTY_HASTY,
  LINK_START_TEMPERATURE,
  LINK_START_TEMPERATURE_HASTY,
  LINK_WALL_MOVE_CHANCE,
  LINK_WIDTH_TRIES,
  SHORTFALL_RATE,
} from '../tuning';
import { drawStacks, Positions } from './draw';
import { exchangeRooms } from './exchange';
import { reorderStrip } from './reorder';
import { LinkState } from './state';
import { Visit } from './visit';
import { toggleWall } from './wallMove';
import { WidthMove } from './widthMove';

/** The measured work of a move. It is less with few bookings, because the stacks are lower. */
export function linkMoveWork(bookings: Bookings): f64 {
  return Math.min(1.4, 0.6 + 0.011 * toFloat(bookings.count));
}

/**
 * The search for inputs with little free area. It sweeps over the days forwards and backwards. It repacks one day at a
 * time and links its cuts to those of the neighbouring days. See `LinkState`.
 */
export class LinkSearch extends Search {
  readonly state: LinkState;
  private readonly visit: Visit;
  private readonly widthMove: WidthMove;
  private readonly positions: Positions;
  private readonly penalties: PenaltySchedule;
  private readonly best: Drawing;
  private readonly startTemperature: f64;
  private readonly lateFrom: f64;
  private readonly latePenaltyRise: f64;
  private readonly movesPerBooking: f64;
  private readonly lateMovesPerBooking: f64;
  private readonly shortDayFactor: f64;
  private day: i32;
  private direction: i32 = -1;

  constructor(state: LinkState, haste: f64) {
    super(state.random);
    this.state = state;
    this.visit = new Visit(state);
    this.widthMove = new WidthMove(state);
    this.positions = new Positions(state);
    this.penalties = new PenaltySchedule(
      state.bookings,
      interpolate(LINK_START_PENALTY, LINK_START_PENALTY_HASTY, haste),
      interpolate(LINK_END_PENALTY, LINK_END_PENALTY_HASTY, haste),
    );
    this.latePenaltyRise = interpolate(LINK_LATE_PENALTY_RISE, LINK_LATE_PENALTY_RISE_HASTY, haste);
    this.best = new Drawing(state.bookings);
    this.startTemperature = interpolate(LINK_START_TEMPERATURE, LINK_START_TEMPERATURE_HASTY, haste);
    this.lateFrom = interpolate(LINK_LATE_FROM, LINK_LATE_FROM_HASTY, haste);
    this.movesPerBooking = interpolate(LINK_MOVES_PER_BOOKING, LINK_MOVES_PER_BOOKING_HASTY, haste);
    this.lateMovesPerBooking = interpolate(LINK_LATE_MOVES_PER_BOOKING, LINK_LATE_MOVES_PER_BOOKING_HASTY, haste);
    this.shortDayFactor = interpolate(LINK_SHORT_DAY_FACTOR, LINK_SHORT_DAY_FACTOR_HASTY, haste);
    this.day = state.bookings.dayCount - 1;
    this.updatePenalties(0);
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const state = this.state;
    state.temperature = interpolate(this.startTemperature, LINK_END_TEMPERATURE, progress) * this.meanWidth();
    const moves = this.visitDay(progress >= this.lateFrom, progress >= LINK_MERGE_FROM);
    const work = 1 + truncate(toFloat(moves) * linkMoveWork(state.bookings));
    const next = this.day + this.direction;
    if (next >= 0 && next < state.bookings.dayCount) {
      this.day = next;
      return work;
    }
    // After a forward sweep all gaps include the earlier days, which drawing and the width move both need.
    if (this.direction > 0) {
      this.keepIfBest();
      const attempts = progress < this.lateFrom ? truncate(LINK_WIDTH_TRIES * toFloat(state.stripCount)) : 0;
      for (let attempt = 0; attempt < attempts; attempt++) this.widthMove.attempt();
    }
    this.direction = -this.direction;
    this.updatePenalties(progress);
    return work;
  }

  override estimate(): f64 {
    let cost = this.state.partitionCost();
    for (let day = 0; day < this.state.bookings.dayCount; day++) {
      cost += Math.min(
        LINK_MAX_DAY_COST * toFloat(this.state.bookings.hallSize),
        this.state.penalty[day] * toFloat(this.state.shortfallOn(day)),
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
    const effort =
      (mustFit ? this.lateMovesPerBooking : this.movesPerBooking) * (visit.shortfall > 0 ? this.shortDayFactor : 1);
    const moves = 1 + truncate(effort * toFloat(this.state.bookings.count));
    for (let move = 0; move < moves; move++) {
      const choice = random.fraction();
      const taken =
        choice >= LINK_WALL_MOVE_CHANCE + LINK_REORDER_MOVE_CHANCE
          ? exchangeRooms(visit)
          : choice >= LINK_WALL_MOVE_CHANCE
            ? reorderStrip(visit)
            : mayMerge && toggleWall(visit);
      if (taken) visit.noteFit();
    }
    visit.end(this.direction, mustFit);
    return moves;
  }

  private updatePenalties(progress: f64): void {
    const state = this.state;
    const rise = progress < this.lateFrom ? LINK_PENALTY_RISE : this.latePenaltyRise;
    this.penalties.step(progress, rise, LINK_PENALTY_FALL);
    for (let day = 0; day < state.bookings.dayCount; day++) {
      state.penalty[day] = this.penalties.update(day, state.shortfallOn(day));
    }
  }

  private keepIfBest(): void {
    const state = this.state;
    let cost: f64 = 0;
    for (let day = 0; day < state.bookings.dayCount; day++) cost += SHORTFALL_RATE * toFloat(state.shortfallOn(day));
    if (cost >= this.bestCost) return;
    cost += state.partitionCost();
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    drawStacks(state, this.positions, this.best);
  }
}
