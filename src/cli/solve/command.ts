import type { Command } from 'commander';
import { addAnswerOptions, type OnAnswer } from '../answerTarget';
import { seconds, wholeNumber } from '../numberOptions';
import { solve, type SolveOptions } from './solve';

const MAX_THREADS = 64;

export function addSolveCommand(program: Command, onAnswer?: OnAnswer): void {
  addAnswerOptions(program.command('solve'))
    .summary('solve an input')
    .description('Solve an input, and print the answer. Ctrl+C stops early and keeps the best answer so far.')
    .argument('[input]', 'the input file (default: standard input)')
    .option('--time <seconds>', 'time for the whole process, start-up included', seconds, 3)
    .option('--threads <n>', 'threads to search with; 0 picks from the cores', wholeNumber(0, MAX_THREADS), 1)
    .option('--seed <n>', 'seed of the search (default: random)', wholeNumber(0, 2 ** 32 - 1))
    .option('--iterations <n>', 'end after this much work, not by the clock', wholeNumber(0))
    .option('--from <output>', 'continue from this answer, and never return a worse one')
    .action((input: string | undefined, options: SolveOptions) => solve(input, options, onAnswer));
}
