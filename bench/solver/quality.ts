import peers from './peers.json';

/** By mean free area; the weights are the band's cases in the contest's system test. */
const BANDS = [
  { name: '<10k', below: 10e3, weight: 235 },
  { name: '10-20k', below: 20e3, weight: 186 },
  { name: '20-50k', below: 50e3, weight: 362 },
  { name: '50-100k', below: 100e3, weight: 412 },
  { name: '100-150k', below: 150e3, weight: 288 },
  { name: '>=150k', below: Infinity, weight: 517 },
];

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mean = (values) => sum(values) / values.length;

/** The logarithm of the other score over ours, held within a factor of 3, for each case that has both. */
export const gainsOver = (scores, results) =>
  results
    .filter(({ seed }) => seed in scores)
    .map(({ seed, score }) => Math.log(Math.min(3, Math.max(1 / 3, scores[seed] / score))));

export function describeGain(gains) {
  if (gains.length < 2) return '';
  const average = mean(gains);
  const error = Math.sqrt(sum(gains.map((gain) => (gain - average) ** 2)) / (gains.length - 1) / gains.length);
  return `${Math.exp(average).toFixed(3)} ± ${(Math.exp(average) * error).toFixed(3)}`;
}

const inBand = (results, band) =>
  results.filter(({ freeArea }) => BANDS.find(({ below }) => freeArea < below) === band);

/** Weighs the bands as the system test did. It is NaN if the peers have none of the cases. */
export function leadOf(results) {
  const bands = BANDS.map((band) => ({ ...band, gains: gainsOver(peers.scores, inBand(results, band)) }));
  const known = bands.filter(({ gains }) => gains.length > 0);
  return Math.exp(sum(known.map(({ weight, gains }) => weight * mean(gains))) / sum(known.map(({ weight }) => weight)));
}

/** Each case's lead, the least first. */
export const leastLeads = (results) =>
  results
    .filter(({ seed }) => seed in peers.scores)
    .map(({ seed, score }) => ({ seed, lead: peers.scores[seed] / score }))
    .sort((a, b) => a.lead - b.lead);

export function printQuality(results, baseline) {
  const rowOf = (cases) => ({
    cases: cases.length,
    lead: leadOf(cases) ? leadOf(cases).toFixed(3) : '',
    'over baseline': describeGain(gainsOver(baseline.scores, cases)),
  });
  const rows = BANDS.map((band) => [band.name, rowOf(inBand(results, band))] as const);
  console.table({ ...Object.fromEntries(rows.filter(([, { cases }]) => cases > 0)), all: rowOf(results) });
  console.log(
    `Above 1 is better; ± is a standard error. The baseline had ${baseline.seconds} s on ${baseline.threads} thread(s).`,
  );
  const worst = leastLeads(results).slice(0, 5);
  console.log(`Least leads: ${worst.map(({ seed, lead }) => `seed ${seed} ${lead.toFixed(2)}`).join(', ')}.`);
}
