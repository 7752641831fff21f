const UNITS: readonly [RegExp, number][] = [
  [/^(ms|ミリ秒)$/, 0.001],
  [/^(|s|secs?|seconds?|秒)$/, 1],
  [/^(m|mins?|minutes?|分)$/, 60],
  [/^(h|hrs?|hours?|時間)$/, 3600],
];

/** The seconds in a time as people type it: `30`, `0.5 s`, `2m`, `1m30s`, `1:30`, `１分`. */
export function parseDuration(typed: string): number | undefined {
  const text = typed.normalize('NFKC').trim().toLowerCase();
  if (/^\d+(:[0-5]\d){1,2}$/.test(text)) return text.split(':').reduce((sum, part) => 60 * sum + Number(part), 0);
  const parts = text.split(/(?<=[^\d.\s])\s*(?=[\d.])/);
  let seconds = 0;
  let largest = Infinity;
  for (const part of parts) {
    const [, amount, unit] = /^(\d+\.?\d*|\.\d+)\s*(\D*)$/.exec(part) ?? [];
    const factor = amount && UNITS.find(([names]) => names.test(unit))?.[1];
    // Of several parts, each names its unit, and the largest comes first.
    if (!factor || factor >= largest || (!unit && parts.length > 1)) return undefined;
    seconds += Number(amount) * factor;
    largest = factor;
  }
  return Math.round(seconds * 1000) / 1000;
}
