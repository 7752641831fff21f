// What an output says about its input: how many rooms it has, where its days end, and how its areas follow the bookings.
import * as l10n from '@vscode/l10n';
import { LIMITS } from '../limits';
import { roomArea, type Problem, type Room } from '../problem';
import { isWellFormed, roomOf, sharedArea } from '../report/geometry';
import { scan } from '../text/scan';
import { isProse, tokensOf } from '../text/words';
import { chanceOfFit, followsProfile, missesOf, total, type Misses } from './chance';
import type { InputStart, Size } from './inputStart';

export interface Fit {
  /** Whether there is one room for each booking. */
  readonly whole: boolean;
  /** That an unrelated input would fit as well. */
  readonly chance: number;
  /** As a share of the booked area. */
  readonly shortfall: number;
}

/** An input fits if no more than one search in 10,000 would find such a fit by chance. */
export const FIT_CHANCE = 1e-4;
/** From this chance on, and with this share of the booked area missing, the rooms show no sign of the input. */
const UNRELATED_CHANCE = 0.001;
const UNRELATED_SHORTFALL = 0.01;
/** Of a larger output, only the first days are compared. */
const MOST_DAYS = 50;
const MOST_ROOMS = 2500;
/** The smallest contest input has this many bookings. With fewer, a poor fit proves nothing. */
const FEWEST_ROOMS_TO_JUDGE = 25;

/** A line that cannot be read still stands for a room, so that those after it keep their bookings. */
type Rooms = readonly (Room | undefined)[];

function readRooms(text: string): Rooms {
  const lines = scan(text, 5 * LIMITS.roomCount).lines.filter((line) => !isProse(line));
  const inLines = 2 * lines.filter((line) => line.tokenCount === 4).length > lines.length;
  const rooms = [];
  for (const tokens of inLines ? lines.map((line) => line.tokens()) : [tokensOf(lines)]) {
    const count = Math.max(1, Math.round(tokens.length / 4));
    for (let at = 0; at < count; at++) rooms.push(roomOf(tokens.slice(4 * at, 4 * at + 4)));
  }
  return rooms.map((room) => (room && isWellFormed(room, LIMITS.hallSize) ? room : undefined));
}

const daysToCompare = (dayCount: number, bookingCount: number): number =>
  Math.min(dayCount, MOST_DAYS, Math.max(5, Math.floor(MOST_ROOMS / bookingCount)));

const bookingsOf = ({ areas }: Problem, firstDay: number, dayCount: number): Float64Array[] =>
  areas.slice(firstDay, firstDay + dayCount).map((day) => new Float64Array(day));

function overlapsSince(rooms: Rooms, first: number, at: number): boolean {
  const room = rooms[at];
  for (let earlier = first; room && earlier < at; earlier++) {
    const other = rooms[earlier];
    if (other && sharedArea(other, room) > 0) return true;
  }
  return false;
}

/** A day's rooms do not overlap, and the first room of the next day nearly always overlaps one of them. */
function hasDaysOf(rooms: Rooms, bookingCount: number): boolean {
  const days = daysToCompare(Math.ceil(rooms.length / bookingCount), bookingCount);
  let ends = 0;
  for (let at = 1; at < Math.min(rooms.length, days * bookingCount); at++) {
    const booking = at % bookingCount;
    if (booking > 0 && overlapsSince(rooms, at - booking, at)) return false;
    if (booking === 0 && (!rooms[at] || overlapsSince(rooms, at - bookingCount, at))) ends++;
  }
  return 3 * ends >= 2 * (days - 1);
}

/** How many rooms come before the first overlap. No day has more. */
function mostBookingsOf(rooms: Rooms): number {
  let count = 1;
  while (count < Math.min(rooms.length, LIMITS.bookingCount) && !overlapsSince(rooms, 0, count)) count++;
  return count;
}

function sizeOf(rooms: Rooms): Size | undefined {
  if (rooms.includes(undefined)) return undefined;
  for (let bookingCount = mostBookingsOf(rooms); bookingCount > 1; bookingCount--) {
    const dayCount = rooms.length / bookingCount;
    if (Number.isInteger(dayCount) && dayCount > 1 && hasDaysOf(rooms, bookingCount)) return { dayCount, bookingCount };
  }
  return undefined;
}

