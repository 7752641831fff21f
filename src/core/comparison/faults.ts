// Why an answer loses to a better one. Its score is shortfall, plus walls that move, plus cuts that move; and the cuts
// cost their length times how often they are renewed. Each habit is one of these terms. To estimate what mending a
// habit is worth, that term is set to the better answer's, and the others stay.
import { totalOf, type CostPart, type Profile } from './profile';

export type Habit = 'shortfall' | 'noWalls' | 'movingWalls' | 'fewStrips' | 'longCuts' | 'shortLives';

/** A term is no fault unless it is more than this many times the better answer's. */
const ABOUT_THE_SAME = 1.15;

/** One habit, as one answer has it. */
export interface Fault {
  readonly habit: Habit;
  /** An estimate of the score with this habit mended. It is never below the better answer's. */
  readonly mendedScore: number;
  /** The day on which it loses most. */
  readonly day: number;
  /** What shows it, in this answer and in the better one: a cost, a count of strips, a length or a number of days. */
  readonly own: number;
  readonly other: number;
}

/** How often a cut is made anew. */
const renewalsOf = ({ cutLife, costs }: Profile): number => (cutLife ? costs.cuts.length / cutLife - 1 : 0);

/** The faults of `own`, the most costly first. It has none unless `other` is better. */
export function faultsOf(own: Profile, other: Profile): Fault[] {
  if (own.score <= other.score) return [];
  const faults: Fault[] = [];
  /** `share` is how much of the part's cost would be left, and NaN where there is nothing to compare. */
  const consider = (habit: Habit, part: CostPart, share: number, [mine, theirs]: number[]): void => {
    const cost = totalOf(own.costs[part]);
    if (cost === 0 || !(share * ABOUT_THE_SAME < 1)) return;
    const losses = own.costs[part].map((paid, day) => (paid > 0 ? paid - other.costs[part][day] : -Infinity));
    const mendedScore = Math.max(other.score, own.score - (1 - share) * cost);
    faults.push({ habit, mendedScore, day: losses.indexOf(Math.max(...losses)), own: mine, other: theirs });
  };
  const totals = (part: CostPart): number[] => [own, other].map(({ costs }) => totalOf(costs[part]));
  const [shortfall, walls] = [totals('shortfall'), totals('walls')];
  consider('shortfall', 'shortfall', Math.max(shortfall[1], own.costToGrow) / shortfall[0], shortfall);
  consider('movingWalls', 'walls', walls[1] / walls[0], walls);

  const [length, renewals] = [other.cutLength / own.cutLength, renewalsOf(other) / renewalsOf(own)];
  // Where the better answer gives up some of one to gain in the other, so would this one.
  const [shorter, rarer] = [length * Math.max(1, renewals), renewals * Math.max(1, length)];
  const strips = [own.strips, other.strips];
  if (own.strips === 1 && other.strips > 1) {
    consider('noWalls', 'cuts', shorter, strips);
  } else {
    // The number of strips explains a part of the length. The rest comes from which bookings share a strip.
    const byStrips = own.strips < other.strips ? Math.max(shorter, other.cutsPerStrip / (own.cutsPerStrip || 1)) : 1;
    consider('fewStrips', 'cuts', byStrips, strips);
    consider('longCuts', 'cuts', shorter / byStrips, [own.cutLength, other.cutLength]);
  }
  // Cuts can last only between walls that do, so walls come first.
  if (own.cutLife && other.cutLife && !faults.some(({ habit }) => habit === 'noWalls')) {
    consider('shortLives', 'cuts', rarer, [own.cutLife, other.cutLife]);
  }
  return faults.sort((a, b) => a.mendedScore - b.mendedScore);
}
