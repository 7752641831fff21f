import { Bookings } from '../bookings';
import { Drawing } from '../drawing';
import { copy } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { Pressure } from '../pressure';
import { Random } from '../random';
import { glide, Search } from '../search';
import {
  SHORTFALL_RATE,
  TREE_FIRST_HEAT,
  TREE_FIRST_WEIGHT,
  TREE_LAST_HEAT,
  TREE_LAST_WEIGHT,
  TREE_MOVE_SHARE,
  TREE_MUST_FIT,
  TREE_PRESSURE_FALL,
  TREE_PRESSURE_RISE,
  TREE_REBUILD_SHARE,
  TREE_SHIFT_WORK,
  TREE_TURN_SHARE,
  TREE_VISIT,
} from '../tuning';
import { LineShift } from './lineShift';
import { movePiece, swapPieces, turnPiece } from './pieceMoves';
import { TreeReader } from './read';
import { Rebuild } from './rebuild';
import { TreeVisit } from './visit';

/** For few bookings, and to polish any answer: each day is cut up freely, and pays exactly for what it does not share. */
export class TreeSearch extends Search {
  readonly visit: TreeVisit;
  private readonly rebuild: Rebuild;
  private readonly lineShift: LineShift;
  private readonly pressure: Pressure;
  private readonly best: Drawing;
  private bestCost: f64 = Infinity;
  private day: i32 = 0;
  /** The progress at the last weighing. */
  private progress: f64 = -1;

  constructor(bookings: Bookings, start: Drawing, random: Random) {
    super(random);
    const visit = new TreeVisit(bookings, new TreeReader(bookings, start).read(), random);
    this.visit = visit;
    this.rebuild = new Rebuild(visit);
    this.lineShift = new LineShift(visit);
    this.pressure = new Pressure(bookings.dayCount);
    this.best = new Drawing(bookings);
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const visit = this.visit;
    const bookings = visit.bookings;
    const mustFit = progress >= TREE_MUST_FIT;
    const side = toFloat(bookings.hallSize) / Math.sqrt(toFloat(bookings.count));
    visit.temperature = glide(TREE_FIRST_HEAT, TREE_LAST_HEAT, progress) * side;
    if (this.day == 0) this.weighShortfall(progress);

    let moves = 1 + truncate(TREE_VISIT * toFloat(bookings.count));
    visit.begin(this.day, mustFit);
    for (let move = 0; move < moves; move++) {
      let choice = visit.random.fraction() * (1 + TREE_MOVE_SHARE + TREE_TURN_SHARE + TREE_REBUILD_SHARE);
      if ((choice -= TREE_MOVE_SHARE) < 0) movePiece(visit);
      else if ((choice -= TREE_TURN_SHARE) < 0) turnPiece(visit);
      else if (choice < TREE_REBUILD_SHARE) this.rebuild.attempt();
      else swapPieces(visit);
    }
    visit.end();
    for (let work = TREE_SHIFT_WORK * toFloat(moves); work > visit.random.fraction();) {
      const days = 1 + this.lineShift.attempt(this.day, mustFit);
      work -= toFloat(days);
      moves += days;
    }
    this.day++;
    if (this.day == bookings.dayCount) {
      this.day = 0;
      this.keepIfBest();
    }
    return moves;
  }

  override outlook(): f64 {
    const visit = this.visit;
    let cost = visit.partitionCost;
    for (let day = 0; day < visit.bookings.dayCount; day++)
      cost += visit.weight[day] * toFloat(visit.trees[day].missing);
    return cost;
  }

  override draw(drawing: Drawing): void {
    this.keepIfBest();
    copy(this.best.corners, 0, drawing.corners, 0, 4 * this.visit.bookings.dayCount * this.visit.bookings.count);
  }

  private weighShortfall(progress: f64): void {
    const visit = this.visit;
    const step = this.progress < 0 ? 0 : Math.max(0, progress - this.progress);
    this.progress = progress;
    const rise = Math.exp(TREE_PRESSURE_RISE * step);
    const fall = Math.exp(-TREE_PRESSURE_FALL * step);
    const price = (glide(TREE_FIRST_WEIGHT, TREE_LAST_WEIGHT, progress) * 1000) / toFloat(visit.bookings.hallSize);
    for (let day = 0; day < visit.bookings.dayCount; day++) {
      visit.weight[day] = this.pressure.weigh(day, price, visit.trees[day].missing > 0 ? rise : fall);
    }
  }

  private keepIfBest(): void {
    const visit = this.visit;
    let cost = visit.partitionCost;
    for (let day = 0; day < visit.bookings.dayCount; day++) cost += SHORTFALL_RATE * toFloat(visit.trees[day].missing);
    if (cost >= this.bestCost) return;
    this.bestCost = cost;
    for (let day = 0; day < visit.bookings.dayCount; day++) {
      for (let rank = 0; rank < visit.bookings.count; rank++) {
        const room = visit.trees[day].pieces[rank];
        this.best.put(day, rank, room.top, room.left, room.bottom, room.right);
      }
    }
  }
}
