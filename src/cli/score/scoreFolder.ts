import { basename } from 'node:path';
import { groupDigits, visible } from '../../core/text/display';
import { FileError, readInput } from '../../disk/readFiles';
import { formatTable } from '../table';
import { note } from '../terminal';
import { scoreCases, type ScoredCase, type ScoredFolder } from './folders';
import { describeUnpaired, findInputFolder, matchIn } from './inputFolder';
import { folderJson, printJson, type Totals } from './json';
import { figure, printMismatch, printScore, scoreFile, type OutputFile } from './scoreFile';

/** Scores one output against its input in a folder. */
export async function scoreAmong(inputPath: string, output: OutputFile, json: boolean): Promise<void> {
  const { path, text } = output;
  const inputs = await findInputFolder(inputPath, path);
  const found = await matchIn(inputs, { path, text, looksLikeOutput: true });
  if (!found) throw new FileError(describeUnpaired(inputs, path));
  if (!json) note(`Input: ${visible(found.input)}`);
  scoreFile(found.input, await readInput(found.input), output, json, found.mismatch);
}

export async function scoreFolder(inputPath: string, outputPath: string, json: boolean): Promise<void> {
  const inputs = await findInputFolder(inputPath, outputPath);
  const scored = await scoreCases(inputs, outputPath);
  const { cases } = scored;
  const totals = totalsOf(cases);
  const valid = totals.count === cases.length;
  process.exitCode = valid ? 0 : cases.some(({ status }) => status === 'bad-input') ? 2 : 1;
  if (json) return printJson(folderJson(scored, totals));

  if (inputs.folder !== inputPath) note(`Input: ${visible(inputs.folder)}`);
  for (const { output, message, mismatch } of cases) {
    if (message) note(message);
    if (output && mismatch) printMismatch(output, mismatch);
  }
  // A sum that leaves out the failed cases would pass for a better one.
  printScore(formatCaseTable(scored, totals), valid ? totals.score : 0);
}

function totalsOf(cases: readonly ScoredCase[]): Totals {
  const scored = cases.flatMap(({ figures }) => figures ?? []);
  const sum = (key: keyof (typeof scored)[number]): number => scored.reduce((total, each) => total + each[key], 0);
  return {
    count: scored.length,
    score: sum('score'),
    shortfallCost: sum('shortfallCost'),
    partitionCost: sum('partitionCost'),
  };
}

function remarkOn({ name, status, input, mismatch }: ScoredCase): string {
  const problem = {
    valid: '',
    invalid: 'invalid',
    missing: 'no output',
    unpaired: 'no input',
    'bad-input': 'the input has errors',
  }[status];
  const other = input && basename(input) !== name ? `input ${visible(basename(input))}` : '';
  return [problem, other, mismatch ? 'wrong input?' : ''].filter(Boolean).join(', ');
}

const describeDuplicate = ({ input = '' }: ScoredCase): string =>
  `not counted: another output of ${visible(basename(input))}`;

function formatCaseTable({ cases, duplicates }: ScoredFolder, totals: Totals): string {
  const cells = (figures: ScoredCase['figures'], count = 1): string[] =>
    [figures?.shortfallCost, figures?.partitionCost, figures?.score].map((value) =>
      figure(value && Math.round(value / count)),
    );
  const counted = `${groupDigits(totals.count)} of ${groupDigits(cases.length)} valid`;
  const sums = totals.count > 0 ? totals : undefined;
  const rows = [
    ['Case', 'Shortfall', 'Partitions', 'Score', ''],
    ...cases.map((each) => [visible(each.name), ...cells(each.figures), remarkOn(each)]),
    ['Total', ...cells(sums), counted],
    ['Mean', ...cells(sums, totals.count), ''],
    ...duplicates.map((each) => [visible(each.name), ...cells(each.figures), describeDuplicate(each)]),
  ];
  return formatTable(rows, [0, 4]);
}
