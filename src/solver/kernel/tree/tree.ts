export const NONE = -1;
/** The line runs across, with the first part above it. */
export const ACROSS = 0;
/** The line runs down, with the first part on its left. */
export const DOWN = 1;

/** A piece of floor: a room, or two pieces and the line between them. */
export class Piece {
  parent: i32 = NONE;
  first: i32 = NONE;
  second: i32 = NONE;
  axis: i32 = ACROSS;
  /** Where the line lies; `NONE` leaves that to the next layout. */
  position: i32 = NONE;
  /** The area booked, and the rooms, within the piece. */
  area: i32 = 0;
  roomCount: i32 = 1;
  top: i32 = 0;
  left: i32 = 0;
  bottom: i32 = 0;
  right: i32 = 0;
  /** Of a line: what it adds to the partition cost. Of a room: the area that it misses. */
  cost: i32 = 0;
  /** The last question put to `leastExtent`, or 0, and its answer. */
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

  /** The range in which a line of that axis can lie. The line itself runs over the range of the other axis. */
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

/** One day's hall, cut in two again and again. The first pieces are the rooms, by rank; the rest hold lines. */
export class Tree {
  readonly roomCount: i32;
  readonly pieceCount: i32;
  readonly pieces: Piece[];
  root: i32 = 0;
  missing: i32 = 0;

  constructor(roomCount: i32) {
    this.roomCount = roomCount;
    this.pieceCount = 2 * roomCount - 1;
    this.pieces = newPieces(2 * roomCount - 1);
  }

  copyFrom(other: Tree): void {
    for (let index = 0; index < this.pieceCount; index++) this.pieces[index].copyFrom(other.pieces[index]);
    this.root = other.root;
    this.missing = other.missing;
  }

  contains(ancestor: i32, index: i32): boolean {
    while (index != NONE && index != ancestor) index = this.pieces[index].parent;
    return index == ancestor;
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
