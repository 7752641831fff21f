// How well rooms follow bookings, as the chance that an unrelated input would do as well.
//
// Any two inputs of one size look alike, since each day's bookings ascend and nearly fill the hall. So a plain distance
// says little. Instead each day is ranked among decoys, which are days drawn as the contest's generator draws them.

/** Always this kind of array, as loops that meet several kinds are slower. */
type Areas = Float64Array;

/** The shortfall, the difference in shares and the looseness. */
export type Misses = [number, number, number];

/** Rooms × decoys. More tells small inputs apart more surely, and takes longer. */
const WORK = 100_000;
const FEWEST_DECOYS = 32;
const MOST_DECOYS = 1024;
const DECOYS_AT_ONCE = 8;
/** A room further than this share from its booking counts as simply unrelated to it. */
const SNUG = 0.1;
/** A fixed layout follows a profile if it is this many times nearer to it than to that of any decoy. */
const PROFILE_MARGIN = 3;

export function total(areas: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < areas.length; at++) sum += areas[at];
  return sum;
}

/**
 * Three ways in which a day's rooms may miss its bookings, which are `scale` times those from `bookings[first]` on. Each
 * suits a kind of answer: the shortfall a strong one, the difference in shares one that divides the floor in proportion,
 * and the looseness one that cuts rooms to size until the floor runs out.
 */
export function missesOf(rooms: Areas, bookings: Areas, scale = 1, first = 0): Misses {
  let floor = 0;
  let booked = 0;
  for (let at = 0; at < rooms.length; at++) {
    floor += rooms[at];
    booked += bookings[first + at];
  }
  const stretch = floor / (scale * booked || 1);
  let shortfall = 0;
  let shares = 0;
  let looseness = 0;
  for (let at = 0; at < rooms.length; at++) {
    const booking = scale * bookings[first + at];
    const spare = rooms[at] - booking;
    const slack = Math.abs(spare) / (booking + 1);
    // Twice max(0, -spare) and twice min(slack, SNUG). The processor cannot predict a comparison here, so `abs` is faster.
    shortfall += Math.abs(spare) - spare;
    looseness += slack + SNUG - Math.abs(slack - SNUG);
    shares += Math.abs(rooms[at] - stretch * booking);
  }
  return [shortfall / 2, shares, looseness / 2];
}

let drawn: { bookingCount: number; days: Float64Array[] } | undefined;

/** Each decoy's bookings sum to 1. They are the same at every call, so that a pairing never flickers. */
function decoyDays(bookingCount: number, count: number): Float64Array[] {
  if (drawn?.bookingCount !== bookingCount || drawn.days.length < count) {
    let state = 1;
    const random = (): number => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
    // The gaps between uniform marks are exponential numbers, scaled to their sum.
    const draw = (): Float64Array => {
      const gaps = new Float64Array(bookingCount);
      for (let at = 0; at < bookingCount; at++) gaps[at] = -Math.log(random());
      const sum = total(gaps.sort());
      for (let at = 0; at < bookingCount; at++) gaps[at] /= sum;
      return gaps;
    };
    drawn = { bookingCount, days: Array.from({ length: count }, draw) };
  }
  return drawn.days.slice(0, count);
}

/** Fisher's method: the chance that `count` uniform numbers have a product below e^-surprise. */
function combinedChance(surprise: number, count: number): number {
  let term = Math.exp(-surprise);
  let sum = term;
  for (let k = 1; k < count; k++) sum += term *= surprise / k;
  return sum;
}

/** One day's rooms, and where its bookings rank among the decoys so far in each way to miss. */
class DayRank {
  readonly ranks = [1, 1, 1];
  private readonly booked: number;
  private readonly own: Misses;

  constructor(
    private readonly rooms: Areas,
    bookings: Areas,
  ) {
    this.booked = total(bookings);
    this.own = missesOf(rooms, bookings);
  }

  compareWith(decoy: Areas): void {
    const misses = missesOf(this.rooms, decoy, this.booked);
    // A tie goes to the decoy, also one that rounding hides.
    for (let way = 0; way < 3; way++) if (misses[way] <= this.own[way] * (1 + 1e-9) + 1e-6) this.ranks[way]++;
  }
}

/** The chance that an unrelated input misses some rooms as little as these bookings do. */
export class FitChance {
  private readonly days: readonly DayRank[];
  private readonly decoys: readonly Areas[] = [];
  private compared = 0;

  /** Both are by day. */
  constructor(rooms: readonly Areas[], bookings: readonly Areas[]) {
    this.days = rooms.map((areas, day) => new DayRank(areas, bookings[day]));
    if (rooms.length === 0) return;
    const bookingCount = rooms[0].length;
    const affordable = Math.floor(WORK / (rooms.length * bookingCount));
    this.decoys = decoyDays(bookingCount, Math.max(FEWEST_DECOYS, Math.min(MOST_DECOYS, affordable)));
  }

  /** Each further decoy can only raise the chance. So a few of them are enough to refuse most inputs. */
  isBelow(limit: number): boolean {
    while (this.soFar() < limit) {
      if (this.compared === this.decoys.length) return true;
      const batch = this.decoys.slice(this.compared, this.compared + DECOYS_AT_ONCE);
      for (const day of this.days) for (const decoy of batch) day.compareWith(decoy);
      this.compared += batch.length;
    }
    return false;
  }

  private soFar(): number {
    const surprises = [0, 0, 0];
    for (const { ranks } of this.days) {
      for (let way = 0; way < 3; way++) surprises[way] -= Math.log(ranks[way] / (this.decoys.length + 1));
    }
    return Math.min(1, surprises.length * combinedChance(Math.max(...surprises), this.days.length));
  }
}

/** What a layout for all days is usually sized by: the first day, or each booking's largest or mean area. */
function profilesOf(days: readonly Areas[]): Areas[] {
  const [largest, sums] = [new Float64Array(days[0].length), new Float64Array(days[0].length)];
  for (const day of days) {
    for (let at = 0; at < day.length; at++) {
      largest[at] = Math.max(largest[at], day[at]);
      sums[at] += day[at];
    }
  }
  return [days[0], largest, sums];
}

/** Whether rooms that are the same on all days were sized by these bookings. No single day shows that. */
export function followsProfile(rooms: Areas, bookings: readonly Areas[]): boolean {
  const distances = (days: readonly Areas[]): number[] =>
    profilesOf(days).map((profile) => missesOf(rooms, profile)[1]);
  const own = distances(bookings);
  // Rounding to whole units moves each room by about one row of the hall.
  const rounding = rooms.length * Math.sqrt(total(rooms));
  if (own.every((distance) => distance > rounding)) return false;
  const pool = decoyDays(rooms.length, FEWEST_DECOYS * bookings.length);
  const decoys = Array.from({ length: FEWEST_DECOYS }, (_, at) =>
    distances(pool.slice(at * bookings.length, (at + 1) * bookings.length)),
  );
  return own.some(
    (distance, way) => distance <= rounding && decoys.every((decoy) => PROFILE_MARGIN * distance < decoy[way]),
  );
}
