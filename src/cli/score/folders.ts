// Scores a folder of outputs against a folder of inputs.
import { realpath } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Match } from '../../core/files/match';
import { isDataName, likenessTo } from '../../core/files/names';
import { formatFinding } from '../../core/report/findings';
import { reportOutput } from '../../core/report/output';
import type { Report } from '../../core/report/types';
import { visible } from '../../core/text/display';
import { compareNames, mapFiles, type FolderFile } from '../../disk/folderFiles';
import { describeUnpaired, matchIn, outputOf, type InputFolder } from './inputFolder';

export interface ScoredCase {
  readonly name: string;
  readonly status: 'valid' | 'invalid' | 'missing' | 'unpaired' | 'bad-input';
  readonly input?: string;
  readonly output?: string;
  readonly pairedBy?: Match['by'];
  readonly figures?: Pick<Report, 'score' | 'shortfallCost' | 'partitionCost'>;
  readonly errorCount?: number;
  /** Why it has no score, ready to print. */
  readonly message?: string;
  /** Why it seems to answer another input. */
  readonly mismatch?: string;
}

export interface ScoredFolder {
  /** One for each input, and one for each further output that has no score. */
  readonly cases: readonly ScoredCase[];
  /** Further valid outputs of an input, which count in no total. */
  readonly duplicates: readonly ScoredCase[];
}

/** Nothing for a file that is no output, such as a log. */
async function scoreCase(inputs: InputFolder, file: FolderFile): Promise<ScoredCase | undefined> {
  const [{ name, path, content }, output] = [file, outputOf(file)];
  if (!output.looksLikeOutput && !isDataName(name)) return undefined;
  const found = await matchIn(inputs, output);
  if (!found) {
    const message = describeUnpaired(inputs, path);
    return output.looksLikeOutput ? { name, status: 'unpaired', output: path, message } : undefined;
  }
  const { input, by, mismatch } = found;
  const paired = { name, input, output: path, pairedBy: by, mismatch };
  const { problem, error } = inputs.files.get(basename(input))!;
  if (!problem) return { ...paired, status: 'bad-input', message: error };
  if (content instanceof Error) return { ...paired, status: 'invalid', message: content.message };

  const { score, shortfallCost, partitionCost, errorCount, findings } = reportOutput(problem, content.text, content);
  const first = findings.find(({ severity }) => severity === 'error');
  return first
    ? { ...paired, status: 'invalid', errorCount, message: `${formatFinding(visible(path), first)} [${first.code}]` }
    : { ...paired, status: 'valid', errorCount, figures: { score, shortfallCost, partitionCost } };
}

/** Of an input's outputs, the one with the nearest name stands for it, and among equals the one that scores best. */
function compareClaims(a: ScoredCase, b: ScoredCase): number {
  const nearness = ({ name, input = '' }: ScoredCase): number =>
    name === basename(input) ? 3 : likenessTo(name)(basename(input));
  return nearness(b) - nearness(a) || (a.figures?.score ?? Number.MAX_VALUE) - (b.figures?.score ?? Number.MAX_VALUE);
}

export async function scoreCases(inputs: InputFolder, outputFolder: string): Promise<ScoredFolder> {
  // One folder may hold both.
  const isShared = (await realpath(inputs.folder)) === (await realpath(outputFolder));
  const mayBeOutput = (name: string): boolean => !(isShared && inputs.files.has(name));
  const scored = await mapFiles(outputFolder, (file) => scoreCase(inputs, file), mayBeOutput);
  const [cases, duplicates]: ScoredCase[][] = [[], []];
  const answered = new Set<string | undefined>();
  for (const each of scored.sort(compareClaims)) {
    (each.figures && answered.has(each.input) ? duplicates : cases).push(each);
    answered.add(each.input);
  }
  for (const [name, { error }] of inputs.files) {
    const input = join(inputs.folder, name);
    if (!answered.has(input)) cases.push({ name, status: error ? 'bad-input' : 'missing', input, message: error });
  }
  for (const list of [cases, duplicates]) list.sort((a, b) => compareNames(a.name, b.name));
  return { cases, duplicates };
}
