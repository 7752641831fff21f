// Turns an attempt into a verdict and its cause.
import { formatPlan } from '../core/text/format';
import { OutputRooms } from '../core/files/outputRooms';
import { meanFreeArea, type Problem } from '../core/problem';
import { planOf, reportOutputBytes } from '../core/report/output';
import type { Report } from '../core/report/types';
import { causeOf, englishFor, inner, type Cause } from './rating/failures';
import type { CaseRecord } from './rating/types';
import { decodeText } from '../core/text/decode';
import type { Attempt, Failure } from './attempt';
import type { Case } from './cases';
import { decodeFigures } from './program/figures';
import { faultLine, lastLines } from './program/stderr';

/** The prompt that `cmd.exe` prints before each command of a batch file, such as `C:\contest>`. */
const BATCH_PROMPT = /^[A-Za-z]:\\[^>\n]*>/m;
/** A late case that had less than this share of its time on a processor was held up. */
const BUSY_SHARE = 0.7;

export interface Conditions {
  readonly timeLimit: number;
  readonly jobs: number;
  readonly cores: number;
  /** Of the run's cases so far. A case adds its own. */
  readonly figureNames?: Set<string>;
}

export interface Judgement {
  readonly record: CaseRecord;
  /** A scored output, in the contest's plain form. */
  readonly answer?: string;
  /** Whether the solver came to the end of an output, be it valid or not. */
  readonly answered: boolean;
}

const isSpace = (byte: number): boolean => byte <= 0x20;

function causeOfInvalid(problem: Problem, text: string, { findings }: Report): Cause {
  const prompt = BATCH_PROMPT.exec(text);
  if (prompt) return causeOf('batch-echo', text.slice(0, prompt.index).split('\n').length);
  const rooms = new OutputRooms(text);
  if (rooms.size && !rooms.hasSizeOf(problem) && rooms.contradicts(problem)) {
    const { dayCount, bookingCount } = rooms.size;
    return causeOf('another-input', dayCount, bookingCount, problem.dayCount, problem.bookingCount);
  }
  const { span, cause } = findings.find(({ severity }) => severity === 'error') ?? findings[0];
  return causeOf('invalid-output', span.line + 1, ...inner(cause!));
}

/** An answer to another input can be valid, if the two have the same number of bookings in all. */
function warningOf(problem: Problem, answer: string, { findings, shortfallCost }: Report): Cause | undefined {
  const encoding = findings.find(({ code }) => code === 'encoding');
  if (encoding || shortfallCost === 0) return encoding?.cause;
  const rooms = new OutputRooms(answer);
  if (!rooms.size || !rooms.contradicts(problem)) return undefined;
  if (rooms.hasSizeOf(problem)) return causeOf('rooms-do-not-follow');
  return causeOf('another-size', rooms.size.dayCount, rooms.size.bookingCount, problem.dayCount, problem.bookingCount);
}

export function judge({ name, input }: Case, problem: Problem, attempt: Attempt, conditions: Conditions): Judgement {
  const { stdout, stderr, cpuSeconds } = attempt;
  const { timeLimit, jobs, cores, figureNames = new Set() } = conditions;
  const facts = {
    name,
    input,
    D: problem.dayCount,
    N: problem.bookingCount,
    freeArea: Math.round(meanFreeArea(problem)),
  };
  const seconds = Math.round(attempt.seconds * 1000) / 1000;
  const measured = { seconds, cpuSeconds, figures: attempt.figures && decodeFigures(attempt.figures, figureNames) };
  const failed = (failure: Failure, answered: boolean): Judgement => ({
    record: {
      ...facts,
      ...failure,
      message: englishFor(failure.cause),
      score: 0,
      ...measured,
      stderr: lastLines(stderr),
      fault: faultLine(stderr),
    },
    answered,
  });
  if (attempt.failure) return failed(attempt.failure, false);

  const report = stdout.every(isSpace) ? undefined : reportOutputBytes(problem, stdout);
  const killed = attempt.stoppedFor === 'time';
  if (killed || attempt.seconds > timeLimit) {
    // A kill can cut the last number short, and leave an answer that is valid but not the program's.
    const lateScore = report?.valid && (!killed || isSpace(stdout[stdout.length - 1])) ? report.score : undefined;
    const crowd: [number, number] = jobs > cores ? [jobs, cores] : [0, 0];
    const starved = cpuSeconds !== undefined && cpuSeconds < BUSY_SHARE * seconds ? [cpuSeconds] : [];
    const cause = causeOf(
      killed ? 'still-running' : 'over-time',
      seconds,
      timeLimit,
      lateScore ?? 0,
      ...crowd,
      ...starved,
    );
    return failed({ verdict: 'late', cause, lateScore }, killed ? lateScore !== undefined : report !== undefined);
  }
  if (!report) return failed({ verdict: 'invalid', cause: causeOf('no-output') }, false);
  const plan = planOf(report);
  if (!plan)
    return failed({ verdict: 'invalid', cause: causeOfInvalid(problem, decodeText(stdout).text, report) }, true);

  const { score, shortfallCost, partitionCost } = report;
  const answer = formatPlan(plan);
  const warningCause = attempt.warning ?? warningOf(problem, answer, report);
  const scored = { verdict: 'scored', score, shortfallCost, partitionCost } as const;
  return {
    record: { ...facts, ...scored, ...measured, warning: englishFor(warningCause), warningCause },
    answer,
    answered: true,
  };
}
