import * as l10n from '@vscode/l10n';
import { basename } from 'node:path';
import { groupDigits, visible } from '../../core/text/display';
import { FileError, readText } from '../../disk/readFiles';
import { formatTable, note } from '../terminal';
import { scoreCases, type ScoredCase, type ScoredFolder } from './folders';
import { describeUnpaired, findInputFolder, matchIn } from './inputFolder';
import { folderJson, printJson, type Totals } from './json';
import { figure, printMismatch, printScore, scoreFile } from './scoreFile';

/** Scores one output against its input in a folder. */
export async function scoreAmong(inputPath: string, path: string, json: boolean): Promise<void> {
  const output = { path, text: (await readText(path)).text, looksLikeOutput: true };
  const inputs = await findInputFolder(inputPath, path);
  const found = await matchIn(inputs, output);
  if (!found) throw new FileError(describeUnpaired(inputs, path));
  if (!json) note(l10n.t('Input: {0}', visible(found.input)));
  return scoreFile(found.input, path, json, found.mismatch);
}

export async function scoreFolder(inputPath: string, outputPath: string, json: boolean): Promise<void> {
  const inputs = await findInputFolder(inputPath, outputPath);
  const scored = await scoreCases(inputs, outputPath);
  const { cases } = scored;
  const totals = totalsOf(cases);
  const valid = totals.count === cases.length;
  process.exitCode = valid ? 0 : cases.some(({ status }) => status === 'bad-input') ? 2 : 1;
  if (json) return printJson(folderJson(scored, totals));

  if (inputs.folder !== inputPath) note(l10n.t('Input: {0}', visible(inputs.folder)));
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
    invalid: l10n.t('invalid'),
    missing: l10n.t('no output'),
    unpaired: l10n.t('no input'),
    'bad-input': l10n.t('the input has errors'),
  }[status];
  const other = input && basename(input) !== name ? l10n.t('input {0}', visible(basename(input))) : '';
  return [problem, other, mismatch ? l10n.t('wrong input?') : ''].filter(Boolean).join(', ');
}

const describeDuplicate = ({ input = '' }: ScoredCase): string =>
  l10n.t('not counted: another output of {0}', visible(basename(input)));

function formatCaseTable({ cases, duplicates }: ScoredFolder, totals: Totals): string {
  const cells = (figures: ScoredCase['figures'], count = 1): string[] =>
    [figures?.shortfallCost, figures?.partitionCost, figures?.score].map((value) =>
      figure(value && Math.round(value / count)),
    );
  const counted = l10n.t('{0} of {1} valid', groupDigits(totals.count), groupDigits(cases.length));
  const sums = totals.count > 0 ? totals : undefined;
  const rows = [
    [l10n.t('Case'), l10n.t('Shortfall'), l10n.t('Partitions'), l10n.t('Score'), ''],
    ...cases.map((each) => [visible(each.name), ...cells(each.figures), remarkOn(each)]),
    [l10n.t('Total'), ...cells(sums), counted],
    [l10n.t('Mean'), ...cells(sums, totals.count), ''],
    ...duplicates.map((each) => [visible(each.name), ...cells(each.figures), describeDuplicate(each)]),
  ];
  return formatTable(rows, [0, 4]);
}
