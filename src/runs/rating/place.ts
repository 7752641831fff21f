// The place that a run would have taken in the contest. The method is in docs/ratings.md.
import type { Problem } from '../../core/problem';
import { CONTEST, isContestCount } from '../../core/report/contest';
import { bandIndex } from './bands';
import { onePerInput } from './rating';
import reference from './reference.json';
import standings from './standings.json';
import { marginOfError, mean } from './statistics';
import type { RatedCase } from './types';

/** The reference's fixed work and its solver's name. `npm run bench -- place` renews it. */
export const REFERENCE = reference;
/** By solver. Those of a released solver stay for good, because users keep its references. */
const FACTORS: ReadonlyMap<string | undefined, readonly number[]> = new Map(Object.entries(reference.factors));
export const CONTEST_SECONDS = 3;
export const ENTRANTS = standings.bands[0].length;
const MIN_INPUTS = 10;
/** The least and the most that the official generator leaves free on one day. */
const DAY_FREE_AREA = { min: 1250, max: 375_000 };
const STANDINGS_UNIT = 1e-4;
/** The share by which the fitted factors may be off. More cases in a run do not reduce it. */
const FACTOR_ERROR = 0.04;
/** The entrants on each side whose figures show how the bands differ at the run's level. */
const NEIGHBOURS = 10;

export interface Place {
  readonly place: number;
  /** The ends of the likely range. */
  readonly best: number;
  readonly worst: number;
  readonly entrants: number;
  /** How many inputs it rests on. */
  readonly inputs: number;
}

/** What a run lacks for a place. */
export type NoPlace = 'timeLimit' | 'inputs' | 'reference';

/** One case as the contest would have counted it. */
export interface ContestCase {
  /** The index of its band of free area. */
  readonly band: number;
  readonly relative: number;
}

export function isInContestRanges({ hallSize, dayCount, bookingCount, areas }: Problem): boolean {
  const isUsualDay = (day: readonly number[]): boolean => {
    const free = day.reduce((left, area) => left - area, hallSize ** 2);
    return free >= DAY_FREE_AREA.min && free <= DAY_FREE_AREA.max && day.every((area) => area >= 1);
  };
  return (
    hallSize === CONTEST.hallSize && isContestCount(dayCount) && isContestCount(bookingCount) && areas.every(isUsualDay)
  );
}

/** An entrant's published mean relative score in a band. The winner's index is 0. */
export const publishedMean = (entrant: number, band: number): number => standings.bands[band][entrant] * STANDINGS_UNIT;

/** Whether a reference by this solver gives a place. One that had no fixed work has no factors. */
export const givesPlace = (solver: string | undefined): boolean => FACTORS.has(solver);

/** The cases that count towards a place. */
export function contestCases(cases: readonly RatedCase[]): ContestCase[] {
  const counted: ContestCase[] = [];
  for (const { freeArea, verdict, score, referenceScore = 0, referenceSolver, inContestRanges } of onePerInput(cases)) {
    const factors = inContestRanges && FACTORS.get(referenceSolver);
    if (!factors) continue;
    const band = bandIndex('freeArea', freeArea);
    counted.push({ band, relative: verdict === 'scored' ? Math.min(1, (factors[band] * referenceScore) / score) : 0 });
  }
  return counted;
}

export function placeOf(cases: readonly RatedCase[], timeLimit: number): Place | undefined {
  const counted = timeLimit > CONTEST_SECONDS ? [] : contestCases(cases);
  return counted.length < MIN_INPUTS ? undefined : estimatePlace(counted);
}

export function whyNoPlace(cases: readonly RatedCase[], timeLimit: number): NoPlace | undefined {
  if (timeLimit > CONTEST_SECONDS) return 'timeLimit';
  if (placeOf(cases, timeLimit)) return undefined;
  const possible = cases.filter(
    ({ D, N, inContestRanges }) => inContestRanges ?? (isContestCount(D) && isContestCount(N)),
  );
  return onePerInput(possible).length < MIN_INPUTS ? 'inputs' : 'reference';
}

export function estimatePlace(cases: readonly ContestCase[]): Place | undefined {
  const own = mean(cases.map(({ relative }) => relative));
  if (own === undefined) return undefined;

  // Each entrant gets the mean of their band figures over the same cases.
  const counts = standings.bands.map(() => 0);
  for (const { band } of cases) counts[band]++;
  const rivals = new Float64Array(ENTRANTS);
  counts.forEach((count, band) => {
    const share = count / cases.length;
    for (let entrant = 0; share && entrant < ENTRANTS; entrant++)
      rivals[entrant] += share * publishedMean(entrant, band);
  });
  const placeAt = (figure: number): number => {
    let ahead = 0;
    for (const rival of rivals) if (rival > figure) ahead++;
    return Math.min(ENTRANTS, 1 + ahead);
  };
  const place = placeAt(own);

  // The rivals are weighed by the same bands, so only the scatter around their band figures is chance.
  const around = (means: readonly number[]): number[] =>
    means.slice(Math.max(0, place - 1 - NEIGHBOURS), place + NEIGHBOURS);
  const usual = standings.bands.map((means) => (mean(around(means)) ?? 0) * STANDINGS_UNIT);
  const chance = marginOfError(cases.map(({ band, relative }) => relative - usual[band])) ?? 1;
  const margin = Math.hypot(chance, FACTOR_ERROR * own) + STANDINGS_UNIT / 2;
  return { place, best: placeAt(own + margin), worst: placeAt(own - margin), entrants: ENTRANTS, inputs: cases.length };
}
