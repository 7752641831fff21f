import type { ValidDays } from '../plan/cost';
import type { Room } from '../problem';

/** The part of a report's day that a preview has too. */
export interface CheckedDay {
  readonly valid: boolean;
  readonly rooms: readonly { readonly room?: Room }[];
}

export const roomsOf = (day: CheckedDay): Room[] =>
  day.rooms.map(({ room }) => room).filter((room) => room !== undefined);

export const validDaysOf = ({ days }: { readonly days: readonly CheckedDay[] }): ValidDays =>
  days.map((day) => (day.valid ? roomsOf(day) : undefined));
