// What both the solver and its callers know about its speed.

/** The work that a free core of a typical machine does in a millisecond. */
export const TYPICAL_WORK_PER_MS = 3500;
/** About 30 ms of a core. The first plan often costs ten times as much as the answer that this work gives. */
export const LEAST_WORK = 100_000;
/** A soft deadline waits for this share of the typical work, for at most this many times its length. */
export const OVERTIME = { workShare: 0.4, maxStretch: 3 } as const;

/**
 * How late a search may be when the machine is slow or busy.
 * - `hard`: not at all, since a judge holds the clock. The answer may be the first plan.
 * - `firm`: by the time that `LEAST_WORK` takes.
 * - `soft`: by that, and by `OVERTIME`.
 */
export type Deadline = 'hard' | 'firm' | 'soft';
