const UNITS: readonly [RegExp, number][] = [
  [/^(ms|ミリ秒)$/, 0.001],
  [/^(|s|secs?|seconds?|秒)$/, 1],
  [/^(m|mins?|minutes?|分)$/, 60],
  [/^(h|hrs?|hours?|時間)$/, 3600],
];

/** The seconds in a time as people type it: `30`, `0.5 s`, `2m`, `１分`. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit] = /^(\d+\.?\d*|\.\d+)\s*(\D*)$/.exec(text.normalize('NFKC').trim().toLowerCase()) ?? [];
  const factor = amount && UNITS.find(([names]) => names.test(unit))?.[1];
  return factor ? Math.round(Number(amount) * factor * 1000) / 1000 : undefined;
}
