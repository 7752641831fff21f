// The rules know only partitions put up and taken down. This finds the pairs that a person would see as one move.
import { sharedLength, stretchOf, type PartitionChanges, type Stretch } from '../plan/partitions';

/** A cut gets a little longer or shorter when the wall at its end moves. It is still the same cut. */
const MIN_SHARED_LENGTH = 0.75;
/** How many new places are tried on each side of an old one. A contest day has no more. */
const MAX_CANDIDATES = 50;

interface Move {
  readonly from: Stretch;
  readonly to: Stretch;
}

interface Matching {
  readonly moves: Move[];
  readonly added: Stretch[];
  readonly removed: Stretch[];
}

const byLine = (a: Stretch, b: Stretch): number => a.line - b.line;

/** The places to which a partition can have slid without passing through one that was kept. */
function candidatesFor(from: Stretch, standing: readonly Stretch[], kept: ReadonlySet<Stretch>): Move[] {
  const facing = standing.filter((other) => other.across === from.across && sharedLength(from, other) > 0);
  const sides = [
    facing.filter(({ line }) => line < from.line).reverse(),
    facing.filter(({ line }) => line > from.line),
  ];
  return sides.flatMap((side) => {
    const moves: Move[] = [];
    for (const to of side) {
      if (kept.has(to) || moves.length === MAX_CANDIDATES) break;
      const longer = Math.max(from.end - from.start, to.end - to.start);
      if (sharedLength(from, to) >= MIN_SHARED_LENGTH * longer) moves.push({ from, to });
    }
    return moves;
  });
}

/** Pairs the nearest first. */
function match(removed: readonly Stretch[], added: readonly Stretch[], kept: ReadonlySet<Stretch>): Matching {
  const standing = [...added, ...kept].sort(byLine);
  const distance = ({ from, to }: Move): number => Math.abs(from.line - to.line);
  const candidates = removed.flatMap((from) => candidatesFor(from, standing, kept));
  const taken = new Set<Stretch>();
  const moves: Move[] = [];
  for (const move of candidates.sort((a, b) => distance(a) - distance(b))) {
    if (taken.has(move.from) || taken.has(move.to)) continue;
    taken.add(move.from).add(move.to);
    moves.push(move);
  }
  const isLeft = (stretch: Stretch): boolean => !taken.has(stretch);
  return { moves, added: added.filter(isLeft), removed: removed.filter(isLeft) };
}

/** The cuts of two neighbouring strips may happen to be in line. This parts them at the wall between the strips. */
function splitAtCrossings(stretch: Stretch, kept: readonly Stretch[]): Stretch[] {
  const { across, line, start, end } = stretch;
  const crossings = kept
    .filter((wall) => wall.across !== across && wall.start < line && line < wall.end)
    .map((wall) => wall.line)
    .filter((crossing) => start < crossing && crossing < end)
    .sort((a, b) => a - b);
  return [start, ...crossings].map((from, index) => ({ across, line, start: from, end: crossings[index] ?? end }));
}

/** The cuts of one strip keep their order: the first old one goes to the first new place, and so on. */
function uncrossed(moves: readonly Move[]): Move[] {
  const strips = new Map<string, Move[]>();
  for (const move of moves) {
    const key = [move.from.across, move.from.start, move.from.end, move.to.start, move.to.end].join();
    if (!strips.get(key)?.push(move)) strips.set(key, [move]);
  }
  return [...strips.values()].flatMap((strip) => {
    const [froms, tos] = [strip.map(({ from }) => from).sort(byLine), strip.map(({ to }) => to).sort(byLine)];
    return froms.map((from, index) => ({ from, to: tos[index] }));
  });
}

/** Every unit that changed is in exactly one of the three lists. */
export function findMoves(changes: PartitionChanges): Matching {
  const kept = changes.kept.map(stretchOf);
  const keptSet = new Set(kept);
  const split = (stretches: readonly Stretch[]): Stretch[] => stretches.flatMap((each) => splitAtCrossings(each, kept));
  const whole = match(changes.removed.map(stretchOf), changes.added.map(stretchOf), keptSet);
  const parts = match(split(whole.removed), split(whole.added), keptSet);
  return { ...parts, moves: uncrossed([...whole.moves, ...parts.moves]) };
}
