import type { Room } from '../problem';

/**
 * A day's partitions, as the ascending ends of disjoint intervals. The grid's lines are laid end to end on one
 * axis, `hallSize + 1` apart: first those that run across, then those that run down.
 */
export type Partitions = Int32Array;

/** A straight stretch of partition from `(top, left)` to `(bottom, right)`; one of the two pairs is equal. */
export type Segment = Room;

export const segmentLength = ({ top, left, bottom, right }: Segment): number => bottom - top + right - left;

/** Whether a segment passes through the inside of a room, and not only along its side. */
export const runsThrough = (segment: Segment, { top, left, bottom, right }: Room): boolean =>
  top < segment.bottom && segment.top < bottom && left < segment.right && segment.left < right;

/** A segment as an interval of a grid line. */
export interface Stretch {
  readonly across: boolean;
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

export const stretchOf = ({ top, left, bottom, right }: Segment): Stretch =>
  top === bottom
    ? { across: true, line: top, start: left, end: right }
    : { across: false, line: left, start: top, end: bottom };

export const segmentOf = ({ across, line, start, end }: Stretch): Segment =>
  across ? { top: line, left: start, bottom: line, right: end } : { top: start, left: line, bottom: end, right: line };

/** Not positive when the two do not face each other. */
export const sharedLength = (a: Stretch, b: Stretch): number => Math.min(a.end, b.end) - Math.max(a.start, b.start);

export interface PartitionChanges {
  readonly kept: Segment[];
  readonly added: Segment[];
  readonly removed: Segment[];
}

/** Shared by all calls, because to allocate a typed array takes longer than the work on one day. */
let scratch = new Int32Array(0);

/** The rooms must lie in the hall with their corners in order; they may overlap. */
export function partitionsOf(rooms: readonly Room[], hallSize: number): Partitions {
  const stride = hallSize + 1;
  const most = 4 * rooms.length;
  if (scratch.length < 4 * most) scratch = new Int32Array(4 * most);
  const starts = scratch.subarray(0, most);
  const ends = scratch.subarray(most, 2 * most);
  let sides = 0;
  const addSide = (line: number, from: number, to: number): void => {
    starts[sides] = line * stride + from;
    ends[sides++] = line * stride + to;
  };
  for (const { top, left, bottom, right } of rooms) {
    if (top > 0) addSide(top, left, right);
    if (bottom < hallSize) addSide(bottom, left, right);
    if (left > 0) addSide(stride + left, top, bottom);
    if (right < hallSize) addSide(stride + right, top, bottom);
  }
  starts.subarray(0, sides).sort();
  ends.subarray(0, sides).sort();

  // With both lists sorted, the union has a gap exactly where a start lies past the end before it.
  const union = scratch.subarray(2 * most);
  let length = 0;
  for (let side = 0; side < sides; side++) {
    if (side === 0 || starts[side] > ends[side - 1]) {
      union[length] = starts[side];
      length += 2;
    }
    union[length - 1] = ends[side];
  }
  return union.slice(0, length);
}

/** How much of a stretch of one grid line holds a partition. */
export function coveredLength(partitions: Partitions, { across, line, start, end }: Stretch, hallSize: number): number {
  const offset = (across ? line : hallSize + 1 + line) * (hallSize + 1);
  const [from, to] = [offset + start, offset + end];
  let first = 0;
  for (let last = partitions.length / 2; first < last;) {
    const middle = (first + last) >> 1;
    if (partitions[2 * middle + 1] <= from) first = middle + 1;
    else last = middle;
  }
  let length = 0;
  for (let at = 2 * first; at < partitions.length && partitions[at] < to; at += 2) {
    length += Math.min(to, partitions[at + 1]) - Math.max(from, partitions[at]);
  }
  return length;
}

/** Visits each stretch that holds a partition on at least one of the two days. */
function sweep(
  before: Partitions,
  after: Partitions,
  visit: (from: number, to: number, wasThere: boolean, isThere: boolean) => void,
): void {
  let passedBefore = 0;
  let passedAfter = 0;
  let position = 0;
  while (passedBefore < before.length || passedAfter < after.length) {
    const nextBefore = passedBefore < before.length ? before[passedBefore] : Infinity;
    const nextAfter = passedAfter < after.length ? after[passedAfter] : Infinity;
    const next = Math.min(nextBefore, nextAfter);
    const wasThere = passedBefore % 2 === 1;
    const isThere = passedAfter % 2 === 1;
    if (wasThere || isThere) visit(position, next, wasThere, isThere);
    if (nextBefore === next) passedBefore++;
    if (nextAfter === next) passedAfter++;
    position = next;
  }
}

/** The length of partition put up or taken down between two days. */
export function partitionCost(before: Partitions, after: Partitions): number {
  let cost = 0;
  sweep(before, after, (from, to, wasThere, isThere) => {
    if (wasThere !== isThere) cost += to - from;
  });
  return cost;
}

export function partitionChanges(before: Partitions, after: Partitions, hallSize: number): PartitionChanges {
  const stride = hallSize + 1;
  const changes: PartitionChanges = { kept: [], added: [], removed: [] };
  sweep(before, after, (from, to, wasThere, isThere) => {
    const line = Math.floor(from / stride);
    const start = from - line * stride;
    const end = to - line * stride;
    const segment = segmentOf({ across: line < stride, line: line % stride, start, end });
    changes[!wasThere ? 'added' : isThere ? 'kept' : 'removed'].push(segment);
  });
  return changes;
}
