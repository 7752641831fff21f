// The savings of the outputs that are open as text. They are found only when asked for, in slices, and for one report.
import type * as vscode from 'vscode';
import { planOf } from '../../core/report/output';
import type { Report } from '../../core/report/types';
import type { Tidied } from '../../core/savings/savings';
import type { Saving } from '../../core/savings/types';
import { inSlices, type Work } from '../../core/slices';
import type { OutputAnalysis } from '../documents/analysis';

/** A whole tidy waits for a pause in typing. */
const PAUSE_MS = 300;
/** Past these, the work would take many seconds without having been asked for. A tidy grows with the days too. */
const MOST_BOOKINGS = 200;
const MOST_ROOMS_TIDIED = 5000;

export type Avoidable = Pick<Tidied, 'avoidableByDay'> & { readonly total: number };

interface Found {
  readonly report: Report;
  readonly version: number;
  readonly byDay: Promise<Saving[] | undefined>[];
  tidying?: Promise<Avoidable | undefined>;
  avoidable?: Avoidable;
}

const byDocument = new WeakMap<vscode.TextDocument, Found>();

/** Nothing for an output that has no savings to show. What was found for an older text or input is dropped here. */
function foundFor(document: vscode.TextDocument, { problem, report }: OutputAnalysis): Found | undefined {
  const { version } = document;
  const known = byDocument.get(document);
  if (known?.report !== report || known.version !== version) byDocument.set(document, { report, version, byDay: [] });
  return report.valid && problem.bookingCount <= MOST_BOOKINGS ? byDocument.get(document) : undefined;
}

const whileCurrent = <Result>(
  document: vscode.TextDocument,
  found: Found,
  work: Work<Result>,
): Promise<Result | undefined> =>
  inSlices(work, () => document.isClosed || document.version !== found.version || byDocument.get(document) !== found);

/** What Tidy would save, if that is known. If not, it is worked out, and then `onFound` is called. */
export function avoidableIn(
  document: vscode.TextDocument,
  output: OutputAnalysis,
  onFound: () => void,
): Avoidable | undefined {
  const { dayCount, bookingCount } = output.problem;
  const found = dayCount * bookingCount <= MOST_ROOMS_TIDIED ? foundFor(document, output) : undefined;
  if (!found || found.avoidable) return found?.avoidable;
  found.tidying ??= findAvoidable(document, output, found);
  void found.tidying.then((avoidable) => avoidable && onFound());
  return undefined;
}

async function findAvoidable(
  document: vscode.TextDocument,
  output: OutputAnalysis,
  found: Found,
): Promise<Avoidable | undefined> {
  await new Promise((resume) => setTimeout(resume, PAUSE_MS));
  const { tidy } = await import('../../core/savings/savings');
  const tidied = await whileCurrent(document, found, tidy(output.problem, planOf(output.report)!));
  return (found.avoidable = tidied && { total: tidied.before - tidied.after, avoidableByDay: tidied.avoidableByDay });
}

/** The savings that change one room, the largest first. They are on its own day's bill or on the next day's. */
export async function savingsOfRoom(
  document: vscode.TextDocument,
  output: OutputAnalysis,
  { day, booking }: { readonly day: number; readonly booking: number },
): Promise<Saving[]> {
  const found = foundFor(document, output);
  if (!found) return [];
  const { savingsOf } = await import('../../core/savings/savings');
  const { problem, report } = output;
  const savings: Saving[] = [];
  for (const billed of [day, day + 1].filter((each) => each < problem.dayCount)) {
    found.byDay[billed] ??= whileCurrent(document, found, savingsOf(problem, planOf(report)!, billed));
    const ofDay = await found.byDay[billed];
    if (!ofDay) return [];
    savings.push(...ofDay.filter(({ changes }) => changes.some((to) => to.day === day && to.booking === booking)));
  }
  // Several ideas may come to the same change. The one with fewest rooms is the easiest to follow.
  savings.sort((a, b) => b.saved - a.saved || a.changes.length - b.changes.length);
  const keys = savings.map(({ changes }) => JSON.stringify(changes));
  return savings.filter((_, at) => keys.indexOf(keys[at]) === at);
}
