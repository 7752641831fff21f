// Runs that no program had to make, for tests of what is said about them.
import { raterFor } from '../../src/runs/rating/rating';
import type { RatedCase, RatedRun } from '../../src/runs/rating/types';

export const rated = (fields: Partial<RatedCase>): RatedCase => ({
  ...{ name: 'a.txt', input: 'a', D: 5, N: 5, freeArea: 5000 },
  ...{ verdict: 'scored', score: 100, seconds: 1, relative: 1, ...fields },
});

/** A run with a case for each score, on the inputs 0, 1, 2… with 5, 15, 25… days. A score of 0 is a crash. */
export const runOf = (id: string, scores: number[], fields: Partial<RatedRun> = {}): RatedRun => ({
  ...{ id, command: ['./a.out'], state: 'finished', started: '2026-01-01T00:00:00Z', folder: 'in' },
  ...{ timeLimit: 3, jobs: 1, caseCount: scores.length },
  cases: scores.map((score, at) =>
    rated({ name: `${at}`, input: `${at}`, D: 5 + 10 * at, score, verdict: score ? 'scored' : 'crashed' }),
  ),
  ...fields,
});

/** `references` holds the reference's score by input. */
export const rate = (runs: RatedRun[], references: number[] = []) =>
  runs.map(raterFor(runs, (input) => ({ bestScore: references[input], referenceScore: references[input] })));

/** An input on which `answerScoring` gives any score from 3 to 1,000. Each `variant` is another input. */
export const tunableProblem = (variant = 0) => ({
  hallSize: 1000 + variant,
  dayCount: 2,
  bookingCount: 1,
  areas: [[1], [1]],
});

/** A real answer. Its one room is the whole hall, and then a thin one in a corner. */
export const answerScoring = (score: number, { hallSize } = tunableProblem()) => ({
  score,
  text: `0 0 ${hallSize} ${hallSize}\n0 0 1 ${score - 2}\n`,
});

export const idAt = (minute: number) => `20260101-00${String(minute).padStart(2, '0')}00-abcdef`;
export const recordAt = (minute: number) => `.event-hall/runs/${idAt(minute)}/run.jsonl`;

/** The files of a store with these runs, the oldest first. The id of each is `idAt` its index. */
export function recordsOf(...runs: RatedRun[]) {
  const record = ({ state, note, cases, ...header }: RatedRun, minute: number) => {
    const started = new Date(Date.UTC(2026, 0, 1, 0, minute)).toISOString();
    const caseLine = ({ input, name, ...each }: RatedCase) => ({
      ...{ type: 'case', name: `${name.padStart(4, '0')}.txt`, input: input.padStart(16, '0') },
      ...(each.score ? { shortfallCost: 0, partitionCost: each.score - 1 } : { message: 'Exited with code 1.' }),
      ...each,
      relative: undefined,
    });
    const lines = [
      { type: 'run', version: 1, pid: 1, ...header, id: undefined, started },
      ...cases.map(caseLine),
      { type: 'end', state },
    ];
    return [
      [recordAt(minute), lines.map((line) => `${JSON.stringify(line)}\n`).join('')],
      ...(note ? [[`.event-hall/runs/${idAt(minute)}/note.txt`, note]] : []),
    ];
  };
  return Object.fromEntries(runs.flatMap(record)) as Record<string, string>;
}
