import { lesser, magnitude } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { TREE_SHIFT_HOPE, TREE_SHIFT_REACH } from '../tuning';
import { newTrees, NONE, Tree } from './tree';
import { TreeVisit } from './visit';

const LONGEST_RUN = 64;

/** Shifts a line on a whole run of the days that share it. One day at a time, each step would be too dear. */
export class LineShift {
  private readonly visit: TreeVisit;
  private readonly originals: Tree[];
  private axis: i32 = 0;
  private position: i32 = 0;
  private middle: i32 = 0;

  constructor(visit: TreeVisit) {
    this.visit = visit;
    this.originals = newTrees(lesser(LONGEST_RUN, visit.bookings.dayCount), visit.bookings.count);
  }

  /** Returns how many days it looked at. With `mustFit`, no day may come to miss more area. */
  attempt(day: i32, mustFit: boolean): i32 {
    const visit = this.visit;
    const random = visit.random;
    const trees = visit.trees;
    const piece = trees[day].pieces[random.between(trees[day].roomCount, trees[day].pieceCount - 1)];
    this.axis = piece.axis;
    this.position = piece.position;
    this.middle = random.between(piece.from(1 - piece.axis), piece.to(1 - piece.axis) - 1);
    let first = day;
    let last = day;
    while (first > 0 && day - first < (LONGEST_RUN >> 1) - 1 && this.find(trees[first - 1]) != NONE) first--;
    while (last < visit.bookings.dayCount - 1 && last - day < LONGEST_RUN >> 1 && this.find(trees[last + 1]) != NONE)
      last++;
    if (first == last) return 0;
    const target = this.pickTarget(first, last);
    if (target == this.position) return 0;

    const costBefore = visit.partitionCost;
    let budget = visit.allowance();
    let done = first;
    // Until the last day follows, the line is paid for as if it had moved overnight.
    const owed =
      toFloat(2 * (piece.to(1 - piece.axis) - piece.from(1 - piece.axis))) +
      TREE_SHIFT_HOPE * toFloat(visit.bookings.hallSize);
    for (; done <= last && budget + owed >= 0; done++) {
      const tree = trees[done];
      this.originals[done - first].copyFrom(tree);
      const taken = this.shift(done, target);
      budget -= taken && !(mustFit && visit.layout.missingChange > 0) ? visit.layout.change() : Infinity;
    }
    if (done <= last || budget < 0) {
      for (let undone = first; undone < done; undone++) trees[undone].copyFrom(this.originals[undone - first]);
      visit.partitionCost = costBefore;
    }
    return done - first;
  }

  /** A small step, or the position of a line just outside the run, which makes the run longer. */
  private pickTarget(first: i32, last: i32): i32 {
    const visit = this.visit;
    const random = visit.random;
    const reach =
      1 + truncate(TREE_SHIFT_REACH * toFloat(visit.bookings.hallSize) * random.fraction() * random.fraction());
    const outside = (random.bits() & 1) == 0 ? first - 1 : last + 1;
    if (outside >= 0 && outside < visit.bookings.dayCount && (random.bits() & 1) == 0) {
      const tree = visit.trees[outside];
      for (let index = tree.roomCount; index < tree.pieceCount; index++) {
        const other = tree.pieces[index];
        const distance = magnitude(other.position - this.position);
        if (other.axis == this.axis && distance <= 4 * reach) return other.position;
      }
    }
    return this.position + ((random.bits() & 1) == 0 ? reach : -reach);
  }

  private find(tree: Tree): i32 {
    for (let index = tree.roomCount; index < tree.pieceCount; index++) {
      const piece = tree.pieces[index];
      if (piece.position != this.position || piece.axis != this.axis) continue;
      if (piece.from(1 - this.axis) <= this.middle && this.middle < piece.to(1 - this.axis)) return index;
    }
    return NONE;
  }

  private shift(day: i32, target: i32): boolean {
    const visit = this.visit;
    const index = this.find(visit.trees[day]);
    visit.begin(day, false);
    visit.confine(index);
    visit.edit.open(index).position = target;
    visit.layout.pinned = index;
    const taken = visit.settle(Infinity);
    visit.layout.pinned = NONE;
    return taken;
  }
}
