import { describeOtherInput } from '../../core/files/outputRooms';
import { reportOutput } from '../../core/report/output';
import type { DayReport, Report } from '../../core/report/types';
import type { DecodedText } from '../../core/text/decode';
import { groupDigits, visible } from '../../core/text/display';
import { printFindings } from '../printFindings';
import { readText, type InputFile } from '../../disk/readFiles';
import { nameOfArgument, pathToRead } from '../arguments';
import { formatTable } from '../table';
import { note, print } from '../terminal';
import { printJson, scoreJson } from './json';

export type OutputFile = DecodedText & { readonly path: string };

export const readOutputArgument = async (argument: string): Promise<OutputFile> => ({
  path: nameOfArgument(argument),
  ...(await readText(pathToRead(argument, 'output'))),
});

/** `mismatch` tells why the output seems to answer another input, if the caller knows more than the two files say. */
export function scoreFile(
  inputPath: string,
  input: InputFile,
  output: OutputFile,
  json: boolean,
  mismatch?: string,
): void {
  const { path: outputPath, text, encoding } = output;
  const report = reportOutput(input.problem, text, { encoding });
  if (!report.valid || report.shortfallCost > 0) mismatch ??= describeOtherInput(input.problem, text);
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
