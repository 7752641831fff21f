import { addTo } from '../../core/groups';
import { geometricMean } from './statistics';
import type { Basis, CaseRecord, RatedCase, RatedRun, Run } from './types';

/** What the kept answers say about one input. */
export type KnownScores = Pick<RatedCase, 'bestScore' | 'referenceScore' | 'referenceSolver' | 'inContestRanges'>;

/** The relative score, where there is something to measure it against. */
export const measuredRelative = ({ relative, measuredAgainst }: RatedCase): number | undefined =>
  measuredAgainst && relative;

export const scoreOf = (each: CaseRecord | undefined): number | undefined =>
  each?.verdict === 'scored' ? each.score : undefined;

/** The first that failed, or else the first with the geometric mean of all their scores. */
function mergeCopies(copies: readonly RatedCase[]): RatedCase {
  const [first] = copies;
  const failed = copies.find(({ verdict }) => verdict !== 'scored');
  if (failed || copies.every(({ score }) => score === first.score)) return failed ?? first;
  // Sorted, so that the same scores in another order round to the same mean.
  const meanOf = (values: number[]): number => geometricMean(values.sort((a, b) => a - b)) ?? 0;
  const [score, relative] = [copies.map((each) => each.score), copies.map((each) => each.relative)].map(meanOf);
  return { ...first, score, relative };
}

/** Copies of one input count once, by all their scores. */
export function onePerInput(cases: readonly RatedCase[]): readonly RatedCase[] {
  const inputs = new Set<string>();
  for (const { input } of cases) inputs.add(input);
  if (inputs.size === cases.length) return cases;

  const byInput = new Map<string, RatedCase[]>();
  for (const each of cases) addTo(byInput, each.input, each);
  return [...byInput.values()].map(mergeCopies);
}

/** What all the runs together know of one input. */
interface InputScores {
  readonly known: KnownScores;
  /** The runs' own scores count too, so that no case rates above 100% when a kept answer is lost. */
  lowest: number;
  highest: number;
  firstToScore?: Run;
  isScoredByMany: boolean;
}

/**
 * Gives a function that sets one of `runs` against the best that is known today, and leaves out the optional fields of
 * its cases. No run is held, so a long history need not be in memory twice.
 */
export function raterFor(runs: Iterable<Run>, knownFor: (input: string) => KnownScores): (run: Run) => RatedRun {
  const byInput = new Map<string, InputScores>();
  const note = (run: Run, { input, verdict, score }: CaseRecord): void => {
    let scores = byInput.get(input);
    if (!scores) {
      const known = knownFor(input);
      byInput.set(input, (scores = { known, lowest: known.bestScore ?? Infinity, highest: 0, isScoredByMany: false }));
    }
    if (verdict !== 'scored') return;
    scores.lowest = Math.min(scores.lowest, score);
    scores.highest = Math.max(scores.highest, score);
    scores.isScoredByMany ||= (scores.firstToScore ??= run) !== run;
  };
  for (const run of runs) for (const each of run.cases) note(run, each);
  return (run) => ({
    ...run,
    cases: rateCases(
      run.cases,
      run.cases.map(({ input }) => byInput.get(input)!),
    ),
  });
}

/** `inputs` has an entry for each case. */
function rateCases(cases: readonly CaseRecord[], inputs: readonly InputScores[]): RatedCase[] {
  const hasRival = (at: number): boolean => inputs[at].lowest < cases[at].score || inputs[at].isScoredByMany;
  const scored = [...cases.keys()].filter((at) => cases[at].verdict === 'scored');
  // One basis for the whole run: a mean of 2% against the reference and 100% against oneself would tell nothing.
  const anyReference = inputs.some(({ known }) => known.referenceScore !== undefined);
  // A run that is only set against its own repeat, or on a few of its cases, would show a meaningless 100%.
  const againstRuns =
    scored.some((at) => inputs[at].lowest < inputs[at].highest) && 2 * scored.filter(hasRival).length >= scored.length;
  const basisOf = (at: number): Basis | undefined => {
    if (anyReference) return inputs[at].known.referenceScore === undefined ? undefined : 'reference';
    return againstRuns && (cases[at].verdict !== 'scored' || hasRival(at)) ? 'runs' : undefined;
  };
  return cases.map(({ name, input, D, N, freeArea, verdict, score, seconds }, at) => {
    const { known, lowest } = inputs[at];
    // Several times quicker than a spread, which shows in a long history.
    return {
      name,
      input,
      D,
      N,
      freeArea,
      verdict,
      score,
      seconds,
      bestScore: lowest < Infinity ? lowest : undefined,
      referenceScore: known.referenceScore,
      referenceSolver: known.referenceSolver,
      inContestRanges: known.inContestRanges,
      relative: verdict === 'scored' ? lowest / score : 0,
      measuredAgainst: basisOf(at),
    };
  });
}
