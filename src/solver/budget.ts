import { LEAST_WORK, OVERTIME, TYPICAL_WORK_PER_MS, type Deadline } from '../core/solving/pace';

/** Until the real speed is known, the typical one stands in. It weighs as much as a measurement of this length. */
const TYPICAL_WEIGHT_MS = 20;

/** A step of the schedule, in shares of the whole budget. It is planned, not measured, so it is the same on all threads. */
export interface Span {
  readonly from: number;
  readonly until: number;
}

/** Cuts a span at ascending shares of its length. */
export function split({ from, until }: Span, ...shares: number[]): Span[] {
  const moments = [from, ...shares.map((share) => from + (until - from) * share), until];
  return moments.slice(1).map((end, index) => ({ from: moments[index], until: end }));
}

/** What a solve may spend: time, or an amount of work. A unit of work is about one move. */
export interface Budget {
  /** The work of the whole budget on a typical machine. It is the same on all threads. */
  readonly plannedWork: number;
  /** The work to expect from the whole budget, at the speed measured so far. */
  totalWork(): number;
  workDone(): number;
  /** The share that is used up, from 0. */
  spent(): number;
  charge(work: number): void;
}

/** Lasts for `milliseconds`, less the `startUp` that has passed already. All threads get the same stages. */
export function timeBudget(now: () => number, milliseconds: number, startUp: number, deadline: Deadline): Budget {
  const start = now();
  const length = Math.max(0, milliseconds - startUp);
  const longest = deadline === 'soft' ? Math.max(0, OVERTIME.maxStretch * milliseconds - startUp) : length;
  const plannedWork = Math.max(1, TYPICAL_WORK_PER_MS * milliseconds);
  const fairWork = OVERTIME.workShare * plannedWork;
  const leastWork = deadline === 'hard' ? 0 : LEAST_WORK;
  let measuredFrom: number | undefined;
  let done = 0;
  // Every part of the schedule gets its share of the least work. So a search that has lost its time still cools.
  let mostSpent = leastWork > 0 ? 0 : Infinity;
  const spent = (): number => {
    const elapsed = now() - start;
    const shareOf = (time: number): number => (time > 0 ? elapsed / time : 1);
    return Math.min(shareOf(length), Math.max(shareOf(longest), done / fairWork), mostSpent);
  };
  return {
    plannedWork,
    totalWork() {
      const measuredMs = measuredFrom === undefined ? 0 : now() - measuredFrom;
      const speed = (done + TYPICAL_WORK_PER_MS * TYPICAL_WEIGHT_MS) / (measuredMs + TYPICAL_WEIGHT_MS);
      return Math.max(speed * length, Math.min(speed * longest, fairWork), leastWork);
    },
    workDone: () => done,
    spent,
    charge(work) {
      measuredFrom ??= now();
      done += work;
      if (leastWork > 0) mostSpent = spent() + work / leastWork;
    },
  };
}

/** Never reads a clock, so that equal seeds give equal answers. */
export function moveBudget(total: number): Budget {
  let done = 0;
  return {
    plannedWork: total,
    totalWork: () => total,
    workDone: () => done,
    spent: () => (total > 0 ? done / total : 1),
    charge: (work) => void (done += work),
  };
}
