import { clamp, lesser } from '../integers';
import { Ints, ints, lowestBit, toFloat, truncate } from '../machine/primitives';
import { TREE_PART_TRIES, TREE_REBUILD_NOISE, TREE_REBUILD_SHORTER_CHANCE } from '../tuning';
import { widen } from './pieceMoves';
import { ACROSS, DOWN, NONE } from './tree';
import { TreeVisit } from './visit';

/** A set of rooms is a bit mask, drawn from sixteen random bits. */
const MOST_ROOMS = 15;

/** Cuts a piece up afresh, along the neighbouring days' lines wherever some of its rooms just fill one side. */
export class Rebuild {
  private readonly visit: TreeVisit;
  private readonly rooms: Ints;
  private readonly areas: Ints;
  private roomCount: i32 = 0;
  private readonly lines: Ints;
  private lineCount: i32 = 0;

  constructor(visit: TreeVisit) {
    this.visit = visit;
    this.rooms = ints(MOST_ROOMS);
    this.areas = ints(MOST_ROOMS);
    this.lines = ints(MOST_ROOMS);
  }

  attempt(): boolean {
    const visit = this.visit;
    const tree = visit.edit.tree;
    const index = widen(visit, visit.random.between(tree.roomCount, tree.pieceCount - 1));
    const piece = tree.pieces[index];
    if (piece.roomCount < 3 || piece.roomCount > MOST_ROOMS) return false;
    const parent = visit.confine(index);
    this.roomCount = 0;
    this.lineCount = 0;
    this.gather(index);
    const built = this.build((1 << this.roomCount) - 1, piece.top, piece.left, piece.bottom, piece.right);
    visit.edit.hang(built, parent, index);
    return visit.settle(visit.allowance());
  }

  /** Lists the piece's lines, and its rooms from the largest down. */
  private gather(index: i32): void {
    const piece = this.visit.edit.tree.pieces[index];
    if (piece.first != NONE) {
      this.lines[this.lineCount++] = index;
      this.gather(piece.first);
      this.gather(piece.second);
      return;
    }
    let place = this.roomCount++;
    for (; place > 0 && this.rooms[place - 1] > index; place--) {
      this.rooms[place] = this.rooms[place - 1];
      this.areas[place] = this.areas[place - 1];
    }
    this.rooms[place] = index;
    this.areas[place] = piece.area;
  }

  private areaOf(set: i32): i32 {
    let area = 0;
    for (; set != 0; set &= set - 1) area += this.areas[lowestBit(set)];
    return area;
  }

  /** Some, but not all, of `set` with an area from `least` to `most`, or 0. */
  private findPart(set: i32, total: i32, least: i32, most: i32): i32 {
    for (let tries = 0; tries < TREE_PART_TRIES; tries++) {
      // Rooms go to a side at random while both have space for them, so the small ones even things out.
      const wishes = this.visit.random.bits();
      let part = 0;
      let firstSpace = most;
      let secondSpace = total - least;
      let choices = 0;
      for (let rest = set; rest != 0 && lesser(firstSpace, secondSpace) >= 0; rest &= rest - 1) {
        const room = lowestBit(rest);
        const area = this.areas[room];
        if (area <= lesser(firstSpace, secondSpace)) choices++;
        if (area > secondSpace || (area <= firstSpace && ((wishes >> room) & 1) == 1)) {
          part |= 1 << room;
          firstSpace -= area;
        } else {
          secondSpace -= area;
        }
      }
      if (lesser(firstSpace, secondSpace) >= 0 && part != 0 && part != set) return part;
      if (tries + 1 >= 1 << choices) break;
    }
    return 0;
  }

  private build(set: i32, top: i32, left: i32, bottom: i32, right: i32): i32 {
    if ((set & (set - 1)) == 0) return this.rooms[lowestBit(set)];
    const random = this.visit.random;
    const neighbours = this.visit.neighbours;
    const total = this.areaOf(set);
    let axis = ACROSS;
    let position = 0;
    let part = 0;
    let bestPrice = toFloat(neighbours.sides * lesser(bottom - top, right - left));
    for (let line = 1; line <= neighbours.count; line++) {
      const across = neighbours.axis[line] == ACROSS;
      const at = neighbours.position[line];
      const from = across ? top : left;
      const to = across ? bottom : right;
      if (at <= from || at >= to) continue;
      const start = across ? left : top;
      const end = across ? right : bottom;
      const noise = TREE_REBUILD_NOISE * toFloat(end - start) * (random.fraction() - 0.5);
      const price = toFloat(neighbours.price(neighbours.axis[line], at, start, end)) + noise;
      if (price >= bestPrice || neighbours.from[line] >= end || neighbours.to[line] <= start) continue;
      const found = this.findPart(set, total, total - (to - at) * (end - start), (at - from) * (end - start));
      if (found == 0) continue;
      bestPrice = price;
      axis = neighbours.axis[line];
      position = at;
      part = found;
    }
    if (part == 0) {
      axis = bottom - top > right - left == random.fraction() < TREE_REBUILD_SHORTER_CHANCE ? ACROSS : DOWN;
      part = this.pickLargest(set, total);
      if ((random.bits() & 1) == 0) part ^= set;
      const from = axis == ACROSS ? top : left;
      const to = axis == ACROSS ? bottom : right;
      position = clamp(
        from + truncate((toFloat(to - from) * toFloat(this.areaOf(part))) / toFloat(total) + 0.5),
        from,
        to,
      );
    }
    const first =
      axis == ACROSS ? this.build(part, top, left, position, right) : this.build(part, top, left, bottom, position);
    const second =
      axis == ACROSS
        ? this.build(set ^ part, position, left, bottom, right)
        : this.build(set ^ part, top, position, bottom, right);
    const line = this.lines[--this.lineCount];
    this.visit.edit.join(line, first, second, axis, position);
    return line;
  }

  /** The largest room, and as many of the next as stay within a random share of the total. */
  private pickLargest(set: i32, total: i32): i32 {
    let space = truncate(toFloat(total) * 0.75 * this.visit.random.fraction());
    let part = 0;
    for (let rest = set; (rest & (rest - 1)) != 0; rest &= rest - 1) {
      space -= this.areas[lowestBit(rest)];
      if (part != 0 && space < 0) break;
      part |= rest & -rest;
    }
    return part;
  }
}
