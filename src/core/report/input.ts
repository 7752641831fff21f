import * as l10n from '@vscode/l10n';
import type { Problem } from '../problem';
import type { Line, Token } from '../text/line';
import { sniff } from '../text/sniff';
import { FILE_START, spanOver } from '../text/span';
import { countNumeric, isProse, tokensOf } from '../text/words';
import { Findings } from './findings';
import { addContestNotes, blameCount, checkArea, readHeader } from './inputChecks';
import {
  addExtraText,
  addStrayLines,
  checkEncoding,
  checkSeparator,
  scanIfReadable,
  splitExtraText,
  type ReportOptions,
} from './textChecks';
import type { InputReport } from './types';

export function reportInput(text: string, options: ReportOptions = {}): InputReport {
  const findings = new Findings(options.mostFindings);
  const scanned = scanIfReadable(text, options, findings);
  let read: ReturnType<typeof readProblem>;
  if (scanned?.lines.length === 0) {
    findings.add('empty-file', FILE_START, () => l10n.t('The file is empty. An input starts with the line "W D N".'));
  } else if (scanned) {
    checkEncoding(scanned, options, findings);
    read = readProblem(scanned.lines, findings);
    if (!read && sniff(text) === 'output') return reportSwapped(scanned.lines[0]);
  }
  return { problem: read?.problem, headerSpans: read?.header ?? [], areaSpans: read?.days ?? [], ...findings.list() };
}

function reportSwapped(first: Line): InputReport {
  const findings = new Findings();
  findings.add('swapped-files', first, () =>
    l10n.t('This looks like an output, not an input. Check that the two files are not swapped.'),
  );
  return { headerSpans: [], areaSpans: [], ...findings.list() };
}

const fitsHeader = (tokens: readonly Token[]): boolean =>
  tokens.length > 3 && tokens.length === 3 + tokens[1].value * tokens[2].value;

const withOnly = (tokens: Token[], line: Line): Line => ({
  ...spanOver(line, line),
  tokenCount: tokens.length,
  plain: line.plain,
  separator: line.separator,
  tokens: () => tokens,
});

/** Like the official tools it reads tokens, not lines. Lines only serve to place the blame. */
function readProblem(
  allLines: readonly Line[],
  findings: Findings,
): { problem: Problem; header: Token[]; days: Token[][] } | undefined {
  const keepsProse = fitsHeader(tokensOf(allLines));
  const isStray = (line: Line): boolean => line.tokenCount === 0 || (!keepsProse && isProse(line));
  const lines = allLines.filter((line) => !isStray(line));
  const remark = lines.length > 0 ? splitExtraText(lines[0].tokens(), 3) : undefined;
  if (remark && !keepsProse) lines[0] = withOnly(remark.numbers, lines[0]);
  const tokens = tokensOf(lines);
  const counted = fitsHeader(tokens);
  if (!counted && (lines[0]?.tokenCount !== 3 || countNumeric(lines[0].tokens()) < 2)) {
    findings.add('bad-header', allLines[0], () =>
      l10n.t('An Event Hall input starts with three integers: the hall size W, the days D and the bookings N.'),
    );
    return undefined;
  }

  addStrayLines(allLines.filter(isStray), findings);
  if (remark && !keepsProse) addExtraText(remark.extra, findings);
  for (const line of lines) checkSeparator(line, findings);
  const header = readHeader(tokens.slice(0, 3), findings);
  if (!header) return undefined;
  if (!counted) return void blameCount(lines, header, findings);

  const { dayCount, bookingCount } = header;
  const days = Array.from({ length: dayCount }, (_, day) =>
    tokens.slice(3 + day * bookingCount, 3 + (day + 1) * bookingCount),
  );
  for (const areas of days) for (const area of areas) checkArea(area, findings);
  if (findings.errorCount > 0) return undefined;
  addContestNotes(tokens.slice(0, 3), days, findings);
  return {
    problem: { ...header, areas: days.map((areas) => areas.map((area) => area.value)) },
    header: tokens.slice(0, 3),
    days,
  };
}
