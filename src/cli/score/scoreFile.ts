import { describeOtherInput } from '../../core/files/outputRooms';
import { reportOutput, reportOutputBytes } from '../../core/report/output';
import type { DayReport, Report } from '../../core/report/types';
import { decodeText } from '../../core/text/decode';
import { groupDigits, visible } from '../../core/text/display';
import { printFindings } from '../printFindings';
import { readBytes, readInput } from '../../disk/readFiles';
import { formatTable, note, print } from '../terminal';
import { printJson, scoreJson } from './json';

/** `mismatch` tells why the output seems to answer another input, if the caller knows more than the two files say. */
export async function scoreFile(
  inputPath: string,
  outputPath: string,
  json: boolean,
  mismatch?: string,
): Promise<void> {
  const input = await readInput(inputPath);
  const { problem } = input;
  const bytes = await readBytes(outputPath);
  const decoded = decodeText(bytes);
  const report = decoded.binary ? reportOutputBytes(problem, bytes) : reportOutput(problem, decoded.text, decoded);
  if (!decoded.binary && (!report.valid || report.shortfallCost > 0)) {
    mismatch ??= describeOtherInput(problem, decoded.text);
  }
  process.exitCode = report.valid ? 0 : 1;
  if (json) return printJson(scoreJson({ inputPath, input, outputPath, report, mismatch }));

  printFindings(inputPath, input.report);
  printFindings(outputPath, report);
  if (mismatch) printMismatch(outputPath, mismatch);
  printScore(report.days.some((day) => day.valid) ? formatDayTable(report) : undefined, report.score);
}

export const printMismatch = (outputPath: string, mismatch: string): void =>
  note(`${visible(outputPath)}:1:1: note: ${mismatch} [other-input]`);

/** Runners look for exactly this last line, so it is never translated. */
export const printScore = (table: string | undefined, score: number): void =>
  print(`${table ? `${table}\n` : ''}Score = ${score}`);

/** A dash stands for a figure that is unknown. */
export const figure = (value: number | undefined): string => (value === undefined ? '-' : groupDigits(value));

function costCells({ shortfallCost, partitionCost }: Pick<DayReport, 'shortfallCost' | 'partitionCost'>): string[] {
  const cost = shortfallCost === undefined || partitionCost === undefined ? undefined : shortfallCost + partitionCost;
  return [shortfallCost, partitionCost, cost].map(figure);
}

function formatDayTable(report: Report): string {
  const rows = [
    ['Day', 'Shortfall', 'Partitions', 'Cost', ''],
    ...report.days.map((day, number) => [String(number), ...costCells(day), day.valid ? '' : 'invalid']),
    ['Total', ...costCells(report), report.days.every((day) => day.valid) ? '' : 'valid days only'],
  ];
  return formatTable(rows, [4]);
}
