import * as l10n from '@vscode/l10n';

/** Both ends are included. */
export type Range = readonly [first: bigint, last: bigint];

/** Reads a list such as `0-99, 500`, with the caller's rule for one number. Throws a RangeError. */
export function parseRangeList(list: string, parseNumber: (text: string) => bigint): Range[] {
  // A Japanese input method types other dashes and commas, and PowerShell turns the commas of an unquoted list into spaces.
  const items = list
    .normalize('NFKC')
    .replace(/\s*[-–−ー~〜]\s*/g, '-')
    .split(/[\s,、]+/)
    .filter(Boolean);
  return items.map((item) => {
    const [first, last = first] = (/^([^-]+)-([^-]+)$/.exec(item)?.slice(1) ?? [item]).map(parseNumber);
    if (last < first) throw new RangeError(l10n.t('The range {0} ends before it begins.', item));
    return [first, last];
  });
}
