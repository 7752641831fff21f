import { linkMoveWork } from '../link/search';
import { toFloat, truncate } from '../machine/primitives';
import { Bookings, Drawing, Strips } from '../model';
import { PenaltySchedule } from '../penalties';
import { Random } from '../random';
import { interpolate, Search } from '../search';
import {
  LOOSE_FREE_SHARE,
  REFIT_FRACTION_LOOSE,
  REFIT_FRACTION_LOOSE_HASTY,
  REFIT_FRACTION_TIGHT,
  REPAIR_FRACTION,
  REPAIR_FROM,
  REROUTE_FRACTION_LOOSE,
  REROUTE_FRACTION_LOOSE_HASTY,
  REROUTE_FRACTION_TIGHT,
  REROUTE_MAX_BOOKINGS,
  SHORTFALL_RATE,
  SLIDE_END_PENALTY,
  SLIDE_END_PENALTY_HASTY,
  SLIDE_END_TEMPERATURE_LOOSE,
  SLIDE_END_TEMPERATURE_TIGHT,
  SLIDE_FINAL_RAMP,
  SLIDE_HARD_DAY_FROM,
  SLIDE_MAX_DAY_COST,
  SLIDE_PENALTY_FALL,
  SLIDE_PENALTY_RATE_HASTY,
  SLIDE_PENALTY_RISE_LOOSE,
  SLIDE_PENALTY_RISE_TIGHT,
  SLIDE_START_PENALTY_HASTY,
  SLIDE_START_PENALTY_LOOSE,
  SLIDE_START_PENALTY_TIGHT,
  SLIDE_START_TEMPERATURE_LOOSE,
  SLIDE_START_TEMPERATURE_TIGHT,
  SLIDE_TEMPERATURE_FACTOR_HASTY,
  SLIDE_WIDTH_FRACTION,
  TIGHT_FREE_SHARE,
} from '../tuning';
import { moveCut } from './cutMoves';
import { Cuts } from './cuts';
import { CutDrawer } from './draw';
import { Refit } from './refit';
import { Reroute } from './reroute';
import { NO_DAY, SlideState } from './state';
import { passWidth } from './widthMove';

const WORK_PER_BATCH: f64 = 1000;
/** The measured work of a move's fixed part, and of a day's matching and routing for each booking beyond a base. */
const MOVE_WORK: f64 = 0.58;
const MATCHING_WORK: f64 = 0.003;
const MATCHING_BASE: f64 = 45;
const ROUTING_WORK: f64 = 0.125;
const ROUTING_BASE: f64 = 8;

/** The search for inputs with much free area. Cuts have positions and last many days. See `SlideState`. */
export class SlideSearch extends Search {
  readonly state: SlideState;
  private readonly best: Cuts;
  private readonly drawer: CutDrawer;
  private readonly penalties: PenaltySchedule;
  private readonly refit: Refit;
  private readonly reroute: Reroute;
  /** The work that these moves must still do to reach their fractions. One of them may take longer than a batch. */
  private refitBacklog: f64 = 0;
  private repairBacklog: f64 = 0;
  private widthBacklog: f64 = 0;
  private readonly startTemperature: f64;
  private readonly endTemperature: f64;
  private readonly penaltyRise: f64;
  private readonly penaltyFall: f64;
  private readonly refitFraction: f64;
  private readonly rerouteFraction: f64;

