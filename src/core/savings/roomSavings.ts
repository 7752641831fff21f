// The savings that hand out whole rooms anew.
import { missingArea } from '../plan/cost';
import { partitionCost } from '../plan/partitions';
import type { Room } from '../problem';
import type { Day } from './day';
import { bestOf, propose, type Proposal } from './proposal';

/** The booking with which a short one gains most by swapping rooms. */
function bestPartner(rooms: readonly Room[], requests: readonly number[], booking: number): number | undefined {
  const [room, request] = [rooms[booking], requests[booking]];
  const missing = missingArea(room, request);
  let partner: number | undefined;
  for (let other = 0, most = 0; missing > 0 && other < rooms.length; other++) {
    const before = missing + missingArea(rooms[other], requests[other]);
    const gain = before - missingArea(rooms[other], request) - missingArea(room, requests[other]);
    if (gain > most) [partner, most] = [other, gain];
  }
  return partner;
}

function exchange(rooms: Room[], a: number, b: number): Room[] {
  [rooms[a], rooms[b]] = [rooms[b], rooms[a]];
  return rooms;
}

export function swap(plan: readonly Day[], day: number, booking: number): Proposal | undefined {
  const today = plan[day];
  const other = bestPartner(today.rooms, today.requests, booking);
  if (other === undefined) return undefined;
  return propose(plan, { kind: 'swap', booking, other }, day, [today.with(exchange([...today.rooms], booking, other))]);
}

/** Swaps rooms while that helps. It ends as well as handing them all out by size, and more bookings keep their rooms. */
export function withBestSwaps(day: Day): Day {
  const rooms = [...day.rooms];
  for (let swapped = true; swapped;) {
    swapped = false;
    for (let booking = rooms.length - 1; booking >= 0; booking--) {
      const other = bestPartner(rooms, day.requests, booking);
      if (other === undefined) continue;
      exchange(rooms, booking, other);
      swapped = true;
    }
  }
  return day.with(rooms);
}

/** Gives the rooms of `keptDay` to the day beside it, and to the further days like that one, while they fit. */
export function keepLayout(plan: readonly Day[], keptDay: number, step: -1 | 1): Proposal | undefined {
  const [kept, first] = [plan[keptDay], keptDay + step];
  const isLikeFirst = (day?: Day): boolean => !!day && partitionCost(day.partitions, plan[first].partitions) === 0;
  if (isLikeFirst(kept)) return undefined;
  const days: Day[] = [];
  for (let day = first; isLikeFirst(plan[day]); day += step) {
    const copy = plan[day].with(kept.rooms);
    if (copy.leastShortfallCost > 0) break;
    days.push(withBestSwaps(copy));
  }
  if (days.length === 0) return undefined;
  const firstDay = step > 0 ? first : keptDay - days.length;
  return bestOf([propose(plan, { kind: 'keep-layout', keptDay }, firstDay, step > 0 ? days : days.reverse())]);
}
