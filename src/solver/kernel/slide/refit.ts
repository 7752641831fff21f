import { MOST_SPARE_CELLS } from '../bookings';
import { greater, lesser, quotientUp } from '../integers';
import { exchangeRooms } from '../link/exchange';
import { findGaps, mirrorLinksOn } from '../link/linker';
import { Positions } from '../link/positions';
import { reorderStrip } from '../link/reorder';
import { UNLINKED } from '../link/stack';
import { LinkState } from '../link/state';
import { Visit } from '../link/visit';
import { Ints, ints, toFloat, truncate } from '../machine/primitives';
import { LINK_REORDER_MOVES, REFIT_HARD_DAY_EFFORT, REFIT_VISIT } from '../tuning';
import { SlideState } from './state';

/**
 * Lends the cuts to the linking search for one sweep: there rooms change strips, and cuts on all days give way
 * together. A spare cell goes along as a room of no area, and a short room stays short until its strip is changed.
 */
export class Refit {
  private readonly slide: SlideState;
  private readonly link: LinkState;
  private readonly visit: Visit;
  private readonly positions: Positions;
  /** For each area, at the first rank that has it, how many cells have taken their rank. */
  private readonly taken: Ints;

  constructor(slide: SlideState) {
    const link = new LinkState(slide.bookings, slide.cuts.strips, slide.random);
    link.isPlain = true;
    this.slide = slide;
    this.link = link;
    this.visit = new Visit(link);
    this.positions = new Positions(link);
    this.taken = ints(slide.bookings.count + MOST_SPARE_CELLS);
  }

  /** Returns the moves made. */
  sweep(): i32 {
    const link = this.link;
    const visit = this.visit;
    const dayCount = link.bookings.dayCount;
    link.temperature = this.slide.temperature;
    for (let day = dayCount - 1; day >= 0; day--) this.lend(day);
    let made = 0;
    for (let day = 0; day < dayCount; day++) {
      link.weight[day] = this.slide.matching.weight[day];
      visit.begin(day);
      const effort = REFIT_VISIT * (visit.overflow > 0 ? REFIT_HARD_DAY_EFFORT : 1);
      const moves = 1 + truncate(effort * toFloat(link.bookings.count));
      for (let move = 0; move < moves; move++) {
        if (link.random.fraction() < LINK_REORDER_MOVES) reorderStrip(visit);
        else exchangeRooms(visit);
      }
      visit.end(1, false);
      made += moves;
    }
    for (let strip = 0; strip < link.stripCount; strip++) this.takeBack(strip);
    this.slide.recount();
    return made;
  }

  private lend(day: i32): void {
    const cuts = this.slide.cuts;
    const bookings = this.slide.bookings;
    for (let rank = 0; rank < bookings.count + MOST_SPARE_CELLS; rank++) this.taken[rank] = 0;
    for (let strip = 0; strip < cuts.stripCount; strip++) {
      const stack = this.link.stack(day, strip);
      const after = this.link.stack(day + 1, strip);
      const top = cuts.top(strip, day);
      const width = cuts.width[strip];
      stack.width = width;
      stack.roomCount = cuts.countAt(top) + 1;
      stack.rowCount = stack.roomCount;
      stack.load = 0;
      stack.overflow = 0;
      stack.linksAfter = 0;
      for (let row = 0; row < stack.rowCount; row++) {
        const position = cuts.lists[top + row];
        const height = cuts.lists[top + row + 1] - position;
        const firstRank = this.slide.matching.rankOf(day, width * height);
        const rank = firstRank + this.taken[firstRank];
        const area = bookings.area[day * bookings.stride + rank];
        this.taken[firstRank] += 1;
        stack.rooms[row] = 2 * rank;
        stack.heights[row] = greater(1, lesser(height, quotientUp(area, width)));
        stack.load += area;
        stack.overflow += greater(0, area - width * height);
        stack.linkAfter[row] = UNLINKED;
        if (row == 0 || after.rowCount == 1) continue;
        const at = cuts.seek(top + cuts.stride, position);
        if (cuts.lists[at] != position) continue;
        stack.linkAfter[row] = at - top - cuts.stride;
        stack.linksAfter++;
      }
      mirrorLinksOn(stack, after);
      findGaps(stack, stack.linkAfter, after);
      if (day == 0) mirrorLinksOn(this.link.stack(-1, strip), stack);
    }
  }

  private takeBack(strip: i32): void {
    const cuts = this.slide.cuts;
    for (let day = cuts.dayCount - 1; day >= 0; day--) {
      const stack = this.link.stack(day, strip);
      this.positions.place(stack);
      cuts.set(cuts.top(strip, day), this.positions.ofCut, stack.rowCount - 1);
    }
  }
}
