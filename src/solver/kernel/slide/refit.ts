import { max, min, quotientUp } from '../integers';
import { Positions } from '../link/draw';
import { exchangeRooms } from '../link/exchange';
import { copyLinksForward, findGaps } from '../link/linker';
import { reorderStrip } from '../link/reorder';
import { UNLINKED } from '../link/stack';
import { startStacks } from '../link/start';
import { LinkState } from '../link/state';
import { Visit } from '../link/visit';
import { Ints, ints, toFloat, truncate } from '../machine/primitives';
import { interpolate } from '../search';
import {
  LINK_REORDER_MOVE_CHANCE,
  REFIT_MOVES_PER_BOOKING,
  REFIT_MOVES_PER_BOOKING_HASTY,
  REFIT_SHORT_DAY_FACTOR,
  REPAIR_HEAT,
  REPAIR_MOVES_PER_BOOKING,
  SLIDE_HARD_DAY_FRACTION,
} from '../tuning';
import { SlideState } from './state';

/** Converting one room to a stack and back takes as long as this many moves. */
const CONVERSION_MOVES: f64 = 0.35;

/**
 * Runs one sweep of the linking search on the cuts. That search can do what sliding cannot: it moves rooms between
 * strips while the cuts of all days adjust together. A room that is too small keeps its height
 * until a move changes its strip.
 */
export class Refit {
  private readonly slide: SlideState;
  private readonly link: LinkState;
  private readonly visit: Visit;
  private readonly positions: Positions;
  /** Cells of equal area share a first rank. This counts, at that rank, how many of them already have a booking. */
  private readonly taken: Ints;
  private readonly movesPerBooking: f64;

  constructor(slide: SlideState) {
    const link = new LinkState(slide.bookings, slide.cuts.strips, slide.cuts.outliers, slide.random, slide.haste);
    link.oneRoomPerRow = true;
    this.slide = slide;
    this.link = link;
    this.visit = new Visit(link);
    this.positions = new Positions(link);
    this.taken = ints(slide.bookings.count);
    this.movesPerBooking = interpolate(REFIT_MOVES_PER_BOOKING, REFIT_MOVES_PER_BOOKING_HASTY, slide.haste);
  }

  /** Sets the cuts to the start of the linking search. */
  start(): void {
    startStacks(this.link);
    this.toCuts();
  }

  /** Returns the work done, counted in moves. A repair changes only the short days, and each only until it fits. */
  sweep(isRepair: boolean): f64 {
    const link = this.link;
    const visit = this.visit;
    const dayCount = link.bookings.dayCount;

    // 1. Convert the cuts to stacks, and link the cuts that have the same position on consecutive days.
    for (let day = dayCount - 1; day >= 0; day--) this.toStacks(day);

    // 2. Visit each day once with the moves of the linking search.
    let made = 0;
    for (let day = 0; day < dayCount; day++) {
      link.penalty[day] = this.slide.matching.penalty[day];
      visit.begin(day);
      const heat = isRepair ? REPAIR_HEAT * visit.penalty * toFloat(visit.shortfall) : 0;
      link.temperature = Math.max(this.slide.temperature, heat);
      const extra = day == this.slide.hardDay ? SLIDE_HARD_DAY_FRACTION * toFloat(dayCount) : 0;
      const effort = isRepair
        ? REPAIR_MOVES_PER_BOOKING
        : this.movesPerBooking * (visit.shortfall > 0 ? REFIT_SHORT_DAY_FACTOR + extra : 1);
      const moves = 1 + truncate(effort * toFloat(link.bookings.count));
      for (let move = 0; move < moves && (!isRepair || visit.shortfall > 0); move++) {
        if (link.random.fraction() < LINK_REORDER_MOVE_CHANCE) reorderStrip(visit);
        else exchangeRooms(visit);
        made++;
      }
      visit.end(1, false);
    }

    // 3. Give the cuts positions again.
    this.toCuts();
    return toFloat(made) + CONVERSION_MOVES * toFloat(dayCount * link.bookings.count);
  }

  private toStacks(day: i32): void {
    const cuts = this.slide.cuts;
    const bookings = this.slide.bookings;
    for (let rank = 0; rank < bookings.count; rank++) this.taken[rank] = 0;
    for (let strip = 0; strip < cuts.stripCount; strip++) {
      const stack = this.link.stack(day, strip);
      const after = this.link.stack(day + 1, strip);
      const top = cuts.top(strip, day);
      const width = cuts.width[strip];
      stack.width = width;
      stack.roomCount = cuts.countAt(top) + 1;
      stack.rowCount = stack.roomCount;
      stack.ceiling = cuts.lists[top];
      stack.load = stack.ceiling * width;
      stack.shortfall = 0;
      stack.linksAfter = 0;
      for (let row = 0; row < stack.rowCount; row++) {
        const position = cuts.lists[top + row];
        const height = cuts.lists[top + row + 1] - position;
        const firstRank = this.slide.matching.rankOf(day, width * height);
        const rank = firstRank + this.taken[firstRank];
        const area = bookings.area[day * bookings.stride + rank];
        this.taken[firstRank] += 1;
        stack.rooms[row] = 2 * rank;
        stack.heights[row] = max(1, min(height, quotientUp(area, width)));
        stack.load += area;
        stack.shortfall += max(0, area - width * height);
        stack.linkAfter[row] = UNLINKED;
        if (row == 0 || after.rowCount == 1) continue;
        const at = cuts.seek(top + cuts.stride, position);
        if (cuts.lists[at] != position) continue;
        stack.linkAfter[row] = at - top - cuts.stride;
        stack.linksAfter++;
      }
      stack.heights[0] += stack.ceiling;
      copyLinksForward(stack, after);
      findGaps(stack, stack.linkAfter, after);
      if (day == 0) copyLinksForward(this.link.stack(-1, strip), stack);
    }
  }

  private toCuts(): void {
    const cuts = this.slide.cuts;
    for (let strip = 0; strip < cuts.stripCount; strip++) {
      for (let day = cuts.dayCount - 1; day >= 0; day--) {
        const stack = this.link.stack(day, strip);
        this.positions.place(stack);
        cuts.set(cuts.top(strip, day), this.positions.ofCut, stack.rowCount - 1);
      }
    }
    this.slide.recount();
  }
}
