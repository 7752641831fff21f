import { Ints, ints } from '../machine/primitives';
import { newPieces, NONE, Piece, Tree } from './tree';

/** Changes one tree and remembers the original pieces, so that a rejected move can be undone. */
export class Edit {
  tree: Tree;
  private readonly touched: Ints;
  private touchedCount: i32 = 0;
  private readonly isTouched: Ints;
  private readonly originals: Piece[];
  private originalRoot: i32 = 0;

  constructor(tree: Tree) {
    this.tree = tree;
    this.touched = ints(tree.pieceCount);
    this.isTouched = ints(tree.pieceCount);
    this.originals = newPieces(tree.pieceCount);
  }

  has(index: i32): boolean {
    return this.isTouched[index] == 1;
  }

  /** Returns a piece for changing. The first call for a piece saves its original. */
  open(index: i32): Piece {
    const piece = this.tree.pieces[index];
    if (this.isTouched[index] == 0) {
      if (this.touchedCount == 0) this.originalRoot = this.tree.root;
      this.isTouched[index] = 1;
      this.originals[this.touchedCount].copyFrom(piece);
      this.touched[this.touchedCount++] = index;
    }
    return piece;
  }

  /** Writes the original pieces into `target`, which is the tree or a copy of it. */
  revertIn(target: Tree): void {
    for (let turn = 0; turn < this.touchedCount; turn++)
      target.pieces[this.touched[turn]].copyFrom(this.originals[turn]);
    if (this.touchedCount > 0) target.root = this.originalRoot;
  }

  close(): void {
    for (let turn = 0; turn < this.touchedCount; turn++) this.isTouched[this.touched[turn]] = 0;
    this.touchedCount = 0;
  }

  /** Makes `index` a child of `parent`, in the place of the child `old`. */
  attach(index: i32, parent: i32, old: i32): void {
    this.open(index).parent = parent;
    if (parent == NONE) {
      this.tree.root = index;
      return;
    }
    const piece = this.open(parent);
    if (piece.first == old) piece.first = index;
    else piece.second = index;
  }

  /** Makes `index` the line between two pieces. */
  join(index: i32, first: i32, second: i32, axis: i32, position: i32): void {
    const piece = this.open(index);
    piece.first = first;
    piece.second = second;
    piece.axis = axis;
    piece.position = position;
    this.open(first).parent = index;
    this.open(second).parent = index;
    this.sum(index);
  }

  /** Neither piece may contain the other. */
  swap(one: i32, other: i32): void {
    const oneParent = this.tree.pieces[one].parent;
    const otherParent = this.tree.pieces[other].parent;
    if (oneParent == otherParent) {
      const parent = this.tree.pieces[oneParent];
      this.join(oneParent, parent.second, parent.first, parent.axis, NONE);
    } else {
      this.attach(one, otherParent, other);
      this.attach(other, oneParent, one);
    }
  }

  /** Updates the areas and room counts of `index` and its ancestors, up to but not including `stop`. */
  sumUp(index: i32, stop: i32): void {
    for (; index != stop; index = this.tree.pieces[index].parent) if (index >= this.tree.roomCount) this.sum(index);
  }

  private sum(index: i32): void {
    const piece = this.open(index);
    const first = this.tree.pieces[piece.first];
    const second = this.tree.pieces[piece.second];
    piece.area = first.area + second.area;
    piece.roomCount = first.roomCount + second.roomCount;
    piece.extentKey = 0;
  }
}
