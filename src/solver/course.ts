import { costOf } from '../core/cost';
import type { Plan, Problem } from '../core/problem';
import type { Board } from './board';
import type { Budget } from './budget';
import { Contender, type Entry, type Kernel } from './contender';
import { demandOf, type Demand } from './demand';
import { Random } from './kernel/random';
import { note } from './lab';

/** Moves between two looks at the clock. */
const BURST = 1500;
/** Moves in which a search that is told to stop runs through the rest of its cooling. */
const QUENCH = 120_000;
/** Scoring a plan takes about as long as a move for each room, so it is done once in this many moves a room. */
const REPORT_INTERVAL = 250;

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
  readonly team?: { readonly board: Board; readonly thread: number; readonly threads: number };
}

/** One thread's way through a solve: what it has spent, and the best that it has found. */
export class Course {
  readonly demand: Demand;
  readonly random: Random;
  best: Answer = { plan: [], score: Infinity };
  private movesSinceReport = 0;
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

  /** Cools a search from one progress to another, until the share `until` of the budget is spent. */
  anneal(contender: Contender, from: number, to: number, until: number): void {
    const { budget, isStopped } = this.setting;
    const start = budget.spent();
    for (let spent = start; spent < until && this.best.score > 1; spent = budget.spent()) {
      const progress = from + ((to - from) * (spent - start)) / (until - start);
      if (isStopped()) return this.quench(contender, progress);
      const moves = contender.advance(progress, BURST);
      budget.charge(moves);
      this.movesSinceReport += moves;
      if (this.movesSinceReport < Math.max(QUENCH, REPORT_INTERVAL * this.demand.dayCount * this.demand.bookingCount))
        continue;
      this.movesSinceReport = 0;
      this.consider(contender.bestPlan());
    }
    void note;
  }

  private quench(contender: Contender, from: number): void {
    if (this.quenched) return;
    this.quenched = true;
    for (let made = 0; made < QUENCH;) made += contender.advance(from + ((1 - from) * made) / QUENCH, BURST);
    this.consider(contender.bestPlan());
  }
}
