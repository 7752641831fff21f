import { Bookings } from '../bookings';
import { Floats, floats, toFloat } from '../machine/primitives';
import { Random } from '../random';
import { TREE_HOPE } from '../tuning';
import { Edit } from './edit';
import { Layout } from './layout';
import { Neighbours } from './neighbours';
import { NONE, Piece, Tree } from './tree';

/** Work on one day's tree while all others stand still. */
export class TreeVisit {
  readonly bookings: Bookings;
  readonly trees: Tree[];
  /** What a unit of missing area costs on each day for now. */
  readonly weight: Floats;
  readonly random: Random;
  readonly edit: Edit;
  readonly neighbours: Neighbours;
  readonly layout: Layout;
  temperature: f64 = 0;
  /** Over all days. */
  partitionCost: f64 = 0;
  /** The floor of the piece being changed, and what that piece hangs from. */
  private readonly floor: Piece;
  private hangsFirst: boolean = false;
  /** The day as it last was with no area missing. */
  private readonly fitting: Tree;
  private fittingCost: f64 = Infinity;
  private mustFit: boolean = false;

  constructor(bookings: Bookings, trees: Tree[], random: Random) {
    const edit = new Edit(trees[0]);
    const neighbours = new Neighbours(bookings.hallSize, bookings.count);
    this.bookings = bookings;
    this.trees = trees;
    this.weight = floats(bookings.dayCount);
    this.random = random;
    this.edit = edit;
    this.neighbours = neighbours;
    this.layout = new Layout(edit, neighbours, random);
    this.floor = new Piece();
    this.fitting = new Tree(bookings.count);
    for (let day = 1; day < bookings.dayCount; day++) {
      neighbours.clear();
      neighbours.add(trees[day - 1]);
      this.partitionCost += this.priceLines(trees[day]);
      for (let line = 1; line <= neighbours.count; line++) {
        this.partitionCost += toFloat(neighbours.to[line] - neighbours.from[line]);
      }
    }
  }

  /** With `mustFit`, `end` undoes a shortfall that the visit brought in. */
  begin(day: i32, mustFit: boolean): void {
    this.neighbours.clear();
    if (day > 0) this.neighbours.add(this.trees[day - 1]);
    if (day < this.bookings.dayCount - 1) this.neighbours.add(this.trees[day + 1]);
    this.edit.tree = this.trees[day];
    this.layout.weight = this.weight[day];
    this.priceLines(this.trees[day]);
    this.mustFit = mustFit;
    this.fittingCost = Infinity;
  }

  end(): void {
    if (this.edit.tree.missing == 0 || this.fittingCost == Infinity) return;
    this.edit.tree.copyFrom(this.fitting);
    this.partitionCost = this.fittingCost;
  }

  /** Declares that a move will change nothing outside `index`. Returns the piece above, where its sums may stop. */
  confine(index: i32): i32 {
    this.floor.copyFrom(this.edit.tree.pieces[index]);
    // The piece may be replaced, so it is found again by the side of its parent that it hangs on.
    const parent = this.floor.parent;
    this.hangsFirst = parent != NONE && this.edit.tree.pieces[parent].first == index;
    return parent;
  }

  /** Lays the confined piece out again, and keeps the edit if it costs at most `allowed`. */
  settle(allowed: f64): boolean {
    const edit = this.edit;
    const tree = edit.tree;
    const layout = this.layout;
    const parent = this.floor.parent;
    const index = parent == NONE ? tree.root : this.hangsFirst ? tree.pieces[parent].first : tree.pieces[parent].second;
    const hope = TREE_HOPE * toFloat(this.bookings.hallSize) + layout.weight * toFloat(tree.missing);
    const taken = layout.run(index, this.floor, allowed + hope) && layout.change() <= allowed;
    if (taken) {
      if (this.mustFit && tree.missing == 0 && layout.missingChange > 0) {
        this.fitting.copyFrom(tree);
        edit.revertIn(this.fitting);
        this.fittingCost = this.partitionCost;
      }
      tree.missing += layout.missingChange;
      this.partitionCost += toFloat(layout.costChange);
      for (let above = parent; above != NONE; above = tree.pieces[above].parent) tree.pieces[above].extentKey = 0;
    } else {
      edit.revertIn(tree);
    }
    edit.close();
    return taken;
  }

  allowance(): f64 {
    return this.temperature * this.random.allowance();
  }

  private priceLines(tree: Tree): f64 {
    let cost: f64 = 0;
    for (let index = tree.roomCount; index < tree.pieceCount; index++) {
      const piece = tree.pieces[index];
      piece.cost = this.neighbours.price(
        piece.axis,
        piece.position,
        piece.from(1 - piece.axis),
        piece.to(1 - piece.axis),
      );
      cost += toFloat(piece.cost);
    }
    return cost;
  }
}
