// Which searches get the time. Each function runs until the end of its span.
import { costOf } from '../core/plan/cost';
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
  widthsOf,
} from './widths';

type Temperature = 'warm' | 'cold';

const stripMethodFor = ({ freeShare }: Demand): StripMethod =>
  freeShare >= SCHEDULE.slideFromFreeShare ? 'slide' : 'link';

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
  if (demand.bookingCount <= SCHEDULE.fewBookings) return solveFewBookings(context, span);
  const method = stripMethodFor(demand);
  const { perTightness, min, max } = SCHEDULE.polishShare;
  const share = clamp(perTightness / demand.slack, min, max);
  if (share * context.workIn(span) < SCHEDULE.minStepWork) return cutIntoStrips(context, method, span);
  const [main, rest] = split(span, 1 - share);
  return polish(context, cutIntoStrips(context, method, main), method, rest);
}

/** With few bookings the searches are quick and any of them may win, so several get a turn. */
function solveFewBookings(context: Context, span: Span): Answer {
  const { slack, dayCount, hallSize } = context.demand;
  const { linkUntil, looseLinkUntil, slideUntil } = SCHEDULE.fewBookingsTurns;
  const isLoose = slack >= SCHEDULE.fewBookingsSlideSlack;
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
  const starts = Array.from({ length: size }, (_, index): Start => {
    const wanted = Math.round(likely + spread * ((2 * (index + random.fraction())) / size - 1));
    const taper = WIDTHS.taper[method] + breadth * WIDTHS.taperSpread * (2 * random.fraction() - 1);
    const count = clamp(wanted, minStrips(demand), maxStrips(demand));
    // Every second search is more ready to take a wall down, so that the race decides the doubtful cases.
    const readiness = 1 + breadth * (index % 2 === 0 ? 0.5 : -0.5);
    return { method, widths: bestStartingWidths(demand, count, taper, readiness, context.best.score) };
  });
  // In haste, sliding has no time to recover from its hottest part.
  const haste = method === 'slide' ? hasteOf(effort) : 0;
  return race(context, starts, HASTE.skippedCooling * haste * haste, span);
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

/**
 * Hands the answer to a method with more freedom, which can also repair a short day: linking adds rows and walls that
 * come down, and trees allow any cut. Neither has spare cells, so a loose answer stays with sliding.
 */
function polish(context: Context, answer: Answer, method: StripMethod, span: Span): Answer {
  if (context.isOver) return answer;
  const { problem } = context.options;
  const { plan, score } = answer;
  const widths = widthsOf(plan, problem.hallSize);
  if (method === 'link' || !canHaveStrips(context.demand, widths.length)) {
    return cutFreely(context, answer, SCHEDULE.treeFrom.cold, span);
  }
  const isShort = costOf(problem, plan).shortfallCost > SCHEDULE.tolerableShortfall * score;
  const next = isShort || context.demand.slack < SCHEDULE.polishByLinkingSlack ? 'link' : 'slide';
  return resume(context, answer, { method: next, widths, plan }, SCHEDULE.stripsFrom.cold, span);
}

/** Continues an answer, solves afresh, and gives the rest of the time to whichever is ahead. */
export function improve(context: Context, given: Answer, span: Span): void {
  const [first, second, rest] = split(span, SCHEDULE.improving.continuedUntil, SCHEDULE.improving.freshUntil);
  const continued = continueFrom(context, given, 'cold', first);
  const fresh = solveAfresh(context, second);
  continueFrom(context, better(continued, fresh), 'warm', rest);
}

/** Keeps the plan's strips, down or across, if it has any. Then it moves the partitions and rooms freely. */
function continueFrom(context: Context, answer: Answer, temperature: Temperature, span: Span): Answer {
  if (context.isOver) return answer;
  const { demand } = context;
  const down = widthsOf(answer.plan, demand.hallSize);
  const across = widthsOf(transpose(answer.plan), demand.hallSize);
  const isTransposed = across.length > down.length;
  const widths = isTransposed ? across : down;
  if (widths.length === 1 || !canHaveStrips(demand, widths.length)) {
    return cutFreely(context, answer, SCHEDULE.treeFrom[temperature], span);
  }
  const start = { method: stripMethodFor(demand), widths, plan: answer.plan, isTransposed };
  const { stripShare, fewStripShare } = SCHEDULE.improving;
  const [strips, trees] = split(span, demand.bookingCount <= SCHEDULE.fewBookings ? fewStripShare : stripShare);
  const inStrips = resume(context, answer, start, SCHEDULE.stripsFrom[temperature], strips);
  return cutFreely(context, inStrips, SCHEDULE.treeFrom.cold, trees);
}
