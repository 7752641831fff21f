import * as l10n from '@vscode/l10n';
import { Command, InvalidArgumentError, type ParseOptionsResult } from 'commander';
import { STORE_FOLDER } from '../../../core/files/storeLayout';
import { numberOf } from '../../../core/files/names';
import { seconds, wholeNumber } from '../../../cli/numberOptions';
import { note } from '../../../cli/terminal';
import { runInTerminal } from './runInTerminal';

const MOST_JOBS = 256;

/** Our options may stand before and after the inputs. From the program on, every word is the program's. */
class RunCommand extends Command {
  override parseOptions(args: string[]): ParseOptionsResult {
    // With `passThroughOptions`, each pass stops at its first operand: the inputs, and then the program.
    const toInputs = super.parseOptions(args);
    if (!toInputs.operands.length) return toInputs;
    const [inputs, ...rest] = toInputs.operands;
    const toProgram = super.parseOptions(rest);
    return { operands: [inputs, ...toProgram.operands], unknown: toProgram.unknown };
  }
}

/** Reads a list such as `0-9,15`, and gives a test of file names. A name's number is its last one. */
function parseCaseNumbers(list: string): (name: string) => boolean {
  // PowerShell turns the commas of an unquoted list into spaces.
  const items = list
    .normalize('NFKC')
    .replace(/\s*[-–−ー~〜]\s*/g, '-')
    .split(/[\s,、]+/);
  const ranges = items.filter(Boolean).map((item) => /^(\d+)(?:-(\d+))?$/.exec(item));
  const bounds = ranges.flatMap((range) => (range ? [[BigInt(range[1]), BigInt(range[2] ?? range[1])]] : []));
  if (!bounds.length || bounds.length < ranges.length || bounds.some(([first, last]) => last < first)) {
    throw new InvalidArgumentError(l10n.t('Give numbers and ranges, such as 0-9,15.'));
  }
  return (name) => {
    const digits = numberOf(name.normalize('NFKC'));
    return digits !== undefined && bounds.some(([first, last]) => first <= BigInt(digits) && BigInt(digits) <= last);
  };
}

const collect = (text: string, earlier: string[] = []): string[] => [...earlier, text];

/** A `--` before the program says that the user knows where our options end. */
function noteMisplacedOptions({ options, processedArgs }: Command): void {
  const words = processedArgs[1] as string[];
  if (process.argv.at(-words.length - 1) === '--') return;
  const ours = options.flatMap(({ long }) => (words.some((word) => word.split('=')[0] === long) ? [long] : []));
  if (!ours.length) return;
  note(
    l10n.t(
      'note: {0} comes after the program, so it goes to the program. If it is meant for event-hall, put it before the program.',
      ours.join(', '),
    ),
  );
}

export function addRunCommand(program: Command): void {
  const command = new RunCommand('run')
    .copyInheritedSettings(program)
    .passThroughOptions()
    .usage('<inputs> [options] [program args...]')
    .description(l10n.t('run your program or the bundled solver on inputs, and keep the run in {0}', STORE_FOLDER))
    .argument('<inputs>', l10n.t('a folder of inputs, or one input'))
    .argument('[program...]', l10n.t('your own program and its arguments; without one the bundled solver runs'))
    .option('--cases <list>', l10n.t('only the inputs with these numbers in their names: 0-9,15'), parseCaseNumbers)
    .option('--failed', l10n.t('only the inputs that failed in the last run'))
    .option('--fail-fast', l10n.t('start no case after one has failed'))
    .option('--build <command>', l10n.t('run this in a shell first; if it fails, nothing is run'))
    .option(
      '--param <NAME=a,b,c>',
      l10n.t('one run for each value, which is set in the environment and replaces NAME in braces; may be repeated'),
      collect,
    )
    .option('--note <text>', l10n.t('name the run'))
    .option('--out <folder>', l10n.t('also write the answers there, replacing files of the same names'))
    .option('--time <seconds>', l10n.t('the limit for one case'), seconds, 3)
    .option('--jobs <n>', l10n.t('cases at once; 0 picks from the cores'), wholeNumber(0, MOST_JOBS), 0)
    .option('--reference', l10n.t('also compute the reference for inputs that have none'))
    .option('--no-reference', l10n.t('do not offer that'))
    .option('--json', l10n.t('print one JSON object instead'))
    .option('--csv <file>', l10n.t('also write the cases as CSV; with -, print only that'))
    .hook('preAction', noteMisplacedOptions)
    .action(runInTerminal);
  // Otherwise a `--version` meant for the user's program would be taken as ours.
  program.enablePositionalOptions().addCommand(command);
}
