// The checks that inputs and outputs share.
import { LIMITS } from '../limits';
import { hasZeroBytes, UNDECODABLE, type Encoding } from '../text/decode';
import { groupDigits, quote } from '../text/display';
import { FILE_START, spanOver } from '../text/span';
import type { Line, Token } from '../text/line';
import { scan, type Scan } from '../text/scan';
import { isInteger, textOf } from '../text/words';
import type { Findings } from './findings';
import { worded, type Worded } from './sentences';
import type { Span } from './types';

/** Well above the numbers of the largest input. */
const MOST_TOKENS = 2 * LIMITS.roomCount;

export interface ReportOptions {
  /** How the file is stored, which its decoded text no longer shows. */
  readonly encoding?: Encoding;
  /** Replaces the cap on the findings listed. */
  readonly mostFindings?: number;
}

const tooLarge = (): Worded => worded('too-large', LIMITS.fileBytes / 2 ** 20);

export const describeTooLarge = (): string => tooLarge().message;

function spanOfCharacter(text: string, at: number): Span {
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const [line, column] = [lines.length - 1, lines[lines.length - 1].length];
  return { line, column, endLine: line, endColumn: column + 1 };
}

/** Gives nothing, and says why, when the text is too large or its bytes could not be read. */
export function scanIfReadable(
  text: string,
  { encoding }: ReportOptions,
  findings: Findings,
  mostTokens = MOST_TOKENS,
): Scan | undefined {
  if (text.length > LIMITS.fileBytes) return void findings.add('too-large', FILE_START, tooLarge);
  if (hasZeroBytes(text)) return void findings.add('binary-file', FILE_START, () => worded('binary-file'));
  // An editor that was told the file's encoding shows no mark.
  const mark = text.indexOf(UNDECODABLE);
  if (mark >= 0 || encoding === 'other') {
    return void findings.add('not-utf8', mark >= 0 ? spanOfCharacter(text, mark) : FILE_START, () =>
      worded('not-utf8'),
    );
  }
  const scanned = scan(text, mostTokens);
  if (scanned.complete) return scanned;
  findings.add('too-large', FILE_START, () => worded('too-many-words', groupDigits(mostTokens)));
  return undefined;
}

/** One warning for all that we read and the official scorer does not. */
export function checkEncoding(
  { lines, fullWidth, byteOrderMark }: Scan,
  options: ReportOptions,
  findings: Findings,
): void {
  const { encoding = 'UTF-8' } = options;
  const causes: string[] = [];
  if (encoding === 'UTF-8 with BOM' || byteOrderMark) causes.push('byte-order-mark');
  if (encoding === 'UTF-16') causes.push(encoding);
  if (fullWidth) causes.push('full-width');
  if (causes.length === 0) return;
  findings.add('encoding', fullWidth ?? byteOrderMark ?? lines[0].tokens()[0] ?? lines[0], () =>
    worded('encoding', ...causes),
  );
}

export function checkSeparator(line: Line, findings: Findings): void {
  const { separator } = line;
  if (separator === undefined) return;
  findings.add('separator', line, () => worded('separator', quote(separator)));
}

export function checkInteger(token: Token, findings: Findings): boolean {
  if (isInteger(token)) return true;
  findings.add('not-an-integer', token, () => worded('not-an-integer', quote(textOf(token))));
  return false;
}

/** Stray lines that follow one another, such as a stack trace, are one mistake. */
export function addStrayLines(strays: readonly Line[], findings: Findings): void {
  for (let first = 0, last = 0; first < strays.length; first = ++last) {
    while (strays[last + 1]?.line === strays[last].line + 1) last++;
    findings.add('stray-line', spanOver(strays[first], strays[last]), () =>
      first === last ? worded('stray-line') : worded('stray-lines', groupDigits(last - first + 1)),
    );
  }
}

/** The words before or after `count` integers in a row, if the tokens are just that. */
export function splitExtraText(
  tokens: readonly Token[],
  count: number,
): { numbers: Token[]; extra: Token[] } | undefined {
  if (tokens.length <= count) return undefined;
  const [head, tail] = [tokens.slice(0, count), tokens.slice(-count)];
  if (head.every(isInteger) && !isInteger(tokens[count])) return { numbers: head, extra: tokens.slice(count) };
  const before = tokens.slice(0, -count);
  return tail.every(isInteger) && !isInteger(before[before.length - 1]) ? { numbers: tail, extra: before } : undefined;
}

export function addExtraText(extra: readonly Token[], findings: Findings): void {
  findings.add('extra-text', spanOver(extra[0], extra[extra.length - 1]), () =>
    worded('extra-text', quote(extra.slice(0, 12).map(textOf).join(' '))),
  );
}
