import type { Plan } from '../core/problem';
import { split } from './budget';
import { better, Context, type Answer, type SolveOptions } from './context';
import { firstPlan } from './firstPlan';
import { findOneLayout } from './oneLayout';
import { improve, solveAfresh, warmUp } from './strategy';
import { shareForTidying, tidyBest } from './tidying';
import { SCHEDULE } from './tuning';

export type { Answer, SolveOptions };
export type { Kernel } from './kernelMemory';

/**
 * Searches until the budget is spent, it is told to stop, or the score is 1, and reports each better answer. With
 * `from`, a valid plan, the answer is never worse than that. The hall must have a unit square for each booking.
 */
export function solve(options: SolveOptions, from?: Plan): Answer {
  const context = new Context(options);
  const given = from && context.score(from);
  const first = context.score(firstPlan(options.problem, context.demand));
  const kept = given && given.score <= first.score ? given : first;
  const oneLayout = kept.score > 1 && findOneLayout(context.demand, context.random);
  // A caller whose time is up takes the first report, so that must be the best that needs no search.
  context.keepIfBest(oneLayout ? better(kept, context.score(oneLayout)) : kept);
  // A single booking now has the whole hall, which cannot be improved.
  if (context.best.score === 1 || options.problem.bookingCount === 1) return context.best;

  const tidyShare = shareForTidying(options);
  const ends = stageEnds(SCHEDULE.stages.firstWork / options.budget.plannedWork);
  const [firstStage, ...laterStages] = split({ from: 0, until: 1 - tidyShare }, ...ends.slice(0, -1));
  const rest = warmUp(context, firstStage);
  if (given) improve(context, given, rest);
  else solveAfresh(context, rest);
  for (const stage of laterStages) improve(context, context.best, stage);
  if (tidyShare > 0) tidyBest(context);
  return context.best;
}

/**
 * An annealing run has no good answer until it is nearly over. So a long solve is a series of whole runs, each longer
 * than the one before. At any moment after the first, a run with a quarter of the time so far has ended. Returns the
 * shares of the budget at which these stages end.
 */
export function stageEnds(firstStage: number): number[] {
  if (firstStage * SCHEDULE.stages.minTotal >= 1) return [1];
  const { reach } = SCHEDULE.stages;
  const ends = [firstStage];
  for (let length = firstStage, end = firstStage; reach * length < 1;) {
    length = Math.min(reach * length - end, 1 / reach);
    ends.push((end += length));
  }
  return [...ends, 1];
}