  /** With `isBlank` there are no cuts yet, and the search makes its own start. */
  constructor(bookings: Bookings, cuts: Cuts, isBlank: boolean, random: Random, haste: f64) {
    super(random);
    const state = new SlideState(bookings, cuts, random, haste);
    const freeShare = Math.max(TIGHT_FREE_SHARE, Math.min(LOOSE_FREE_SHARE, bookings.freeShare()));
    const looseness = Math.log(freeShare / TIGHT_FREE_SHARE) / Math.log(LOOSE_FREE_SHARE / TIGHT_FREE_SHARE);
    const gentleness = state.gentleness;
    const heat = interpolate(1, SLIDE_TEMPERATURE_FACTOR_HASTY, haste);
    const startTemperature = interpolate(SLIDE_START_TEMPERATURE_TIGHT, SLIDE_START_TEMPERATURE_LOOSE, looseness);
    const endTemperature = interpolate(SLIDE_END_TEMPERATURE_TIGHT, SLIDE_END_TEMPERATURE_LOOSE, looseness);
    this.startTemperature = startTemperature * heat * gentleness;
    this.endTemperature = endTemperature * heat;
    const startPenalty = interpolate(SLIDE_START_PENALTY_TIGHT, SLIDE_START_PENALTY_LOOSE, looseness);
    this.penalties = new PenaltySchedule(
      bookings,
      gentleness * interpolate(startPenalty, SLIDE_START_PENALTY_HASTY, haste),
      gentleness * interpolate(SLIDE_END_PENALTY, SLIDE_END_PENALTY_HASTY, haste),
    );
    const penaltyRate = interpolate(1, SLIDE_PENALTY_RATE_HASTY, haste);
    this.penaltyRise =
      gentleness * penaltyRate * interpolate(SLIDE_PENALTY_RISE_TIGHT, SLIDE_PENALTY_RISE_LOOSE, looseness);
    this.penaltyFall = penaltyRate * SLIDE_PENALTY_FALL;
    const refitIfLoose = interpolate(REFIT_FRACTION_LOOSE, REFIT_FRACTION_LOOSE_HASTY, haste);
    this.refitFraction = interpolate(REFIT_FRACTION_TIGHT, refitIfLoose, looseness) * gentleness;
    const rerouteIfLoose = interpolate(REROUTE_FRACTION_LOOSE, REROUTE_FRACTION_LOOSE_HASTY, haste);
    this.rerouteFraction =
      bookings.count > REROUTE_MAX_BOOKINGS ? 0 : interpolate(REROUTE_FRACTION_TIGHT, rerouteIfLoose, looseness);
    this.state = state;
    this.refit = new Refit(state);
    this.reroute = new Reroute(state);
    this.best = new Cuts(bookings, new Strips(cuts.stripCount), cuts.outliers);
    this.drawer = new CutDrawer(bookings);
    if (isBlank) this.refit.start();
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const state = this.state;
    const cuts = state.cuts;
    state.temperature =
      (interpolate(this.startTemperature, this.endTemperature, progress) * toFloat(cuts.hallSize)) /
      toFloat(cuts.stripCount);
    this.updatePenalties(progress);
    const needsRepair = progress >= REPAIR_FROM && state.totalShortfall() > 0;
    const isRepair = needsRepair && this.repairBacklog >= 0;
    const work = isRepair || this.refitBacklog > 0 ? this.refitOnce(isRepair) : this.slideBatch();
    if (needsRepair) this.repairBacklog += work * (isRepair ? REPAIR_FRACTION - 1 : REPAIR_FRACTION);
    this.keepIfBest();
    return truncate(work);
  }

  private refitOnce(isRepair: boolean): f64 {
    const work = 1 + this.refit.sweep(isRepair) * linkMoveWork(this.state.bookings) + this.matchingWork();
    if (!isRepair) this.refitBacklog -= work * (1 - this.refitFraction);
    return work;
  }

  private slideBatch(): f64 {
    const state = this.state;
    let work: f64 = 0;
    for (this.widthBacklog += SLIDE_WIDTH_FRACTION * WORK_PER_BATCH; work < this.widthBacklog;) {
      passWidth(state);
      work += MOVE_WORK + this.matchingWork();
    }
    this.widthBacklog -= work;
    const dayWork = ROUTING_WORK * (ROUTING_BASE + toFloat(state.bookings.count));
    while (work < this.rerouteFraction * WORK_PER_BATCH) {
      work += dayWork * toFloat(1 + this.reroute.attempt()) + this.matchingWork();
    }
    while (work < WORK_PER_BATCH) {
      moveCut(state);
      work += MOVE_WORK + this.matchingWork();
    }
    this.refitBacklog += work * this.refitFraction;
    return work;
  }

  /** Returns the work of the matching since the last call. */
  private matchingWork(): f64 {
    const matching = this.state.matching;
    const updates = toFloat(matching.updateCount);
    matching.updateCount = 0;
    return updates * MATCHING_WORK * (MATCHING_BASE + toFloat(this.state.bookings.count));
  }

  override estimate(): f64 {
    const matching = this.state.matching;
    let cost = this.state.cutCost();
    for (let day = 0; day < this.best.dayCount; day++) {
      cost += Math.min(
        SLIDE_MAX_DAY_COST * toFloat(this.best.hallSize),
        matching.penalty[day] * toFloat(matching.shortfall[day]),
      );
    }
    return cost;
  }

  override draw(drawing: Drawing): void {
    this.drawer.draw(this.best, drawing);
  }

  private updatePenalties(progress: f64): void {
    const matching = this.state.matching;
    this.penalties.step(progress, this.penaltyRise, this.penaltyFall);
    const ramp = Math.max(0, 1 - (1 - progress) / SLIDE_FINAL_RAMP);
    let maxCost = SLIDE_HARD_DAY_FROM * toFloat(this.best.hallSize);
    this.state.hardDay = NO_DAY;
    for (let day = 0; day < this.best.dayCount; day++) {
      const penalty = this.penalties.update(day, matching.shortfall[day]);
      matching.penalty[day] = ramp == 0 ? penalty : interpolate(penalty, SHORTFALL_RATE, ramp);
      const cost = matching.penalty[day] * toFloat(matching.shortfall[day]);
      if (cost <= maxCost) continue;
      maxCost = cost;
      this.state.hardDay = day;
    }
  }

  private keepIfBest(): void {
    const cost = this.state.cutCost() + SHORTFALL_RATE * this.state.totalShortfall();
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best.copyFrom(this.state.cuts);
  }
}
