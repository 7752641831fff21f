import * as l10n from '@vscode/l10n';
import { LIMITS } from '../limits';
import { groupDigits, quote } from '../text/display';
import { spanOver } from '../text/span';
import type { Line, Token } from '../text/line';
import { textOf, tokensOf } from '../text/words';
import type { Findings } from './findings';
import type { Header } from './inputHeader';
import { addExtraText, checkInteger, splitExtraText } from './textChecks';

export function checkArea(token: Token, findings: Findings): void {
  if (!checkInteger(token, findings)) return;
  if (token.value < 0) {
    findings.add('out-of-range', token, () => l10n.t('An area cannot be negative. Make it 1 or more.'));
  } else if (token.value > LIMITS.area) {
    findings.add('too-large', token, () =>
      l10n.t('The area {0} is past the limit of {1}. Lower it.', quote(textOf(token)), groupDigits(LIMITS.area)),
    );
  }
}

/** Finds what to blame when the lines, the first being the header, hold more or fewer areas than it promises. */
export function blameCount(lines: readonly Line[], header: Header, findings: Findings): void {
  const { dayCount, bookingCount } = header;
  const rows = lines.slice(1);
  const width = rows[0]?.tokenCount;
  const fitting = rows.filter((row) => row.tokenCount === bookingCount).length;
  const rowIsDay = lines[0].tokenCount === 3 && (rows.length === dayCount || 2 * fitting >= rows.length);
  if (!rowIsDay) return blameTotal(lines, header, findings);

  if (rows.length > 1 && fitting === 0 && rows.every((row) => row.tokenCount === width && !row.separator)) {
    findings.add('number-count', lines[0].tokens()[2], () =>
      l10n.t('N is {0}, but every day has {1} areas. Correct N, or the days.', bookingCount, width),
    );
  } else rows.slice(0, dayCount).forEach((row, day) => checkRow(row, day, bookingCount, findings));

  const last = lines[lines.length - 1];
  if (rows.length < dayCount) {
    findings.add('too-few-days', last, () =>
      l10n.t(
        'D is {0}, but the file ends before day {1}. Add a line of areas for each day, or lower D.',
        dayCount,
        rows.length,
      ),
    );
  } else if (rows.length > dayCount) {
    findings.add('too-many-days', spanOver(rows[dayCount], last), () =>
      l10n.t('D is {0}, but the file has {1} lines of areas. Remove the surplus, or raise D.', dayCount, rows.length),
    );
  }
}

function checkRow(row: Line, day: number, bookingCount: number, findings: Findings): void {
  if (row.tokenCount === bookingCount) return row.tokens().forEach((token) => checkArea(token, findings));
  // Its separators are reported already, and may be what splits a number such as 6,508.
  if (row.separator) return;
  const split = splitExtraText(row.tokens(), bookingCount);
  if (split) return addExtraText(split.extra, findings);
  findings.add('number-count', row, () => ({
    day,
    message: l10n.t(
      'N is {0}, but the areas of day {1} number {2}. Give it one for each booking.',
      bookingCount,
      day,
      row.tokenCount,
    ),
  }));
}

function blameTotal(lines: readonly Line[], { dayCount, bookingCount }: Header, findings: Findings): void {
  const tokens = tokensOf(lines);
  const wanted = dayCount * bookingCount;
  const last = tokens[tokens.length - 1];
  findings.add('number-count', spanOver(tokens[3 + wanted] ?? last, last), () =>
    l10n.t(
      'D × N is {0}, but the areas number {1}. Give each of the D days a line of N areas.',
      groupDigits(wanted),
      groupDigits(tokens.length - 3),
    ),
  );
}
