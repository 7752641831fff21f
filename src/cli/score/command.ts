import type { Command } from 'commander';
import { isFolder } from '../../disk/localDisk';
import { readInput } from '../../disk/readFiles';
import { readOutputArgument, scoreFile } from './scoreFile';

export function addScoreCommand(program: Command): void {
  program
    .command('score')
    .summary('check and score an output, or a folder of outputs')
    .description('Check an output, and print its problems, the cost of each day and the score.')
    .argument('<input>', 'the input file, or a folder of inputs')
    .argument('<output>', 'the output file, a folder of outputs, or - for standard input')
    .option('--json', 'print one JSON object instead')
    .action(score);
}

async function score(input: string, output: string, { json = false }: { json?: boolean }): Promise<void> {
  if (!(await isFolder(input))) return scoreFile(input, await readInput(input), await readOutputArgument(output), json);
  const { scoreAmong, scoreFolder } = await import('./scoreFolder');
  if (output !== '-' && (await isFolder(output))) return scoreFolder(input, output, json);
  return scoreAmong(input, await readOutputArgument(output), json);
}
