import { costOf } from '../core/plan/cost';
import type { Plan, Problem } from '../core/problem';
import type { Board } from './board';
import type { Budget, Span } from './budget';
import { demandOf, type Demand } from './demand';
import { Random } from './kernel/random';
import { KernelMemory, type Kernel } from './kernelMemory';
import { Racer, type Start } from './racer';
import { rescueShortDays } from './rescue';

/** The work between two looks at the clock. */
const BURST = 1000;
/** The work in which a search that is told to stop runs through the rest of its cooling. */
const QUENCH = 80_000;
/** Scoring a plan takes about one unit of work for each room, so it is done once in this many units for each room. */
const REPORT_INTERVAL = 250;
const MIN_REPORT_INTERVAL = 200_000;
/** Estimates are averaged from this share of the way on, at steps of `ESTIMATE_STEP`. */
const ESTIMATE_FROM = 0.4;
const ESTIMATE_STEP = 0.05;

export interface Answer {
  readonly plan: Plan;
  readonly score: number;
}

export const better = (one: Answer, other: Answer): Answer => (other.score < one.score ? other : one);

export interface SolveOptions {
  readonly problem: Problem;
  readonly kernel: Kernel;
  readonly budget: Budget;
  readonly seed: number;
  readonly isStopped: () => boolean;
  readonly onBetter: (answer: Answer) => void;
  /** Present when other threads solve the same problem. */
  readonly board?: Board;
}

/** What all steps of a solve on one thread share: the budget, the random numbers and the best answer so far. */
export class Context {
  readonly demand: Demand;
  readonly random: Random;
  best: Answer = { plan: [], score: Infinity };
  private readonly memory: KernelMemory;
  private workSinceReport = 0;
  private quenched = false;

  constructor(readonly options: SolveOptions) {
    this.demand = demandOf(options.problem);
    this.random = new Random(options.seed | 0);
    this.memory = new KernelMemory(options.kernel);
  }

  get isOver(): boolean {
    return this.best.score === 1 || this.options.isStopped() || this.options.budget.spent() >= 1;
  }

  newSeed(): number {
    return (this.random.bits() << 16) | this.random.bits();
  }

  /** These take over the memory of the racers before them, which must not be used any more. */
  newRacers(starts: readonly Start[], haste = 0): Racer[] {
    return starts.map((start, slot) => new Racer(this.memory, slot, this.demand, start, this.newSeed(), haste));
  }

  /** Scores a plan with the real scorer. */
  score(plan: Plan): Answer {
    return { plan, score: costOf(this.options.problem, plan).score };
  }

  keepIfBest(answer: Answer): void {
    if (answer.score < this.best.score) this.options.onBetter((this.best = answer));
  }

  /** Scores a plan, and reports it if it is the best so far. */
  consider(plan: Plan): Answer {
    const answer = this.score(plan);
    this.keepIfBest(answer);
    return answer;
  }

  /** Considers the plan that a search ended with, and its rescue. Returns the former, which can be searched further. */
  conclude(plan: Plan): Answer {
    const answer = this.consider(plan);
    const rescued = rescueShortDays(this.options.problem, plan);
    if (rescued.some((rooms, day) => rooms !== plan[day])) this.consider(rescued);
    return answer;
  }

  spent(): number {
    return this.options.budget.spent();
  }

  /** The moment after this share of the time from now to `until`. */
  partWay(until: number, share: number): number {
    const now = this.spent();
    return now + (until - now) * share;
  }

  /** The work to expect in a span. */
  workIn({ from, until }: Span): number {
    const { budget, board } = this.options;
    return (board?.agreeOnWork(from, budget.totalWork()) ?? budget.totalWork()) * (until - from);
  }

  /** That work for each room, and at least 1. */
  effortIn(span: Span): number {
    return Math.max(1, this.workIn(span) / (this.demand.dayCount * this.demand.bookingCount));
  }

  /**
   * Cools a search from one progress to another, until the share `until` of the budget is spent. Returns its estimate,
   * averaged over the last part of the way because a day changes often between short and not short.
   */
  anneal(search: Racer, from: number, to: number, until: number): number {
    const { budget, isStopped } = this.options;
    const start = budget.spent();
    const estimates: number[] = [];
    let nextLook = ESTIMATE_FROM;
    for (let spent = start; spent < until && this.best.score > 1; spent = budget.spent()) {
      const way = (spent - start) / (until - start);
      const progress = from + (to - from) * way;
      if (isStopped()) {
        this.quench(search, progress);
        break;
      }
      const work = search.advance(progress, BURST);
      budget.charge(work);
      this.reportNowAndThen(search, work);
      if (way < nextLook) continue;
      estimates.push(search.estimate());
      nextLook = way + ESTIMATE_STEP;
    }
    return estimates.reduce((sum, estimate) => sum + estimate, search.estimate()) / (estimates.length + 1);
  }

  private reportNowAndThen(search: Racer, work: number): void {
    this.workSinceReport += work;
    const roomCount = this.demand.dayCount * this.demand.bookingCount;
    if (this.workSinceReport < Math.max(MIN_REPORT_INTERVAL, REPORT_INTERVAL * roomCount)) return;
    if (search.bestCost() + 1 >= this.best.score) return;
    this.workSinceReport = 0;
    this.consider(search.bestPlan());
  }

  private quench(search: Racer, from: number): void {
    if (this.quenched) return;
    this.quenched = true;
    for (let done = 0; done < QUENCH;) done += search.advance(from + ((1 - from) * done) / QUENCH, BURST);
    this.conclude(search.bestPlan());
  }
}
