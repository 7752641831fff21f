import { missingArea } from '../../core/plan/cost';
import { partitionChanges, partitionsOf, type PartitionChanges } from '../../core/plan/partitions';
import { roomArea, type Problem, type Room } from '../../core/problem';
import { clampedToHall, withCornersInOrder } from '../../core/report/geometry';
import { intersection, type Point } from './geometry';
import { wellFormedRooms, type DayLayout } from './layout';

/** More shared areas than this paint the same picture. */
const MOST_OVERLAPS = 500;

export interface SceneRoom {
  readonly booking: number;
  readonly request: number;
  readonly written: Room;
  /** The nearest thing to it that can be drawn. */
  readonly shape: Room;
  readonly wellFormed: boolean;
  readonly overlaps?: number;
  readonly missingArea: number;
}

/** What there is to see on one day, in the hall's units. */
export interface Scene {
  readonly hallSize: number;
  readonly rooms: readonly SceneRoom[];
  readonly overlaps: readonly Room[];
  readonly partitions: PartitionChanges;
  /** When false, every partition counts as kept. */
  readonly changesKnown: boolean;
}

function sharedAreas(rooms: readonly SceneRoom[]): Room[] {
  const shapes = rooms.filter(({ overlaps }) => overlaps !== undefined).map(({ shape }) => shape);
  const areas: Room[] = [];
  for (let later = 1; later < shapes.length && areas.length < MOST_OVERLAPS; later++) {
    for (let earlier = 0; earlier < later; earlier++) {
      const shared = intersection(shapes[earlier], shapes[later]);
      if (shared && roomArea(shared) > 0) areas.push(shared);
    }
  }
  return areas;
}

export function sceneOf(problem: Problem, days: readonly DayLayout[], day: number): Scene {
  const { hallSize, bookingCount } = problem;
  const rooms = days[day].rooms.flatMap(({ room, wellFormed, overlaps }, booking): SceneRoom[] => {
    if (!room) return [];
    const request = problem.areas[day][booking];
    const missing = wellFormed ? missingArea(room, request) : 0;
    const shape = clampedToHall(withCornersInOrder(room), hallSize);
    return [{ booking, request, written: room, shape, wellFormed, overlaps, missingArea: missing }];
  });
  const today = wellFormedRooms(days[day]);
  const yesterday = day > 0 ? wellFormedRooms(days[day - 1]) : today;
  // With a room missing on either day, its partitions would pass for changes.
  const changesKnown = today.length === bookingCount && yesterday.length === bookingCount;
  const before = changesKnown ? yesterday : today;
  const partitions = partitionChanges(partitionsOf(before, hallSize), partitionsOf(today, hallSize), hallSize);
  return { hallSize, rooms, overlaps: sharedAreas(rooms), partitions, changesKnown };
}

/** The day before `day`, marked not with its own changes but with what `day` is going to take down. */
export function sceneBefore(problem: Problem, days: readonly DayLayout[], day: number, today: Scene): Scene {
  // Taken alone, a day has no changes.
  const before = sceneOf({ ...problem, areas: [problem.areas[day - 1]] }, [days[day - 1]], 0);
  return today.changesKnown ? { ...before, partitions: { ...today.partitions, added: [] } } : before;
}

/** Of rooms that overlap there, the smallest, which could not be reached anywhere else. */
export function roomAt({ rooms }: Scene, { i, j }: Point): SceneRoom | undefined {
  return rooms
    .filter(({ shape }) => shape.top <= i && i < shape.bottom && shape.left <= j && j < shape.right)
    .sort((a, b) => roomArea(a.shape) - roomArea(b.shape))[0];
}
