import type { Command } from 'commander';
import { planOf } from '../../core/report/output';
import { tidy } from '../../core/savings/savings';
import { describeTidied } from '../../core/savings/wording';
import { inSlices } from '../../core/slices';
import { readInput, readOutput } from '../../disk/readFiles';
import { addAnswerOptions, AnswerTarget, type AnswerOptions, type OnAnswer } from '../answerTarget';
import { nameOfArgument, pathToRead } from '../arguments';
import { printFindings } from '../printFindings';
import { cancelOnInterrupt, clearProgress, note, noteScore, print, showProgress } from '../terminal';

interface Options extends AnswerOptions {
  readonly json?: boolean;
}

export function addTidyCommand(program: Command, onAnswer?: OnAnswer): void {
  addAnswerOptions(program.command('tidy'))
    .summary('lower the score of an output by small changes')
    .description('Apply every small change that lowers the score. Ctrl+C stops early and keeps the changes so far.')
    .argument('<input>', 'the input file')
    .argument('<output>', 'the output file, or - for standard input')
    .option('--json', 'print the two scores and the savings in place of the answer')
    .action((input: string, output: string, options: Options) => tidyFile(input, output, options, onAnswer));
}

async function tidyFile(inputPath: string, output: string, options: Options, onAnswer?: OnAnswer): Promise<void> {
  const { problem } = await readInput(inputPath);
  const target = new AnswerTarget(problem, options);
  const report = await readOutput(problem, pathToRead(output, 'output'));
  const start = planOf(report);
  if (!start) {
    printFindings(nameOfArgument(output), report);
    throw new Error('Only a valid output can be tidied. Mend it first.');
  }

  const signal = cancelOnInterrupt();
  showProgress(undefined, 'Tidying… Ctrl+C stops, and keeps the changes so far.');
  const work = tidy(problem, start, () => signal.aborted);
  const { plan, before, after, savings } = (await inSlices(work, undefined, setImmediate))!;
  clearProgress();

  const answer = { plan, score: after };
  if (after < before || !signal.aborted) note(describeTidied({ before, after }));
  if (signal.aborted) note('Stopped early. Tidy the answer again to go on.');
  const score = target.file || !options.json ? await target.finish(answer) : after;
  if (options.json) print(JSON.stringify({ before, after, savings }, undefined, 2));
  await onAnswer?.(problem, answer);
  noteScore(score);
}
