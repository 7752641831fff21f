import { abs } from '../integers';
import { TREE_NEAR_CHANCE, TREE_ROOM_CHANCE, TREE_SIMILAR_TRIES, TREE_WIDEN_CHANCE } from '../tuning';
import { NONE } from './tree';
import { TreeVisit } from './visit';

/** Returns `index` or a random ancestor. When a larger piece is placed again, more lines can adjust. */
export function widen(visit: TreeVisit, index: i32): i32 {
  const pieces = visit.edit.tree.pieces;
  while (pieces[index].parent != NONE && visit.random.fraction() < TREE_WIDEN_CHANCE) index = pieces[index].parent;
  return index;
}

function pickPiece(visit: TreeVisit): i32 {
  const tree = visit.edit.tree;
  return visit.random.below(visit.random.fraction() < TREE_ROOM_CHANCE ? tree.roomCount : tree.pieceCount);
}

/** Picks a piece that is a few steps away in the tree. */
function pickNear(visit: TreeVisit, index: i32): i32 {
  const tree = visit.edit.tree;
  const random = visit.random;
  for (let steps = random.between(1, 3); steps > 0 && index != tree.root; steps--) index = tree.pieces[index].parent;
  while (index >= tree.roomCount && (random.bits() & 3) != 0) {
    index = (random.bits() & 1) == 0 ? tree.pieces[index].first : tree.pieces[index].second;
  }
  return index;
}

/** Samples a few pieces, and returns the one whose area is closest to `area`. */
function pickSimilar(visit: TreeVisit, area: i32, except: i32): i32 {
  const tree = visit.edit.tree;
  let best = except;
  let minDifference = 0x7fffffff;
  for (let tries = 0; tries < TREE_SIMILAR_TRIES; tries++) {
    const index = pickPiece(visit);
    const difference = abs(tree.pieces[index].area - area);
    if (index == except || difference >= minDifference) continue;
    minDifference = difference;
    best = index;
  }
  return best;
}

/** Swaps two pieces that are near each other or have similar areas. */
export function swapPieces(visit: TreeVisit): boolean {
  const edit = visit.edit;
  const tree = edit.tree;
  const one = pickPiece(visit);
  const other =
    visit.random.fraction() < TREE_NEAR_CHANCE ? pickNear(visit, one) : pickSimilar(visit, tree.pieces[one].area, one);
  const ancestor = tree.commonAncestor(one, other);
  if (ancestor == one || ancestor == other) return false;
  const stop = visit.restrictTo(widen(visit, ancestor));
  edit.swap(one, other);
  edit.sumUp(one, stop);
  edit.sumUp(other, stop);
  return visit.acceptOrRevert(visit.drawThreshold());
}
