import { costOf } from '../plan/cost';
import type { Plan, Problem } from '../problem';
import { decodeText } from '../text/decode';
import { sniff } from '../text/sniff';
import { FILE_START } from '../text/span';
import type { Scan } from '../text/scan';
import type { FindingCode } from './codes';
import { checkDay } from './dayChecks';
import { roomsOf, validDaysOf } from './dayCosts';
import { Findings } from './findings';
import { readingsOf, type Reading } from './readings';
import { matchBookings } from './roomCount';
import { worded, type Worded } from './sentences';
import { addStrayLines, checkEncoding, checkSeparator, scanIfReadable, type ReportOptions } from './textChecks';
import type { DayReport, NextRoom, Report, Span } from './types';

/** Beyond five tokens a room: space for debug text, or for the output of a much larger input. */
const SPARE_TOKENS = 100_000;

interface Checked {
  readonly days: readonly DayReport[];
  readonly next?: NextRoom;
  readonly findings: Findings;
}

/** The official verdict on an output, with all its problems and the cost of each day. Any text gives a report. */
export function reportOutput(problem: Problem, text: string, options: ReportOptions = {}): Report {
  const unreadable = new Findings();
  const scanned = scanIfReadable(text, options, unreadable, 5 * problem.dayCount * problem.bookingCount + SPARE_TOKENS);
  if (!scanned) return summarise(problem, { days: [], findings: unreadable });
  if (scanned.lines.length === 0) {
    const next = { day: 0, booking: 0, span: FILE_START };
    return { ...reject(problem, 'empty-file', FILE_START, worded('empty-file')), next };
  }

  // The reading with the fewest errors is the one that blames the real mistakes.
  let best: Checked | undefined;
  for (const reading of readingsOf(scanned, problem)) {
    const checked = check(reading, scanned, problem, options);
    if (!best || checked.findings.errorCount < best.findings.errorCount) best = checked;
    if (best.findings.errorCount <= 1) break;
  }
  if (!best || (best.findings.errorCount > 0 && !best.days[0].valid && sniff(text) === 'input')) {
    return reject(problem, 'swapped-files', scanned.lines[0], worded('swapped-files'));
  }
  return summarise(problem, best);
}

/** As `reportOutput`, for a file as it is stored. */
export function reportOutputBytes(problem: Problem, bytes: Uint8Array): Report {
  const { text, encoding } = decodeText(bytes);
  return reportOutput(problem, text, { encoding });
}

/** The rooms of a valid output. */
export const planOf = (report: Report): Plan | undefined => (report.valid ? report.days.map(roomsOf) : undefined);

function check({ entries, strays }: Reading, scanned: Scan, problem: Problem, options: ReportOptions): Checked {
  const findings = new Findings(options.mostFindings);
  checkEncoding(scanned, options, findings);
  const { slots, next } = matchBookings(entries, problem, findings);
  addStrayLines(strays, findings);
  const stray = new Set(strays);
  const separated = scanned.lines.filter((line) => line.separator !== undefined && !stray.has(line));
  for (const line of separated) checkSeparator(line, findings);

  const separatedLines = new Set(separated.map(({ line }) => line));
  const { bookingCount } = problem;
  const days = problem.areas.map((_, day) =>
    checkDay(slots.slice(day * bookingCount, (day + 1) * bookingCount), day, problem, separatedLines, findings),
  );
  return { days, next, findings };
}

function reject(problem: Problem, code: FindingCode, span: Span, sentence: Worded): Report {
  const findings = new Findings();
  findings.add(code, span, () => sentence);
  return summarise(problem, { days: [], findings });
}

function summarise(problem: Problem, checked: Checked): Report {
  const { errorCount } = checked.findings;
  const checkedDays = problem.areas.map((_, day) => checked.days[day] ?? { valid: false, rooms: [] });
  const cost = costOf(problem, validDaysOf({ days: checkedDays }));
  const days = checkedDays.map((each, day) => ({ ...each, ...cost.days[day] }));
  const valid = errorCount === 0;
  return {
    valid,
    ...cost,
    score: valid ? cost.score : 0,
    days,
    next: checked.next,
    errorCount,
    ...checked.findings.list(),
  };
}
