import * as l10n from '@vscode/l10n';
import { quote, visible } from '../text/display';
import { parseRangeList } from './rangeList';

const LARGEST_SEED = 2n ** 64n - 1n;
const MOST_SEEDS = 100_000;

/** A file to generate. */
export interface SeededFile {
  readonly name: string;
  readonly seed: bigint;
}

const fileName = (number: bigint | number): string => `${String(number).padStart(4, '0')}.txt`;
const tooMany = (): RangeError => new RangeError(l10n.t('At most {0} inputs can be generated at once.', MOST_SEEDS));

function parseSeed(text: string): bigint {
  if (/^\+?\d{1,40}$/.test(text) && BigInt(text) <= LARGEST_SEED) return BigInt(text);
  throw new RangeError(
    l10n.t('{0} is not a seed. A seed is a whole number from 0 to {1}.', quote(text), String(LARGEST_SEED)),
  );
}

/** Reads a list such as `0-99, 500`. Each file is named by its seed. Throws a RangeError. */
export function parseSeedList(list: string): SeededFile[] {
  const ranges = parseRangeList(list, parseSeed);
  if (!ranges.length) throw new RangeError(l10n.t('Give at least one seed, or a range such as 0-99.'));
  const seeds = new Set<bigint>();
  for (const [first, last] of ranges) {
    if (last - first >= MOST_SEEDS) throw tooMany();
    for (let seed = first; seed <= last; seed++) seeds.add(seed);
    if (seeds.size > MOST_SEEDS) throw tooMany();
  }
  return [...seeds].map((seed) => ({ name: fileName(seed), seed }));
}

/** Reads a seeds file, one seed a line. Files are numbered in order, as the official tool does. Throws a RangeError. */
export function parseSeedsFile(text: string, path: string): SeededFile[] {
  const files: SeededFile[] = [];
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const content = line.normalize('NFKC').split('#')[0].trim();
    if (!content) continue;
    if (files.length === MOST_SEEDS) throw tooMany();
    try {
      files.push({ name: fileName(files.length), seed: parseSeed(content) });
    } catch (error) {
      throw new RangeError(`${visible(path)}:${index + 1}: ${(error as Error).message}`);
    }
  }
  if (!files.length) throw new RangeError(l10n.t('{0} holds no seed. Write one seed a line.', visible(path)));
  return files;
}
