import * as l10n from '@vscode/l10n';
import { InvalidArgumentError, type Command } from 'commander';
import type { RunOptions } from './runs/runFolder';
import type { RunsOptions } from './runs/showRuns';

const LONGEST_SECONDS = 86_400;
const MOST_JOBS = 256;

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= LONGEST_SECONDS) return Number(text);
  throw new InvalidArgumentError(l10n.t('Give a number of seconds above 0, and up to {0}.', LONGEST_SECONDS));
}

function parseJobs(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(l10n.t('Give a whole number from 0 to {0}.', MOST_JOBS));
}

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .usage('[options] <input-dir> [-- command args...]')
    .description(l10n.t('solve every input in a folder, and keep the run in .event-hall'))
    .argument('<input-dir>', l10n.t('the folder of inputs'))
    .argument('[command...]', l10n.t('your own program, after --; without one the bundled solver runs'))
    .option('--out <folder>', l10n.t('also write the outputs there, replacing files of the same names'))
    .option('--time <seconds>', l10n.t('the limit for one case'), parseSeconds, 3)
    .option('--jobs <n>', l10n.t('cases at once; 0 picks from the cores'), parseJobs, 0)
    .option('--reference', l10n.t('also run the bundled solver on inputs that it has not solved yet'))
    .option('--no-reference', l10n.t('do not offer that'))
    .option('--json', l10n.t('print one JSON object instead'))
    .option('--csv <file>', l10n.t('also write the cases as CSV'))
    .action(async (folder: string, command: string[], options: RunOptions) => {
      await (await import('./runs/runFolder')).runFolder(folder, command, options);
    });

  program
    .command('runs')
    .description(l10n.t('list the kept runs, or show, compare or delete one'))
    .argument('[run]', l10n.t('a run\'s id, or "last"'))
    .option('--against <run>', l10n.t('compare case by case with another run'))
    .option('--json', l10n.t('print one JSON object instead'))
    .option('--csv <file>', l10n.t('also write the cases as CSV'))
    .option('--delete', l10n.t('delete the run; its best answers stay'))
    .action(async (id: string | undefined, options: RunsOptions) => {
      await (await import('./runs/showRuns')).showRuns(id, options);
    });
}
