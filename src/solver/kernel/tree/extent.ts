import { quotientUp } from '../integers';
import { quotient } from '../machine/primitives';
import { Tree } from './tree';

/**
 * How far a piece must reach along `axis` to hold its bookings, given its `breadth` and rounding. After `turns`
 * changes of direction, rounding is only guessed.
 */
export function leastExtent(tree: Tree, index: i32, axis: i32, breadth: i32, turns: i32): i32 {
  const piece = tree.pieces[index];
  if (index < tree.roomCount) return quotientUp(piece.area, breadth);
  const key = 2 * breadth + axis;
  if (piece.extentKey == key) return piece.extent;
  let extent = 0;
  if (piece.axis == axis) {
    extent =
      leastExtent(tree, piece.first, axis, breadth, turns) + leastExtent(tree, piece.second, axis, breadth, turns);
  } else {
    extent = quotientUp(piece.area, breadth);
    if (turns == 0 || piece.roomCount > breadth)
      return extent + quotient(extent * (piece.roomCount - 1), 2 * breadth + extent);
    for (let tries = 0; tries < 8; tries++) {
      const first = leastExtent(tree, piece.first, piece.axis, extent, turns - 1);
      if (first + leastExtent(tree, piece.second, piece.axis, extent, turns - 1) <= breadth) break;
      extent += 1 + quotient(extent, 3 * breadth);
    }
  }
  piece.extentKey = key;
  piece.extent = extent;
  return extent;
}
