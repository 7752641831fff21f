// Finds the partition under the pointer, its item in the bill, and the days on which it stands.
import { coveredLength, partitionsOf, segmentLength, stretchOf, type Segment } from '../../../core/plan/partitions';
import type { Room } from '../../../core/problem';
import type { BillItem } from '../../../core/report/bill';
import { validDaysOf } from '../../../core/report/dayCosts';
import { intersection, type Point } from '../../draw/geometry';
import type { DayLayout } from '../../draw/layout';
import { roomAt, type Scene } from '../../draw/scene';

/** A kept partition takes at most this share of a thin room from the pointer, so that the room can be reached too. */
const SHARE_OF_ROOM = 0.25;

export interface PointedPartition {
  readonly segment: Segment;
  /** Absent for a partition that costs nothing today. */
  readonly item?: BillItem;
}

/** What an item is about in the hall. Of a move's two places, today's is the last. */
export function shapesOf(item: BillItem, { rooms }: Scene): Room[] {
  if (item.kind === 'shortfall')
    return rooms.filter(({ booking }) => booking === item.booking).map(({ shape }) => shape);
  return item.kind === 'moved' ? [item.from, item.to] : [item.segment];
}

const distanceTo = ({ top, left, bottom, right }: Segment, { i, j }: Point): number =>
  Math.hypot(Math.max(top - i, 0, i - bottom), Math.max(left - j, 0, j - right));

function nearest(candidates: readonly PointedPartition[], point: Point, reach: number): PointedPartition | undefined {
  return candidates
    .filter(({ segment }) => distanceTo(segment, point) <= reach)
    .sort((a, b) => distanceTo(a.segment, point) - distanceTo(b.segment, point))[0];
}

/** A changed partition comes before a kept one. Yesterday's hall has only the places that the bill's partitions left. */
export function partitionAt(
  { scene, bill, isYesterday }: { scene: Scene; bill: readonly BillItem[]; isYesterday?: boolean },
  point: Point,
  reach: number,
): PointedPartition | undefined {
  const changed = bill.flatMap((item): PointedPartition[] => {
    if (item.kind === 'shortfall' || (isYesterday && item.kind === 'put-up')) return [];
    return shapesOf(item, scene)
      .slice(0, isYesterday ? 1 : 2)
      .map((segment) => ({ segment, item }));
  });
  const found = nearest(changed, point, reach);
  if (found) return found;

  // A long line may have stood longer in one part than in another, so only the part along the room is taken.
  const room = roomAt(scene, point)?.shape;
  const kept = scene.partitions.kept
    .map((segment) => (room ? intersection(segment, room) : segment))
    .flatMap((segment) => (segment && segmentLength(segment) > 0 ? [{ segment }] : []));
  const thickness = room ? Math.min(room.bottom - room.top, room.right - room.left) : Infinity;
  return nearest(kept, point, Math.min(reach, SHARE_OF_ROOM * thickness));
}

/** The valid days on which the whole of the segment stands. */
export function daysStanding(days: readonly DayLayout[], segment: Segment, hallSize: number): number[] {
  const [stretch, length] = [stretchOf(segment), segmentLength(segment)];
  return validDaysOf({ days }).flatMap((rooms, day) =>
    rooms && coveredLength(partitionsOf(rooms, hallSize), stretch, hallSize) === length ? [day] : [],
  );
}