/** An output's rooms, read without an input. */
export class OutputRooms {
  readonly count: number;
  readonly isBlank: boolean;
  readonly hasAnyRoom: boolean;
  /** Absent when the output is broken, so that its days cannot be told apart. */
  readonly size?: Size;
  private readonly rooms: Rooms;
  private readonly areas: Float64Array;
  /** The areas of a day, if they hardly change from day to day. */
  private readonly fixed?: Float64Array;
  private readonly fits = new WeakMap<Problem, Fit>();
  private readonly dayLengths: boolean[] = [];

  constructor(text: string) {
    this.rooms = readRooms(text);
    this.count = this.rooms.length;
    this.isBlank = !/\S/.test(text);
    this.hasAnyRoom = this.rooms.some(Boolean);
    this.areas = Float64Array.from(this.rooms, (room) => (room ? roomArea(room) : 0));
    this.size = sizeOf(this.rooms);
    this.fixed = this.size && fixedAreasOf(this.days(this.size.bookingCount, MOST_DAYS));
  }

  hasSizeOf({ dayCount, bookingCount }: Size): boolean {
    return this.size?.dayCount === dayCount && this.size.bookingCount === bookingCount;
  }

  /** A broken output may have lost or gained a line or two. */
  mayHaveSizeOf(size: Size): boolean {
    return this.size ? this.hasSizeOf(size) : Math.abs(size.dayCount * size.bookingCount - this.count) <= 2;
  }

  /** Whether these may be the first days of an answer, as from a program that is still writing or has crashed. */
  mayBeStartFor({ dayCount, bookingCount }: Size): boolean {
    if (this.count < bookingCount || this.count >= dayCount * bookingCount) return false;
    return (this.dayLengths[bookingCount] ??= hasDaysOf(this.rooms, bookingCount));
  }

  /** Whether nothing speaks against it: there are few rooms, about the right number, or first days that may be its. */
  mayBeBrokenAnswerTo(problem: Problem): boolean {
    if (this.areas.filter(Boolean).length < FEWEST_ROOMS_TO_JUDGE) return true;
    const most = mostBookingsOf(this.rooms);
    const hasOtherDays = most > 1 && most !== problem.bookingCount && hasDaysOf(this.rooms, most);
    if (this.mayHaveSizeOf(problem) && !hasOtherDays) return true;
    if (!hasDaysOf(this.rooms, problem.bookingCount)) return false;
    const { chance, shortfall } = this.fitTo(problem);
    if (shortfall <= UNRELATED_SHORTFALL || chance < UNRELATED_CHANCE) return true;
    return fixedAreasOf(this.days(problem.bookingCount, MOST_DAYS)) !== undefined;
  }

  fitTo(problem: Problem): Fit {
    const fit = this.fits.get(problem) ?? this.measure(problem);
    this.fits.set(problem, fit);
    return fit;
  }

  /** The mean misses of an input's first days, which rank many of one size. */
  missesOfStart({ dayCount, bookingCount, firstDays }: InputStart): Misses {
    const surplus = this.mayHaveSizeOf({ dayCount, bookingCount }) ? this.count - dayCount * bookingCount : 0;
    const days = Math.min(firstDays.length / bookingCount, Math.floor(this.count / bookingCount));
    const sums: Misses = [0, 0, 0];
    for (let first = 0; first < days * bookingCount; first += bookingCount) {
      const misses = missesOf(this.areas.subarray(first, first + bookingCount), firstDays, 1, first);
      // A lost or doubled line shifts the days after it.
      const start = Math.max(0, first + surplus);
      const shifted =
        surplus === 0 ? misses : missesOf(this.areas.subarray(start, start + bookingCount), firstDays, 1, first);
      for (let way = 0; way < 3; way++) sums[way] += Math.min(misses[way], shifted[way]) / days;
    }
    return sums;
  }

