export const NONE = -1;
/** The line is horizontal, and the first part is above it. */
export const ACROSS = 0;
/** The line is vertical, and the first part is on its left. */
export const DOWN = 1;

/** A node of the tree. It is a rectangle that is either one room, or two pieces with a line between them. */
export class Piece {
  parent: i32 = NONE;
  first: i32 = NONE;
  second: i32 = NONE;
  axis: i32 = ACROSS;
  /** The position of the line. If it is `NONE`, `LinePlacer` chooses one. */
  position: i32 = NONE;
  /** The total booked area and the number of rooms inside the piece. */
  area: i32 = 0;
  roomCount: i32 = 1;
  top: i32 = 0;
  left: i32 = 0;
  bottom: i32 = 0;
  right: i32 = 0;
  /** For a line, this is what it adds to the partition cost. For a room, this is its shortfall. */
  cost: i32 = 0;
  /** These cache the last call of `minExtent`: its arguments, or 0 for none, and its result. */
  extentKey: i32 = 0;
  extent: i32 = 0;

  copyFrom(other: Piece): void {
    this.parent = other.parent;
    this.first = other.first;
    this.second = other.second;
    this.axis = other.axis;
    this.position = other.position;
    this.area = other.area;
    this.roomCount = other.roomCount;
    this.top = other.top;
    this.left = other.left;
    this.bottom = other.bottom;
    this.right = other.right;
    this.cost = other.cost;
    this.extentKey = other.extentKey;
    this.extent = other.extent;
  }

  setFloor(top: i32, left: i32, bottom: i32, right: i32): void {
    this.top = top;
    this.left = left;
    this.bottom = bottom;
    this.right = right;
  }

  /** A line of this axis can lie between `from` and `to`. It extends over the range of the other axis. */
  from(axis: i32): i32 {
    return axis == ACROSS ? this.top : this.left;
  }

  to(axis: i32): i32 {
    return axis == ACROSS ? this.bottom : this.right;
  }

  floorArea(): i32 {
    return (this.bottom - this.top) * (this.right - this.left);
  }
}

export function newPieces(count: i32): Piece[] {
  const pieces = new Array<Piece>(count);
  for (let index = 0; index < count; index++) pieces[index] = new Piece();
  return pieces;
}

/**
 * The state of the tree search for one day: a slicing tree, which cuts the hall in two again and again. The first
 * `roomCount` pieces are the rooms, by rank. The other pieces are the lines.
 *
 *     +-----+-------+           3 (DOWN)
 *     |     |   1   |          / \
 *     |  0  +---4---+         0   4 (ACROSS)
 *     |     3   2   |            / \
 *     +-----+-------+           1   2
 *
 * These invariants hold between moves:
 * - The root covers the hall, and the two children of a line cover its rectangle exactly. No rectangle is empty.
 * - The `area` and `roomCount` of a line are the sums over its children.
 * - `shortfall` is the sum of the rooms' `cost`. The `cost` of a line is valid only while its day is visited.
 */
export class Tree {
  readonly roomCount: i32;
  readonly pieceCount: i32;
  readonly pieces: Piece[];
  root: i32 = 0;
  shortfall: i32 = 0;

  constructor(roomCount: i32) {
    this.roomCount = roomCount;
    this.pieceCount = 2 * roomCount - 1;
    this.pieces = newPieces(2 * roomCount - 1);
  }

  copyFrom(other: Tree): void {
    for (let index = 0; index < this.pieceCount; index++) this.pieces[index].copyFrom(other.pieces[index]);
    this.root = other.root;
    this.shortfall = other.shortfall;
  }

  commonAncestor(one: i32, other: i32): i32 {
    const pieces = this.pieces;
    while (one != other) {
      if (pieces[one].roomCount < pieces[other].roomCount) one = pieces[one].parent;
      else other = pieces[other].parent;
    }
    return one;
  }
}

export function newTrees(count: i32, roomCount: i32): Tree[] {
  const trees = new Array<Tree>(count);
  for (let index = 0; index < count; index++) trees[index] = new Tree(roomCount);
  return trees;
}
