// Fits the factors of the estimated place, and tries them on programs whose real place is known.
import { generate } from '../../src/core/generator/generate';
import { meanFreeArea } from '../../src/core/problem';
import { BAND_RANGES, bandIndex } from '../../src/runs/rating/bands';
import { estimatePlace, publishedMean } from '../../src/runs/rating/place';
import { mean } from '../../src/runs/rating/statistics';
import peers from './peers.json';

const FEWEST_IN_BAND = 3;

/** By seed. */
export const BANDS = peers.programs[0].scores.map((_, seed) =>
  bandIndex('freeArea', Math.round(meanFreeArea(generate(BigInt(seed))))),
);

/** The bands take turns, so that a fit that is stopped early has some inputs in each. */
export function seedsByTurns() {
  const turnOf = (seed: number) => BANDS.slice(0, seed).filter((band) => band === BANDS[seed]).length;
  return [...BANDS.keys()].sort((a, b) => turnOf(a) - turnOf(b));
}

export interface Sample {
  seed: number;
  band: number;
  reference: number;
}

/** `scores` holds the reference's score by seed, and null where it is not known. */
export const samplesOf = (scores: (number | null)[]): Sample[] =>
  scores.flatMap((reference, seed) => (reference ? { seed, reference, band: BANDS[seed] } : []));

/** For each band: the programs' published mean ÷ their measured mean against the reference. */
export function fitFactors(samples: Sample[], programs = peers.programs) {
  return BAND_RANGES.freeArea.map(({ label }, band) => {
    const inBand = samples.filter((sample) => sample.band === band);
    if (inBand.length < FEWEST_IN_BAND) throw new Error(`The band ${label} has only ${inBand.length} inputs so far.`);
    const measured = programs.flatMap(({ scores }) =>
      inBand.map(({ seed, reference }) => Math.min(1, reference / scores[seed])),
    );
    const published = programs.map(({ place }) => publishedMean(place - 1, band));
    return Number((mean(published) / mean(measured)).toFixed(3));
  });
}

/** Places each program with factors fitted to the other three: on all the samples, and on each group of `size`. */
export function tryOnPeers(samples: Sample[], size = 20) {
  return peers.programs.map((program) => {
    const factors = fitFactors(
      samples,
      peers.programs.filter((other) => other !== program),
    );
    const cases = samples.map(({ seed, band, reference }) => ({
      band,
      relative: Math.min(1, (factors[band] * reference) / program.scores[seed]),
    }));
    const groups = Array.from({ length: Math.floor(cases.length / size) }, (_, at) =>
      estimatePlace(cases.slice(at * size, (at + 1) * size)),
    );
    const { place, best, worst } = estimatePlace(cases);
    return {
      real: program.place,
      estimate: place,
      best,
      worst,
      groups: groups.length,
      groupsInRange: groups.filter(({ best, worst }) => best <= program.place && program.place <= worst).length,
      largestMiss: Math.max(0, ...groups.map(({ place }) => Math.abs(place - program.place))),
    };
  });
}
