/** About how many moves a second the searches make. It only sizes the races. */
const MOVES_PER_MILLISECOND = 4000;
/** The time that is lost while the code is still being compiled. */
const WARM_UP_MS = 80;

/** What a solve may spend: time, or a count of moves. */
export interface Budget {
  /** The moves to expect in all. */
  readonly moves: number;
  /** The share that is used up, from 0. */
  spent(): number;
  charge(moves: number): void;
}

/** `now` and `deadline` are in milliseconds. */
export function timeBudget(now: () => number, deadline: number): Budget {
  const start = now();
  const length = Math.max(0, deadline - start);
  return {
    moves: Math.max(length / 8, length - WARM_UP_MS) * MOVES_PER_MILLISECOND,
    spent: () => (length > 0 ? (now() - start) / length : 1),
    charge: () => {},
  };
}

export function moveBudget(moves: number): Budget {
  let made = 0;
  return { moves, spent: () => (moves > 0 ? made / moves : 1), charge: (more) => void (made += more) };
}
