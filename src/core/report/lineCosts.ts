// What each line of an output costs: the day's bill, shared out among its rooms.
import { runsThrough } from '../plan/partitions';
import type { Problem, Room } from '../problem';
import { billOf, type BillItem } from './bill';
import { roomsOf, type CheckedDay } from './dayCosts';

/** A room's part of one item of the bill. */
export interface Share {
  readonly item: BillItem;
  readonly cost: number;
}

/** A partition that was taken down stood in today's rooms. Only on free floor do yesterday's bookings pay for it. */
function payersOf(item: BillItem, rooms: readonly Room[]): readonly number[] {
  if (item.kind === 'shortfall') return [item.booking];
  const around =
    item.kind === 'taken-down' ? [...rooms.keys()].filter((at) => runsThrough(item.segment, rooms[at])) : [];
  return around.length > 0 ? around : item.bookings;
}

/** By booking, the costliest item first. The rooms at a partition pay equal parts, so the shares sum to the day's cost. */
export function sharesOf(problem: Problem, days: readonly CheckedDay[], day: number): Share[][] | undefined {
  const bill = billOf(problem, days, day);
  if (!bill) return undefined;
  const rooms = roomsOf(days[day]);
  const shares = rooms.map((): Share[] => []);
  for (const item of bill) {
    const payers = payersOf(item, rooms);
    payers.forEach((booking, at) => shares[booking].push({ item, cost: Math.floor((item.cost + at) / payers.length) }));
  }
  return shares;
}
