import * as l10n from '@vscode/l10n';
import { LIMITS } from '../limits';
import type { Problem } from '../problem';
import { groupDigits, quote } from '../text/display';
import { joinItems } from '../text/language';
import type { Line, Token } from '../text/line';
import { spanOver } from '../text/span';
import { textOf, tokensOf } from '../text/words';
import { CONTEST, isContestCount } from './contest';
import type { Findings } from './findings';
import { addExtraText, checkInteger, splitExtraText } from './textChecks';

export type Header = Omit<Problem, 'areas'>;

/** Reads the three tokens `W D N`. */
export function readHeader(tokens: readonly Token[], findings: Findings): Header | undefined {
  const errorsBefore = findings.errorCount;
  const limits = [LIMITS.hallSize, LIMITS.dayCount, LIMITS.bookingCount];
  tokens.forEach((token, at) => {
    if (!checkInteger(token, findings)) return;
    const name = (): string =>
      [l10n.t('The hall size W'), l10n.t('The number of days D'), l10n.t('The number of bookings N')][at];
    if (token.value < 1) {
      findings.add('out-of-range', token, () => l10n.t('{0} is {1}. Make it 1 or more.', name(), textOf(token)));
    } else if (token.value > limits[at]) {
      findings.add('too-large', token, () =>
        l10n.t('{0} is {1}, past the limit of {2}. Lower it.', name(), quote(textOf(token)), groupDigits(limits[at])),
      );
    }
  });
  if (findings.errorCount > errorsBefore) return undefined;

  const [hallSize, dayCount, bookingCount] = tokens.map((token) => token.value);
  if (dayCount * bookingCount <= LIMITS.roomCount) return { hallSize, dayCount, bookingCount };
  findings.add('too-large', spanOver(tokens[1], tokens[2]), () =>
    l10n.t(
      'D × N is {0} bookings, past the limit of {1}. Use fewer days or bookings.',
      groupDigits(dayCount * bookingCount),
      groupDigits(LIMITS.roomCount),
    ),
  );
  return undefined;
}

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

/** The contest's rules that a well-formed input does not keep, each with the first number that shows it. */
function departuresOf([hall, dayCount, bookingCount]: readonly Token[], days: readonly Token[][]): [Token, string][] {
  const isDescent = (area: Token, at: number, areas: Token[]): boolean => at > 0 && area.value < areas[at - 1].value;
  const firstArea = (test: typeof isDescent): Token | undefined => days.find((areas) => areas.some(test))?.find(test);
  const range = (name: string): string => l10n.t('{0} is from {1} to {2}', name, CONTEST.fewest, CONTEST.most);
  const rules: [Token | false | undefined, string][] = [
    [hall.value !== CONTEST.hallSize && hall, l10n.t('W is {0}', CONTEST.hallSize)],
    [!isContestCount(dayCount.value) && dayCount, range('D')],
    [!isContestCount(bookingCount.value) && bookingCount, range('N')],
    [firstArea((area) => area.value === 0), l10n.t('every area is 1 or more')],
    [firstArea(isDescent), l10n.t("each day's areas ascend")],
  ];
  return rules.filter((rule): rule is [Token, string] => !!rule[0]);
}

/** One note for all that is only unusual, and one for each day that cannot be met. */
export function addContestNotes(header: readonly Token[], days: readonly Token[][], findings: Findings): void {
  const departures = departuresOf(header, days);
  if (departures.length > 0) {
    const rules = departures.map(([, rule]) => rule).reduce(joinItems);
    findings.add('outside-contest', departures[0][0], () =>
      l10n.t("This input is valid, but unlike the contest's, where {0}.", rules),
    );
  }

  const floor = header[0].value ** 2;
  days.forEach((areas, day) => {
    const booked = areas.reduce((sum, area) => sum + area.value, 0);
    if (booked <= floor) return;
    findings.add('outside-contest', spanOver(areas[0], areas[areas.length - 1]), () =>
      l10n.t(
        'Day {0} asks for {1}, but the hall has {2}, so some shortfall is certain. In the contest every day fits.',
        day,
        groupDigits(booked),
        groupDigits(floor),
      ),
    );
  });
}
