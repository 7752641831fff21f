// What `score --json` prints. Scripts rely on these fields: add to them, but rename none.
import { billOf } from '../../core/report/bill';
import type { Finding, Report, Span } from '../../core/report/types';
import { FILE_START } from '../../core/text/span';
import type { InputFile } from '../../disk/readFiles';
import { print } from '../terminal';
import type { ScoredCase, ScoredFolder } from './folders';

export const printJson = (value: object): void => print(JSON.stringify(value, undefined, 2));

/** Lines and columns count from 1, as in the printed problems. */
const place = ({ line, column, endLine, endColumn }: Span): Span => ({
  line: line + 1,
  column: column + 1,
  endLine: endLine + 1,
  endColumn: endColumn + 1,
});

const problemJson = (file: string, { code, severity, message, span, day, booking, related }: Finding): object => ({
  file,
  ...place(span),
  severity,
  code,
  message,
  day,
  booking,
  related: related && { ...place(related.span), message: related.message },
});

interface Scored {
  readonly inputPath: string;
  readonly input: InputFile;
  readonly outputPath: string;
  readonly report: Report;
  readonly mismatch?: string;
}

export const scoreJson = ({ inputPath, input, outputPath, report, mismatch }: Scored): object => ({
  input: inputPath,
  valid: report.valid,
  score: report.score,
  shortfallCost: report.shortfallCost,
  partitionCost: report.partitionCost,
  days: report.days.map(({ valid, shortfallCost = null, partitionCost = null }, day) => ({
    day,
    valid,
    shortfallCost,
    partitionCost,
    items: billOf(input.problem, report.days, day) ?? [],
  })),
  problems: [
    ...input.report.findings.map((finding) => problemJson(inputPath, finding)),
    ...report.findings.map((finding) => problemJson(outputPath, finding)),
    ...(mismatch
      ? [{ file: outputPath, ...place(FILE_START), severity: 'note', code: 'other-input', message: mismatch }]
      : []),
  ],
  errorCount: report.errorCount,
  hiddenProblems: input.report.hiddenFindings + report.hiddenFindings,
});

/** Sums over the valid cases, and how many those are. */
export type Totals = NonNullable<ScoredCase['figures']> & { readonly count: number };

const caseJson = ({ input, output, status, figures, mismatch, ...others }: ScoredCase): object => ({
  ...others,
  input: input ?? null,
  output: output ?? null,
  status,
  valid: status === 'valid',
  score: figures?.score ?? 0,
  shortfallCost: figures?.shortfallCost ?? null,
  partitionCost: figures?.partitionCost ?? null,
  otherInput: mismatch,
});

export const folderJson = ({ cases, duplicates }: ScoredFolder, totals: Totals): object => ({
  valid: totals.count === cases.length,
  score: totals.count === cases.length ? totals.score : 0,
  totals,
  cases: cases.map(caseJson),
  duplicates: duplicates.map(caseJson),
});
