// Why a day changed a partition, as far as the two days' rooms can tell.
import { roomArea, type Room } from '../problem';
import type { BillItem, Need } from '../report/bill';
import { sharedArea } from '../report/geometry';
import type { Segment } from './partitions';

export type WhyPaid =
  /** A booking at the partition is larger than any room that lay there yesterday. */
  | ({ readonly kind: 'outgrown' } & Need)
  /** However yesterday's rooms were handed out, a booking would be short. */
  | ({ readonly kind: 'no-room' } & Need)
  | { readonly kind: 'all-fit' };

/** Whether a segment runs through a room or along its side. A touch at its end does not count. */
const meets = (room: Room, { top, left, bottom, right }: Segment): boolean =>
  top === bottom
    ? room.top <= top && top <= room.bottom && room.left < right && left < room.right
    : room.left <= left && left <= room.right && room.top < bottom && top < room.bottom;

/** The largest booking that is short when the rooms are handed out by size, which is the best way. */
function firstMisfit(rooms: readonly Room[], requests: readonly number[]): Need | undefined {
  const areas = rooms.map(roomArea).sort((a, b) => b - a);
  return [...requests.keys()]
    .sort((a, b) => requests[b] - requests[a])
    .map((booking, rank) => ({ booking, request: requests[booking], area: areas[rank] }))
    .find(({ request, area }) => request > area);
}

/** Nothing for a short room, which needs no reason. */
export function whyPaid(
  item: BillItem,
  yesterday: readonly Room[],
  today: readonly Room[],
  requests: readonly number[],
): WhyPaid | undefined {
  if (item.kind === 'shortfall') return undefined;
  const misfit = firstMisfit(yesterday, requests);
  if (!misfit) return { kind: 'all-fit' };
  const segments = item.kind === 'moved' ? [item.from, item.to] : [item.segment];
  const [outgrown] = today
    .flatMap((room, booking) => {
      if (!segments.some((segment) => meets(room, segment))) return [];
      const area = Math.max(0, ...yesterday.filter((old) => sharedArea(old, room)).map(roomArea));
      const request = requests[booking];
      return 0 < area && area < Math.min(request, roomArea(room)) ? [{ booking, request, area }] : [];
    })
    .sort((a, b) => b.request - b.area - (a.request - a.area));
  return outgrown ? { kind: 'outgrown', ...outgrown } : { kind: 'no-room', ...misfit };
}
