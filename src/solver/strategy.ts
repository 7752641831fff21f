// Which searches get the time. Each function runs until the end of its span.
import { split, type Span } from './budget';
import { better, type Answer, type Context } from './context';
import type { Demand } from './demand';
import { race, raceSize } from './race';
import { transpose, type Start, type StripMethod } from './racer';
import { HASTE, RACE, SCHEDULE, WIDTHS } from './tuning';
import {
  canHaveStrips,
  clamp,
  hasteOf,
  likelyStripCount,
  maxStrips,
  minStrips,
  bestStartingWidths,
  roundingWaste,
  widthsOf,
} from './widths';

/** How much a search that takes up a plan changes it. It selects the progress at which the cooling starts. */
type Rework = 'light' | 'deep';

const stripMethodFor = ({ freeShare }: Demand): StripMethod =>
  freeShare >= SCHEDULE.slideFromFreeShare ? 'slide' : 'link';

const mayFavourTrees = (demand: Demand): boolean =>
  demand.bookingCount <= SCHEDULE.fewBookings || roundingWaste(demand) > SCHEDULE.maxRoundingWaste;

/** A very short cooling. It gives a fair answer early, and shows how fast the machine is. Returns the rest of the span. */
export function warmUp(context: Context, span: Span): Span {
  const { demand } = context;
  const [quick, rest] = split(span, SCHEDULE.warmUpShare);
  if (context.workIn(quick) < SCHEDULE.minStepWork || demand.dayCount === 1 || !canHaveStrips(demand)) return span;
  cutIntoStrips(context, stripMethodFor(demand), quick);
  return rest;
}

/** Picks the methods that suit the problem, and starts them from nothing. */
export function solveAfresh(context: Context, span: Span): Answer {
  const { demand } = context;
  if (demand.dayCount === 1 || !canHaveStrips(demand)) return cutFreely(context, context.best, 0, span);
  if (mayFavourTrees(demand)) return solveByTurns(context, span);
  return stripMethodFor(demand) === 'slide' ? cutIntoStrips(context, 'slide', span) : linkAndPolish(context, span);
}

/** Trees polish the answer of linking. They allow any cut, and so can use the last of the free area. */
function linkAndPolish(context: Context, span: Span): Answer {
  const { perTightness, min, max } = SCHEDULE.polishShare;
  const share = clamp(perTightness / context.demand.slack, min, max);
  if (share * context.workIn(span) < SCHEDULE.minStepWork) return cutIntoStrips(context, 'link', span);
  const [main, rest] = split(span, 1 - share);
  return cutFreely(context, cutIntoStrips(context, 'link', main), SCHEDULE.treeFrom.light, rest);
}

/** Any of the searches may win, so several get a turn. */
function solveByTurns(context: Context, span: Span): Answer {
  const { slack, dayCount, hallSize } = context.demand;
  const { linkUntil, looseLinkUntil, slideUntil } = SCHEDULE.turns;
  const isLoose = slack >= SCHEDULE.slideTurnFromSlack;
  const [linking, sliding, rest] = isLoose
    ? split(span, looseLinkUntil, slideUntil)
    : split(span, linkUntil, linkUntil);
  let answer = cutIntoStrips(context, 'link', linking);
  if (isLoose) answer = better(answer, cutIntoStrips(context, 'slide', sliding));
  // Moving walls can only pay when a day costs about as much as a wall.
  if (answer.score >= SCHEDULE.treeFromWallsADay * hallSize * (dayCount - 1))
    return cutFreely(context, answer, 0, rest);
  return better(answer, cutIntoStrips(context, isLoose ? 'slide' : 'link', rest));
}

/** A race between strip counts and widths. The larger the race, the more they differ. */
function cutIntoStrips(context: Context, method: StripMethod, span: Span): Answer {
  if (context.isOver) return context.best;
  const { demand, random } = context;
  const effort = context.effortIn(span);
  const size = raceSize(demand, method, effort);
  const likely = likelyStripCount(demand, method, effort);
  const breadth = Math.sqrt(Math.log(size) / Math.log(RACE.maxSize));
  const spread = breadth * (RACE.spreadShare * likely + RACE.spreadStrips);
  const haste = hasteOf(effort);
  const likelyTaper = WIDTHS.taper[method] + haste * (HASTE.taper[method] - WIDTHS.taper[method]);
  const starts = Array.from({ length: size }, (_, index): Start => {
    const wanted = Math.round(likely + spread * ((2 * (index + random.fraction())) / size - 1));
    const taper = likelyTaper + breadth * WIDTHS.taperSpread * (2 * random.fraction() - 1);
    const count = clamp(wanted, minStrips(demand), maxStrips(demand));
    // Every second search is more ready to take a wall down, so that the race decides the doubtful cases.
    const readiness = 1 + breadth * (index % 2 === 0 ? 0.5 : -0.5);
    return { method, widths: bestStartingWidths(demand, count, taper, readiness, context.best.score) };
  });
  // In haste, sliding has no time to recover from its hottest part.
  return race(context, starts, method === 'slide' ? HASTE.skippedCooling * haste * haste : 0, span);
}

function cutFreely(context: Context, answer: Answer, from: number, span: Span): Answer {
  return resume(context, answer, { method: 'tree', plan: answer.plan }, from, span);
}

/** A race between searches that all start from one answer. */
function resume(context: Context, answer: Answer, start: Start, from: number, span: Span): Answer {
  if (context.isOver) return answer;
  const size = raceSize(context.demand, start.method, context.effortIn(span));
  return better(answer, race(context, new Array<Start>(size).fill(start), from, span));
}

/** Continues an answer, solves afresh, and gives the rest of the time to whichever is ahead. */
export function improve(context: Context, given: Answer, span: Span): void {
  const [first, second, rest] = split(span, SCHEDULE.improving.continuedUntil, SCHEDULE.improving.freshUntil);
  const continued = continueFrom(context, given, 'light', first);
  const fresh = solveAfresh(context, second);
  continueFrom(context, better(continued, fresh), 'deep', rest);
}

/** Keeps the plan's strips, down or across, if it has any. Then it moves the partitions and rooms freely. */
function continueFrom(context: Context, answer: Answer, rework: Rework, span: Span): Answer {
  if (context.isOver) return answer;
  const { demand } = context;
  const down = widthsOf(answer.plan, demand.hallSize);
  const across = widthsOf(transpose(answer.plan), demand.hallSize);
  const isTransposed = across.length > down.length;
  const widths = isTransposed ? across : down;
  if (widths.length === 1 || !canHaveStrips(demand, widths.length)) {
    return cutFreely(context, answer, SCHEDULE.treeFrom[rework], span);
  }
  const start = { method: stripMethodFor(demand), widths, plan: answer.plan, isTransposed };
  const { stripShare, fewStripShare } = SCHEDULE.improving;
  const [strips, trees] = split(span, mayFavourTrees(demand) ? fewStripShare : stripShare);
  const inStrips = resume(context, answer, start, SCHEDULE.stripsFrom[rework], strips);
  return cutFreely(context, inStrips, SCHEDULE.treeFrom.light, trees);
}