  /** Whether this is a whole answer that shows no sign of the problem. A broken answer is never taken for another's. */
  contradicts(problem: Problem): boolean {
    if (!this.size || this.count < FEWEST_ROOMS_TO_JUDGE) return false;
    const { chance, shortfall } = this.fitTo(problem);
    if (chance < UNRELATED_CHANCE) return false;
    // A program that prints a room too few or too many each day has a fault, not another input.
    const { dayCount, bookingCount } = this.size;
    if (dayCount === problem.dayCount && Math.abs(bookingCount - problem.bookingCount) === 1) return false;
    // One layout for all days may be a weak answer to any input with as many bookings.
    return bookingCount !== problem.bookingCount || (!this.fixed && shortfall > UNRELATED_SHORTFALL);
  }

  private days(bookingCount: number, most: number, first = 0): Float64Array[] {
    const length = Math.min(most, Math.floor((this.count - first) / bookingCount));
    return Array.from({ length }, (_, day) =>
      this.areas.subarray(first + day * bookingCount, first + (day + 1) * bookingCount),
    );
  }

  private measure(problem: Problem): Fit {
    const { dayCount, bookingCount } = problem;
    const surplus = this.count - dayCount * bookingCount;
    const days = this.days(bookingCount, daysToCompare(dayCount, bookingCount));
    const areas = bookingsOf(problem, 0, days.length);
    const booked = total(days.map((_, day) => total(areas[day])));
    const shortfall = total(days.map((rooms, day) => missesOf(rooms, areas[day])[0])) / (booked || 1);
    const fit = (chance: number): Fit => ({ whole: surplus === 0, chance, shortfall });

    if (this.size && this.size.bookingCount !== bookingCount) return fit(1);
    if (this.fixed && ignoresBookings(this.fixed)) return fit(surplus === 0 ? 0 : 1);
    const chance = chanceOfFit(days, areas);
    if (this.fixed && surplus === 0 && this.count <= MOST_ROOMS && chance >= FIT_CHANCE) {
      // That is rare by chance, but not rare enough to single out one input among many.
      if (followsProfile(this.fixed, bookingsOf(problem, 0, dayCount))) return fit(FIT_CHANCE / 20);
    }
    if (surplus === 0 || Math.abs(surplus) >= bookingCount) return fit(chance);
    // After a lost or doubled line, the days are in step when counted from the end.
    const daysFromEnd = this.days(bookingCount, days.length, bookingCount + surplus).slice(0, dayCount - 1);
    return fit(2 * Math.min(chance, chanceOfFit(daysFromEnd, bookingsOf(problem, 1, daysFromEnd.length))));
  }
}

/** A few rooms may differ, as after an edit. */
function fixedAreasOf(days: readonly Float64Array[]): Float64Array | undefined {
  const usual = days[0].map((_, booking) => Float64Array.from(days, (day) => day[booking]).sort()[days.length >> 1]);
  const changed = total(days.map((day) => day.filter((area, booking) => area !== usual[booking]).length));
  return changed <= 0.2 * days.length * usual.length ? usual : undefined;
}

/** Equal rooms, but for one that may take the rest. Such an answer is the same for every input of its size. */
function ignoresBookings(areas: Float64Array): boolean {
  const median = areas.slice().sort()[areas.length >> 1];
  return areas.filter((area) => Math.abs(area - median) > 0.06 * median).length <= 1;
}

/** Why an output seems to answer another input than this one, or nothing if it may well answer this one. */
export function describeOtherInput(problem: Problem, output: OutputRooms | string): string | undefined {
  const rooms = typeof output === 'string' ? new OutputRooms(output) : output;
  if (!rooms.size || !rooms.contradicts(problem)) return undefined;
  if (rooms.hasSizeOf(problem)) {
    return l10n.t('The rooms do not follow the areas of the bookings, so this may be an answer to another input.');
  }
  return l10n.t(
    'This seems to be an answer to another input: it has {0} days of {1} rooms, but the input has {2} days of {3} bookings.',
    rooms.size.dayCount,
    rooms.size.bookingCount,
    problem.dayCount,
    problem.bookingCount,
  );
}
