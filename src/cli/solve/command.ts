import { Option, type Command } from 'commander';
import { seconds, wholeNumber } from '../numberOptions';
import { solve } from './solve';

const MAX_THREADS = 64;

export function addSolveCommand(program: Command): void {
  program
    .command('solve')
    .description('solve an input, and print the answer; Ctrl+C stops early and keeps the best so far')
    .argument('[input]', 'the input file (default: standard input)')
    .option('-o, --output <file>', 'write the answer to this file instead, and keep the best so far in it')
    .addOption(new Option('--out <file>', 'the same as --output').conflicts('output'))
    .option('--time <seconds>', 'time for the whole process, start-up included', seconds, 3)
    .option('--threads <n>', 'threads to search with; 0 picks from the cores', wholeNumber(0, MAX_THREADS), 1)
    .option('--seed <n>', 'seed of the search (default: random)', wholeNumber(0, 2 ** 32 - 1))
    .option('--iterations <n>', 'end after this much work, not by the clock', wholeNumber(0))
    .option('--from <output>', 'continue from this answer, and never return a worse one')
    .action(solve);
}
