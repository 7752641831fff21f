import { costOf } from '../core/cost';
import type { Plan, Problem } from '../core/problem';
import type { Board } from './board';
import type { Budget } from './budget';
import { Contender, type Entry, type Kernel } from './contender';
import { demandOf, type Demand } from './demand';
import { Random } from './kernel/random';

/** Moves between two looks at the clock. */
const BURST = 1500;
/** Moves in which a search that is told to stop runs through the rest of its cooling. */
const QUENCH = { slide: 80_000, link: 80_000, tree: 20_000 };
/** Scoring a plan takes about as long as a move for each room, so it is done once in this many moves a room. */
const REPORT_INTERVAL = 250;
const LEAST_REPORT_INTERVAL = 100_000;
const OUTLOOK_FROM = 0.65;
const OUTLOOK_STEP = 0.01;

export interface Answer {
  readonly plan: Plan;
  readonly score: number;
}

export interface Setting {
  readonly problem: Problem;
  readonly newKernel: () => Kernel;
  readonly budget: Budget;
  readonly seed: number;
  readonly isStopped: () => boolean;
  readonly onBetter: (answer: Answer) => void;
  /** Present when other threads solve the same problem. */
  readonly board?: Board;
}

/** One thread's way through a solve: what it has spent, and the best that it has found. */
export class Course {
  readonly demand: Demand;
  readonly random: Random;
  best: Answer = { plan: [], score: Infinity };
  private movesSinceReport = 0;
  private round = 0;
  private quenched = false;

  constructor(readonly setting: Setting) {
    this.demand = demandOf(setting.problem);
    this.random = new Random(setting.seed | 0);
  }

  get isOver(): boolean {
    return this.best.score === 1 || this.setting.isStopped() || this.setting.budget.spent() >= 1;
  }

  newSeed(): number {
    return (this.random.bits() << 16) | this.random.bits();
  }

  enter(entry: Entry): Contender {
    return new Contender(this.setting.newKernel(), this.demand, entry, this.newSeed());
  }

  /** Scores a plan with the real scorer, and reports it if it is the best so far. */
  consider(plan: Plan): Answer {
    const answer = { plan, score: costOf(this.setting.problem, plan).score };
    if (answer.score < this.best.score) this.setting.onBetter((this.best = answer));
    return answer;
  }

  spent(): number {
    return this.setting.budget.spent();
  }

  /** Turns a share of the time from now to `until` into a share of the whole budget. */
  shareOut(until: number): (share: number) => number {
    const start = this.spent();
    return (share) => start + (until - start) * share;
  }

  /** Numbers the threads' meetings. They pass through the same stages, so they count alike. */
  nextRound(): number {
    return ++this.round;
  }

  /**
   * Cools a search from one progress to another, until the share `until` of the budget is spent. Returns its outlook,
   * averaged over the last part of the way because days flicker between short and not.
   */
  anneal(contender: Contender, from: number, to: number, until: number): number {
    const { budget, isStopped } = this.setting;
    const start = budget.spent();
    const outlooks: number[] = [];
    let nextLook = OUTLOOK_FROM;
    for (let spent = start; spent < until && this.best.score > 1; spent = budget.spent()) {
      const way = (spent - start) / (until - start);
      const progress = from + (to - from) * way;
      if (isStopped()) {
        this.quench(contender, progress);
        break;
      }
      const moves = contender.advance(progress, BURST);
      budget.charge(moves);
      this.reportNowAndThen(contender, moves);
      if (way < nextLook) continue;
      outlooks.push(contender.outlook());
      nextLook = way + OUTLOOK_STEP;
    }
    return outlooks.reduce((sum, outlook) => sum + outlook, contender.outlook()) / (outlooks.length + 1);
  }

  private reportNowAndThen(contender: Contender, moves: number): void {
    this.movesSinceReport += moves;
    const roomCount = this.demand.dayCount * this.demand.bookingCount;
    if (this.movesSinceReport < Math.max(LEAST_REPORT_INTERVAL, REPORT_INTERVAL * roomCount)) return;
    this.movesSinceReport = 0;
    this.consider(contender.bestPlan());
  }

  private quench(contender: Contender, from: number): void {
    if (this.quenched) return;
    this.quenched = true;
    const moves = QUENCH[contender.entry.method];
    for (let made = 0; made < moves;) made += contender.advance(from + ((1 - from) * made) / moves, BURST);
    this.consider(contender.bestPlan());
  }
}
