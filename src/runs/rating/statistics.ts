/** Loops, here and below, are several times quicker than `map` and `reduce`, which shows in a long history. */
export function sum(values: readonly number[], term?: (value: number) => number): number {
  let total = 0;
  for (let at = 0; at < values.length; at++) total += term ? term(values[at]) : values[at];
  return total;
}

export const mean = (values: readonly number[]): number | undefined =>
  values.length ? sum(values) / values.length : undefined;

export function median(values: readonly number[]): number | undefined {
  const sorted = [...values].sort((a, b) => a - b);
  return mean(sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1));
}

/** The standard error of the mean. */
export function standardError(values: readonly number[]): number | undefined {
  const centre = mean(values);
  if (centre === undefined || values.length < 2) return undefined;
  const squares = sum(values, (value) => (value - centre) ** 2);
  return Math.sqrt(squares / (values.length - 1) / values.length);
}

export function geometricMean(values: readonly number[]): number | undefined {
  return values.length ? Math.exp(sum(values, Math.log) / values.length) : undefined;
}

/** Student's t for a 95% interval, for 1 to 10 degrees of freedom. */
const STUDENT_T = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26, 2.23];

/** Half the width of the mean's 95% confidence interval. */
export function marginOfError(values: readonly number[]): number | undefined {
  const error = standardError(values);
  const freedom = values.length - 1;
  // Beyond the table, this formula is within 1% of the true value.
  return error === undefined ? undefined : error * (STUDENT_T.at(freedom - 1) ?? 1.96 + 2.6 / freedom);
}

/**
 * Wilcoxon's signed-rank statistic, in standard deviations from 0. No rank counts for more than the middle one, so an
 * outlier weighs no more than a usual value does.
 */
export function signedRankScore(values: readonly number[]): number {
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const ranks = new Map(sizes.map((size, index) => [size, Math.min(index + 1, Math.ceil(sizes.length / 2))]));
  const signed = values.map((value) => Math.sign(value) * (ranks.get(Math.abs(value)) ?? 0));
  return sum(signed) / Math.sqrt(sum(signed.map((rank) => rank ** 2)) || 1);
}
