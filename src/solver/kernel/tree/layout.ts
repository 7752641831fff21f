import { clamp, greater, lesser } from '../integers';
import { toFloat, truncate } from '../machine/primitives';
import { Random } from '../random';
import { TREE_EXACT_TURNS } from '../tuning';
import { Edit } from './edit';
import { leastExtent } from './extent';
import { Neighbours } from './neighbours';
import { ACROSS, NONE, Piece } from './tree';

/** Places the lines of an edited tree from the top down, each on a neighbouring day's line where that pays. */
export class Layout {
  /** What a unit of missing area costs. */
  weight: f64 = 0;
  /** A piece whose line stays where it was put. */
  pinned: i32 = NONE;
  /** What the last layout changed. */
  costChange: i32 = 0;
  missingChange: i32 = 0;
  private limit: f64 = 0;
  private readonly edit: Edit;
  private readonly neighbours: Neighbours;
  private readonly random: Random;

  constructor(edit: Edit, neighbours: Neighbours, random: Random) {
    this.edit = edit;
    this.neighbours = neighbours;
    this.random = random;
  }

  /** Lays a piece out on the floor that `floor` has. False if there is no way, or the change passes `limit` midway. */
  run(index: i32, floor: Piece, limit: f64): boolean {
    this.costChange = 0;
    this.missingChange = 0;
    this.limit = limit;
    return this.place(index, floor.top, floor.left, floor.bottom, floor.right);
  }

  change(): f64 {
    return toFloat(this.costChange) + this.weight * toFloat(this.missingChange);
  }

  private place(index: i32, top: i32, left: i32, bottom: i32, right: i32): boolean {
    const tree = this.edit.tree;
    const piece = tree.pieces[index];
    const moved = (piece.top ^ top) | (piece.left ^ left) | (piece.bottom ^ bottom) | (piece.right ^ right);
    if (moved == 0 && !this.edit.has(index)) return true;
    this.edit.open(index).setFloor(top, left, bottom, right);
    if (index < tree.roomCount) {
      const missing = greater(0, piece.area - piece.floorArea());
      this.missingChange += missing - piece.cost;
      piece.cost = missing;
      return this.change() <= this.limit;
    }
    const axis = piece.axis;
    const position = index == this.pinned ? piece.position : this.choosePosition(piece);
    if (position <= piece.from(axis) || position >= piece.to(axis)) return false;
    const cost = this.neighbours.price(axis, position, piece.from(1 - axis), piece.to(1 - axis));
    this.costChange += cost - piece.cost;
    piece.position = position;
    piece.cost = cost;
    if (this.change() > this.limit) return false;
    if (axis == ACROSS) {
      return (
        this.place(piece.first, top, left, position, right) && this.place(piece.second, position, left, bottom, right)
      );
    }
    return (
      this.place(piece.first, top, left, bottom, position) && this.place(piece.second, top, position, bottom, right)
    );
  }

  private choosePosition(piece: Piece): i32 {
    const tree = this.edit.tree;
    const axis = piece.axis;
    const from = piece.from(axis);
    const to = piece.to(axis);
    const start = piece.from(1 - axis);
    const end = piece.to(1 - axis);
    const least = from + leastExtent(tree, piece.first, axis, end - start, TREE_EXACT_TURNS);
    const most = to - leastExtent(tree, piece.second, axis, end - start, TREE_EXACT_TURNS);
    // When the two parts cannot both fit, every position between these is as bad as any other.
    const low = clamp(lesser(least, most), from + 1, to - 1);
    const high = clamp(greater(least, most), from + 1, to - 1);

    let best = NONE;
    let bestGain: f64 = 0;
    const stepPrice = this.weight * toFloat(end - start);
    const reach = truncate(Math.min(toFloat(to - from), 4 / this.weight));
    const last = lesser(to - 1, high + reach);
    let position = this.neighbours.seek(axis, greater(from + 1, low - reach), last);
    for (; position <= last; position = this.neighbours.seek(axis, position + 1, last)) {
      const outside = greater(0, greater(low - position, position - high));
      let gain = toFloat(2 * this.neighbours.shared(axis, position, start, end)) - stepPrice * toFloat(outside);
      if (position == piece.position) gain *= 1.01;
      if (gain <= bestGain) continue;
      bestGain = gain;
      best = position;
    }
    if (best != NONE) return best;
    if (piece.position >= low && piece.position <= high) return piece.position;
    const choice = this.random.bits() & 3;
    return choice == 0 ? low : choice == 1 ? high : this.random.between(low, high);
  }
}
