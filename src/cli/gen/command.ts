import type { Command } from 'commander';
import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { generate, type GenerateOptions } from '../../core/generator/generate';
import { LIMITS } from '../../core/limits';
import { meanFreeArea } from '../../core/problem';
import { someNames } from '../../core/text/counts';
import { parseSeedList, parseSeedsFile, type SeededFile } from '../../core/generator/seeds';
import { visible } from '../../core/text/display';
import { surveyFiles, writeFiles, type Destination } from '../../core/generator/files';
import { wholeNumber } from '../numberOptions';
import { readText } from '../../disk/readFiles';
import { errorCode } from '../../disk/fileErrors';
import { guardFolder, type TargetFolder } from '../../disk/guard';
import { note, print } from '../terminal';
import { UsageError } from '../usageError';

interface GenOptions extends GenerateOptions {
  readonly seeds?: string;
  readonly dir: string;
  readonly force?: boolean;
  readonly verbose?: boolean;
}

async function filesToGenerate(seedsFile: string | undefined, seeds: string | undefined): Promise<SeededFile[]> {
  if (seedsFile === undefined) return parseSeedList(seeds ?? '0-99');
  if (seeds !== undefined) throw new UsageError('Give a seeds file or --seeds, not both.');
  return parseSeedsFile((await readText(seedsFile)).text, seedsFile);
}

const onDisk = (folder: TargetFolder): Destination => ({
  read: (name) =>
    readFile(join(folder.path, name)).catch((error) =>
      errorCode(error) === 'ENOENT' ? undefined : Promise.reject(error),
    ),
  write: (name, content) => folder.write(name, content),
});

/** The official generator's table. Its `E` is the mean free area that came out, rounded up, and not the one asked for. */
function printParameters(files: readonly SeededFile[], options: GenerateOptions): void {
  print('file,seed,D,N,E');
  for (const { name, seed } of files) {
    const problem = generate(seed, options);
    const freeArea = Math.ceil(meanFreeArea(problem));
    print([basename(name, '.txt'), seed, problem.dayCount, problem.bookingCount, freeArea].join());
  }
}

async function generateInputs(seedsFile: string | undefined, options: GenOptions): Promise<void> {
  const folder = visible(join(options.dir, '/'));
  try {
    const files = await filesToGenerate(seedsFile, options.seeds);
    const names = files.map(({ name }) => name);
    const uses = seedsFile === undefined ? [] : [seedsFile];
    const destination = onDisk(guardFolder(options.dir, names, { writes: 'input', uses }));
    const { missing, differing, identical } = await surveyFiles(destination, files, options);
    if (differing.length && !options.force) {
      const some = someNames(differing.map(({ name }) => name));
      throw new UsageError(
        `Nothing was written: ${folder} holds files of these names with other content (${some}). Choose another --dir, or add --force to overwrite them.`,
      );
    }
    const written = await writeFiles(destination, [...missing, ...differing], options);
    if (options.verbose) printParameters(files, options);
    // With --verbose, standard output is a CSV file.
    const say = options.verbose ? note : print;
    say(`Inputs written to ${folder}: ${written}. Already there: ${identical}.`);
  } catch (error) {
    if (error instanceof RangeError) throw new UsageError(error.message);
    if (!errorCode(error)) throw error;
    throw new UsageError(`Cannot write inputs to ${folder}: ${visible((error as Error).message)}`);
  }
}

export function addGenCommand(program: Command): void {
  program
    .command('gen')
    .summary('generate inputs')
    .description('Generate inputs, byte for byte as the official generator does.')
    .argument('[seeds-file]', 'one seed a line; the inputs are numbered in that order')
    .option('--seeds <list>', 'seeds and ranges such as 0-99,500; each input is named by its seed (default: 0-99)')
    .option('-d, --dir <folder>', 'where to write', 'in')
    .option('--D <n>', 'fix the number of days', wholeNumber(1, LIMITS.dayCount))
    .option('--N <n>', 'fix the number of bookings a day', wholeNumber(1, LIMITS.bookingCount))
    .option('--E <n>', 'fix the mean free area', wholeNumber(0))
    .option('-v, --verbose', 'print the parameters of each input, as CSV')
    .option('--force', 'replace inputs that differ')
    .action(generateInputs);
}
