import { Option, type Command } from 'commander';
import { formatPlan } from '../../core/text/format';
import { planOf } from '../../core/report/output';
import { tidy } from '../../core/savings/savings';
import { describeTidied } from '../../core/savings/wording';
import { finish } from '../../core/slices';
import { readInput, readOutput } from '../../disk/readFiles';
import { checkOutputFile, writeAnswer } from '../outputFile';
import { printFindings } from '../printFindings';
import { note, noteScore, print } from '../terminal';

interface Options {
  readonly output?: string;
  readonly out?: string;
  readonly json?: boolean;
}

export function addTidyCommand(program: Command): void {
  program
    .command('tidy')
    .description('apply every small change that lowers the score of an output, and print the answer')
    .argument('<input>', 'the input file')
    .argument('<output>', 'the output file')
    .option('-o, --output <file>', 'write the answer to this file instead')
    .addOption(new Option('--out <file>', 'the same as --output').conflicts('output'))
    .option('--json', 'print the two scores and the savings in place of the answer')
    .action(tidyFile);
}

async function tidyFile(inputPath: string, outputPath: string, options: Options): Promise<void> {
  const { problem } = await readInput(inputPath);
  const report = await readOutput(problem, outputPath);
  const plan = planOf(report);
  if (!plan) {
    printFindings(outputPath, report);
    throw new Error('Only a valid output can be tidied. Mend it first.');
  }
  const named = options.output ?? options.out;
  const destination = named === '-' ? undefined : named;
  if (destination !== undefined) checkOutputFile(destination, inputPath);

  const tidied = finish(tidy(problem, plan));
  const { before, after, savings } = tidied;
  if (destination !== undefined || !options.json) await writeAnswer(destination, formatPlan(tidied.plan));
  if (options.json) print(JSON.stringify({ before, after, savings }, undefined, 2));
  note(describeTidied(tidied));
  noteScore(after);
}
