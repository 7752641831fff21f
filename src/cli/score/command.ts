import type { Command } from 'commander';
import { isFolder } from '../../disk/localDisk';
import { scoreFile } from './scoreFile';

export function addScoreCommand(program: Command): void {
  program
    .command('score')
    .description('check an output, and print its problems, the cost of each day and the score')
    .argument('<input>', 'the input file, or a folder of inputs')
    .argument('<output>', 'the output file, or a folder of outputs')
    .option('--json', 'print one JSON object instead')
    .action(score);
}

async function score(input: string, output: string, { json = false }: { json?: boolean }): Promise<void> {
  if (!(await isFolder(input))) return scoreFile(input, output, json);
  const { scoreAmong, scoreFolder } = await import('./scoreFolder');
  return ((await isFolder(output)) ? scoreFolder : scoreAmong)(input, output, json);
}
