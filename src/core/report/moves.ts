// The rules know only partitions put up and taken down. This finds the pairs that a person would see as one move.
import { addTo } from '../groups';
import { sharedLength, stretchOf, type PartitionChanges, type Stretch } from '../plan/partitions';

/** A cut gets a little longer or shorter when the wall at its end moves. It is still the same cut. */
const MIN_SHARED_LENGTH = 0.75;
/** How many new places are tried on each side of an old one. A contest day has no more. */
const MAX_CANDIDATES = 50;

export interface Move {
  readonly from: Stretch;
  readonly to: Stretch;
}

interface Matching {
  readonly moves: Move[];
  readonly added: Stretch[];
  readonly removed: Stretch[];
}

const byLine = (a: Stretch, b: Stretch): number => a.line - b.line;

/**
 * The places to which a partition can have slid without passing through one that was kept, the nearest first.
 * `parallel` is in the order of the lines, and `step` is the way to look along it.
 */
function* placesFor(
  from: Stretch,
  parallel: readonly Stretch[],
  step: number,
  added: ReadonlySet<Stretch>,
  kept: ReadonlySet<Stretch>,
): Generator<Stretch, undefined> {
  let found = 0;
  for (let at = parallel.indexOf(from) + step; at >= 0 && at < parallel.length && found < MAX_CANDIDATES; at += step) {
    const to = parallel[at];
    const shared = sharedLength(from, to);
    if (shared <= 0) continue;
    if (kept.has(to)) return;
    const longer = Math.max(from.end - from.start, to.end - to.start);
    if (shared < MIN_SHARED_LENGTH * longer || !added.has(to)) continue;
    found++;
    yield to;
  }
}

/** Pairs the nearest first. A partition looks further only when its nearest place is taken, so few pairs are made. */
function match(removed: readonly Stretch[], added: readonly Stretch[], kept: ReadonlySet<Stretch>): Matching {
  const isAdded = new Set(added);
  const all = [...added, ...kept, ...removed].sort(byLine);
  const [across, down] = [true, false].map((direction) => all.filter((each) => each.across === direction));
  const searches = removed.flatMap((from) =>
    [-1, 1].map((step) => ({ from, places: placesFor(from, from.across ? across : down, step, isAdded, kept) })),
  );
  const byDistance: { search: number; to: Stretch }[][] = [];
  const lookFurther = (search: number): void => {
    const { from, places } = searches[search];
    const to = places.next().value;
    if (to) (byDistance[Math.abs(from.line - to.line)] ??= []).push({ search, to });
  };
  for (const search of searches.keys()) lookFurther(search);
  const taken = new Set<Stretch>();
  const moves: Move[] = [];
  for (let distance = 0; distance < byDistance.length; distance++) {
    if (!byDistance[distance]) continue;
    for (const { search, to } of byDistance[distance].sort((a, b) => a.search - b.search)) {
      const { from } = searches[search];
      if (taken.has(from)) continue;
      if (taken.has(to)) lookFurther(search);
      else {
        taken.add(from).add(to);
        moves.push({ from, to });
      }
    }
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
    addTo(strips, key, move);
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
