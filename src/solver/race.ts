// A race is population annealing. Several searches cool side by side, in rounds. After a round the worst drop out, and
// copies of the best take some of their places. So the time goes to the searches that were lucky or began well.
import type { Span } from './budget';
import type { Answer, Context } from './context';
import type { Demand } from './demand';
import type { Method, Racer, Start } from './racer';
import { RACE } from './tuning';
import { clamp, hasteOf } from './widths';

/** `Math.pow` differs between versions of Node in the last bit, and seeded answers must not. */
const power = (base: number, exponent: number): number => Math.exp(Math.log(base) * exponent);

/** The more work there is for each room, the more searches take part. */
export function raceSize({ dayCount, bookingCount }: Demand, method: Method, effort: number): number {
  const limit = Math.min(RACE.maxSize, Math.floor(RACE.maxRooms / (dayCount * bookingCount)));
  return clamp(Math.round(power(effort / RACE.effortOfOne[method], RACE.growth)), 1, limit);
}

/** How many searches take part in each round. All of them are in the first. */
function roundSizes(size: number): number[] {
  return Array.from({ length: RACE.rounds }, (_, round) => {
    const selection = clamp((round / RACE.rounds - RACE.selectFrom) / (RACE.selectUntil - RACE.selectFrom), 0, 1);
    return Math.round(power(size, 1 - RACE.shrink * selection));
  });
}

/** Cools the searches from the progress `from` to the end, within the span. */
export function race(context: Context, starts: readonly Start[], from: number, span: Span): Answer {
  const { board } = context.options;
  const haste = hasteOf(context.effortIn(span));
  const searches = context.newRacers(starts, haste);
  const progressAfter = (round: number): number => from + ((1 - from) * round) / RACE.rounds;
  const sizes = roundSizes(searches.length);
  let turnsLeft = sizes.reduce((sum, size) => sum + size);
  let offered: { meeting: number; estimate: number } | undefined;
  for (let round = 0; ; round++) {
    // 1. Give each search a turn. The last in rank makes way for another thread's leader, if that is better than ours.
    const [start, end] = [progressAfter(round), progressAfter(round + 1)];
    const estimates = new Map<Racer, number>();
    for (const search of searches) {
      const turnUntil = context.partWay(span.until, 1 / turnsLeft--);
      if (board && offered && search === searches.at(-1)) {
        context.anneal(search, start, start, context.partWay(turnUntil, RACE.meetingDelay));
        board.takeIfBetter(offered.meeting, search.kind, offered.estimate, (image) =>
          search.adopt(image, context.newSeed()),
        );
      }
      estimates.set(search, context.anneal(search, start, end, turnUntil));
    }
    if (turnsLeft === 0 || context.isOver) break;
    if ((round + 1) / RACE.rounds < RACE.selectFrom) continue;

    // 2. Drop the worst, and replace the next worst by copies of the best.
    searches.sort((a, b) => estimates.get(a)! - estimates.get(b)!);
    const size = (searches.length = sizes[round + 1]);
    const copies = Math.min(size >> 1, Math.floor(RACE.copyShare * size + context.random.fraction()));
    for (let place = 0; place < copies; place++) {
      searches[size - 1 - place].adopt(searches[place].image(), context.newSeed());
    }

    // 3. Show the leader to the other threads.
    const meeting = span.from + ((span.until - span.from) * (round + 1)) / RACE.rounds;
    offered = { meeting, estimate: estimates.get(searches[0])! };
    board?.offer(offered.meeting, offered.estimate, searches[0].image());
  }
  const winner = searches.reduce((one, other) => (other.bestCost() < one.bestCost() ? other : one));
  return context.conclude(winner.bestPlan());
}
