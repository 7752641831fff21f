// A day's bill: everything that the day pays for. It is worked out on demand, so a keystroke's report does not pay for it.
import { addTo } from '../groups';
import { missingArea, SHORTFALL_RATE } from '../plan/cost';
import { partitionChanges, partitionsOf, segmentOf, type Segment, type Stretch } from '../plan/partitions';
import { roomArea, type Problem, type Room } from '../problem';
import { roomsOf, type CheckedDay } from './dayCosts';
import { findMoves, type Move } from './moves';

/** A booking, what it asks for, and an area that is too small for it. */
export interface Need {
  readonly booking: number;
  readonly request: number;
  readonly area: number;
}

/** `bookings` are the rooms beside the partition: yesterday's if it was taken down, and otherwise today's. */
export type BillItem = { readonly cost: number } & (
  | ({ readonly kind: 'shortfall'; readonly missingArea: number } & Need)
  | {
      readonly kind: 'put-up' | 'taken-down';
      readonly length: number;
      readonly segment: Segment;
      readonly bookings: readonly number[];
    }
  | {
      readonly kind: 'moved';
      readonly from: Segment;
      readonly to: Segment;
      readonly bookings: readonly number[];
      /** A room that would be short if this one partition still stood where it stood yesterday. */
      readonly reason?: Need;
    }
);

/** A room as seen from a partition: its two sides that are parallel to it, and its extent along it. */
const sidesOf = ({ top, left, bottom, right }: Room, { across }: Stretch): number[] =>
  across ? [top, bottom, left, right] : [left, right, top, bottom];

/** Gives the bookings whose rooms have a side on a stretch, in their order. Only the rooms on its line are looked at. */
function bookingsBeside(rooms: readonly Room[]): (stretch: Stretch) => number[] {
  const [onLinesAcross, onLinesDown] = [new Map<number, number[]>(), new Map<number, number[]>()];
  rooms.forEach(({ top, left, bottom, right }, booking) => {
    for (const line of [top, bottom]) addTo(onLinesAcross, line, booking);
    for (const line of [left, right]) addTo(onLinesDown, line, booking);
  });
  return (stretch) =>
    ((stretch.across ? onLinesAcross : onLinesDown).get(stretch.line) ?? []).filter((booking) => {
      const [, , start, end] = sidesOf(rooms[booking], stretch);
      return start < stretch.end && stretch.start < end;
    });
}

/** Of the rooms that grew by the move, the one that needed it most. */
function reasonFor(
  { from, to }: Move,
  beside: readonly number[],
  rooms: readonly Room[],
  requests: readonly number[],
): Need | undefined {
  let reason: Need | undefined;
  for (const booking of beside) {
    const [near, far, start, end] = sidesOf(rooms[booking], to);
    const grew = near < from.line && from.line < far;
    if (!grew || start < to.start || end > to.end) continue;
    const area = (end - start) * (far === to.line ? from.line - near : far - from.line);
    const request = requests[booking];
    if (request - area > (reason ? reason.request - reason.area : 0)) reason = { booking, request, area };
  }
  return reason;
}

function shortfallItems(rooms: readonly Room[], requests: readonly number[]): BillItem[] {
  return rooms.flatMap((room, booking): BillItem[] => {
    const request = requests[booking];
    const missing = missingArea(room, request);
    const cost = SHORTFALL_RATE * missing;
    return cost > 0 ? [{ kind: 'shortfall', cost, booking, request, area: roomArea(room), missingArea: missing }] : [];
  });
}

function partitionItems(
  yesterday: readonly Room[],
  today: readonly Room[],
  requests: readonly number[],
  hallSize: number,
): BillItem[] {
  const changes = partitionChanges(partitionsOf(yesterday, hallSize), partitionsOf(today, hallSize), hallSize);
  const { moves, added, removed } = findMoves(changes);
  const [besideYesterday, besideToday] = [yesterday, today].map(bookingsBeside);
  const single = (kind: 'put-up' | 'taken-down', stretch: Stretch, bookings: number[]): BillItem => {
    const length = stretch.end - stretch.start;
    return { kind, cost: length, length, segment: segmentOf(stretch), bookings };
  };
  return [
    ...moves.map(({ from, to }): BillItem => ({
      kind: 'moved',
      cost: from.end - from.start + to.end - to.start,
      from: segmentOf(from),
      to: segmentOf(to),
      bookings: besideToday(to),
      reason: reasonFor({ from, to }, besideToday(to), today, requests),
    })),
    ...added.map((stretch) => single('put-up', stretch, besideToday(stretch))),
    ...removed.map((stretch) => single('taken-down', stretch, besideYesterday(stretch))),
  ];
}

/**
 * The items of one of a report's days, the most costly first. Their costs sum to the day's shortfall cost and partition cost.
 * An invalid day has no bill. The day after it has no partition cost, so its bill lists only the short rooms.
 */
export function billOf(problem: Problem, days: readonly CheckedDay[], day: number): BillItem[] | undefined {
  const [yesterday, today] = [day - 1, day].map((each) => (days[each]?.valid ? roomsOf(days[each]) : undefined));
  if (!today) return undefined;
  const requests = problem.areas[day];
  const partitions = yesterday ? partitionItems(yesterday, today, requests, problem.hallSize) : [];
  return [...shortfallItems(today, requests), ...partitions].sort((a, b) => b.cost - a.cost);
}
