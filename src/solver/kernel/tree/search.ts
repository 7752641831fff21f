import { copy } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { Bookings, Drawing } from '../model';
import { PenaltySchedule } from '../penalties';
import { Random } from '../random';
import { interpolate, Search } from '../search';
import {
  SHORTFALL_RATE,
  TREE_END_PENALTY,
  TREE_END_TEMPERATURE,
  TREE_MOVES_PER_BOOKING,
  TREE_MUST_FIT_FROM,
  TREE_PENALTY_FALL,
  TREE_PENALTY_RISE,
  TREE_REBUILD_CHANCE,
  TREE_SHIFT_WORK,
  TREE_START_PENALTY,
  TREE_START_TEMPERATURE,
} from '../tuning';
import { LineShift } from './lineShift';
import { swapPieces } from './pieceMoves';
import { TreeReader } from './read';
import { Rebuild } from './rebuild';
import { TreeVisit } from './visit';

/** The measured work of a move, for each unit of the square root of the number of bookings. */
const MOVE_WORK: f64 = 1.55;

/** The search for few bookings, which can also improve any answer. It has no fixed walls. See `Tree`. */
export class TreeSearch extends Search {
  readonly visit: TreeVisit;
  private readonly rebuild: Rebuild;
  private readonly lineShift: LineShift;
  private readonly penalties: PenaltySchedule;
  private readonly best: Drawing;
  private day: i32 = 0;

  constructor(bookings: Bookings, start: Drawing, random: Random) {
    super(random);
    const visit = new TreeVisit(bookings, new TreeReader(bookings, start).read(), random);
    this.visit = visit;
    this.rebuild = new Rebuild(visit);
    this.lineShift = new LineShift(visit);
    this.penalties = new PenaltySchedule(bookings, TREE_START_PENALTY, TREE_END_PENALTY);
    this.best = new Drawing(bookings);
    this.keepIfBest();
  }

  override advance(progress: f64): i32 {
    const visit = this.visit;
    const bookings = visit.bookings;

    // 1. Set the temperature, and update the penalties at the start of each sweep.
    const mustFit = progress >= TREE_MUST_FIT_FROM;
    const side = toFloat(bookings.hallSize) / Math.sqrt(toFloat(bookings.count));
    visit.temperature = interpolate(TREE_START_TEMPERATURE, TREE_END_TEMPERATURE, progress) * side;
    if (this.day == 0) this.updatePenalties(progress);

    // 2. Make moves that change only this day.
    let moves = 1 + truncate(TREE_MOVES_PER_BOOKING * toFloat(bookings.count));
    visit.begin(this.day, mustFit);
    for (let move = 0; move < moves; move++) {
      if (visit.random.fraction() < TREE_REBUILD_CHANCE) this.rebuild.attempt();
      else swapPieces(visit);
    }
    visit.end();

    // 3. Shift some lines that this day shares with other days.
    for (let work = TREE_SHIFT_WORK * toFloat(moves); work > visit.random.fraction();) {
      const days = 1 + this.lineShift.attempt(this.day, mustFit);
      work -= toFloat(days);
      moves += days;
    }

    // 4. Go to the next day.
    this.day++;
    if (this.day == bookings.dayCount) {
      this.day = 0;
      this.keepIfBest();
    }
    return truncate(toFloat(moves) * MOVE_WORK * Math.sqrt(toFloat(bookings.count)));
  }

  override estimate(): f64 {
    const visit = this.visit;
    let cost = visit.partitionCost;
    for (let day = 0; day < visit.bookings.dayCount; day++)
      cost += visit.penalty[day] * toFloat(visit.trees[day].shortfall);
    return cost;
  }

  override draw(drawing: Drawing): void {
    this.keepIfBest();
    copy(this.best.corners, 0, drawing.corners, 0, 4 * this.visit.bookings.dayCount * this.visit.bookings.count);
  }

  private updatePenalties(progress: f64): void {
    const visit = this.visit;
    this.penalties.step(progress, TREE_PENALTY_RISE, TREE_PENALTY_FALL);
    for (let day = 0; day < visit.bookings.dayCount; day++) {
      visit.penalty[day] = this.penalties.update(day, visit.trees[day].shortfall);
    }
  }

  private keepIfBest(): void {
    const visit = this.visit;
    let cost = visit.partitionCost;
    for (let day = 0; day < visit.bookings.dayCount; day++)
      cost += SHORTFALL_RATE * toFloat(visit.trees[day].shortfall);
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
