import { Bookings } from '../bookings';
import { Drawing } from '../drawing';
import { toFloat } from '../machine/primitives';
import { Pressure } from '../pressure';
import { Random } from '../random';
import { glide, Search } from '../search';
import { Strips } from '../strips';
import {
  LOOSE_FREE_SHARE,
  REFIT_MOVES_LOOSE,
  REFIT_MOVES_TIGHT,
  SHORTFALL_RATE,
  SLIDE_ADD_MOVES,
  SLIDE_DEAREST_DAY,
  SLIDE_FIRST_HEAT_LOOSE,
  SLIDE_FIRST_HEAT_TIGHT,
  SLIDE_FIRST_WEIGHT_LOOSE,
  SLIDE_FIRST_WEIGHT_TIGHT,
  SLIDE_HARDENING,
  SLIDE_LAST_HEAT_LOOSE,
  SLIDE_LAST_HEAT_TIGHT,
  SLIDE_LAST_WEIGHT,
  SLIDE_PRESSURE_FALL,
  SLIDE_PRESSURE_RISE_LOOSE,
  SLIDE_PRESSURE_RISE_TIGHT,
  SLIDE_WIDTH_MOVES,
  TIGHT_FREE_SHARE,
} from '../tuning';
import { addCut, moveCut } from './cutMoves';
import { Cuts } from './cuts';
import { CutDrawer } from './draw';
import { Refit } from './refit';
import { SlideState } from './state';
import { passWidth } from './widthMove';

const BURST = 1000;

/** For loose inputs: cuts have positions and long lives, and bookings find their cells by sorting. */
export class SlideSearch extends Search {
  readonly state: SlideState;
  private readonly best: Cuts;
  private bestCost: f64 = Infinity;
  private readonly drawer: CutDrawer;
  private readonly pressure: Pressure;
  private readonly refit: Refit;
  /** The moves that refitting is behind its share. */
  private refitOwed: f64 = 0;
  private readonly firstHeat: f64;
  private readonly lastHeat: f64;
  private readonly firstWeight: f64;
  private readonly pressureRise: f64;
  private readonly refitShare: f64;
  private progress: f64 = 0;

  constructor(bookings: Bookings, cuts: Cuts, random: Random) {
    super(random);
    const state = new SlideState(bookings, cuts, random);
    const freeShare = Math.max(TIGHT_FREE_SHARE, Math.min(LOOSE_FREE_SHARE, bookings.freeShare()));
    const looseness = Math.log(freeShare / TIGHT_FREE_SHARE) / Math.log(LOOSE_FREE_SHARE / TIGHT_FREE_SHARE);
    this.firstHeat = glide(SLIDE_FIRST_HEAT_TIGHT, SLIDE_FIRST_HEAT_LOOSE, looseness);
    this.lastHeat = glide(SLIDE_LAST_HEAT_TIGHT, SLIDE_LAST_HEAT_LOOSE, looseness);
    this.firstWeight = glide(SLIDE_FIRST_WEIGHT_TIGHT, SLIDE_FIRST_WEIGHT_LOOSE, looseness);
    this.pressureRise = glide(SLIDE_PRESSURE_RISE_TIGHT, SLIDE_PRESSURE_RISE_LOOSE, looseness);
    this.refitShare = glide(REFIT_MOVES_TIGHT, REFIT_MOVES_LOOSE, looseness);
    this.state = state;
    this.refit = new Refit(state);
    this.best = new Cuts(bookings, new Strips(cuts.stripCount));
    this.drawer = new CutDrawer(bookings);
    this.pressure = new Pressure(cuts.dayCount);
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const state = this.state;
    const cuts = state.cuts;
    state.temperature =
      (glide(this.firstHeat, this.lastHeat, progress) * toFloat(cuts.hallSize)) / toFloat(cuts.stripCount);
    this.weighShortfall(progress);
    if (this.refitOwed > 0) {
      const moves = this.refit.sweep();
      this.refitOwed -= toFloat(moves) * (1 - this.refitShare);
      this.keepIfBest();
      return moves;
    }
    this.refitOwed += BURST * this.refitShare;
    for (let move = 0; move < BURST; move++) {
      const choice = state.random.fraction();
      if (choice < SLIDE_WIDTH_MOVES) passWidth(state);
      else if (choice < SLIDE_WIDTH_MOVES + SLIDE_ADD_MOVES) addCut(state);
      else moveCut(state);
    }
    this.keepIfBest();
    return BURST;
  }

  override outlook(): f64 {
    const matching = this.state.matching;
    let cost = this.state.cutCost();
    for (let day = 0; day < this.best.dayCount; day++) {
      cost += Math.min(
        SLIDE_DEAREST_DAY * toFloat(this.best.hallSize),
        matching.weight[day] * toFloat(matching.missing[day]),
      );
    }
    return cost;
  }

  override draw(drawing: Drawing): void {
    this.drawer.draw(this.best, drawing);
  }

  private weighShortfall(progress: f64): void {
    const matching = this.state.matching;
    const step = Math.max(0, progress - this.progress);
    this.progress = progress;
    const rise = Math.exp(this.pressureRise * step);
    const fall = Math.exp(-SLIDE_PRESSURE_FALL * step);
    const soft = (glide(this.firstWeight, SLIDE_LAST_WEIGHT, progress) * 1000) / toFloat(this.best.hallSize);
    const hardness = Math.max(0, 1 - (1 - progress) / SLIDE_HARDENING);
    for (let day = 0; day < this.best.dayCount; day++) {
      const price = this.pressure.weigh(day, soft, matching.missing[day] > 0 ? rise : fall);
      matching.weight[day] = glide(price, SHORTFALL_RATE, hardness);
    }
  }

  private keepIfBest(): void {
    const cost = this.state.cutCost() + SHORTFALL_RATE * this.state.missingArea();
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    this.best.copyFrom(this.state.cuts);
  }
}
