import { Command, InvalidArgumentError, type ParseOptionsResult } from 'commander';
import { STORE_FOLDER } from '../../../core/files/storeFolder';
import { numberOf } from '../../../core/files/names';
import { parseRangeList } from '../../../core/generator/rangeList';
import { unlessItFails } from '../../../disk/ifThere';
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
  const ranges = unlessItFails(() => parseRangeList(list, (text) => BigInt(text)));
  if (!ranges?.length) throw new InvalidArgumentError('Give numbers and ranges, such as 0-9,15.');
  return (name) => {
    const digits = numberOf(name.normalize('NFKC'));
    return digits !== undefined && ranges.some(([first, last]) => first <= BigInt(digits) && BigInt(digits) <= last);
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
    `note: ${ours.join(', ')} comes after the program, so it goes to the program. If it is meant for event-hall, put it before the program.`,
  );
}

export function addRunCommand(program: Command): void {
  const command = new RunCommand('run')
    .copyInheritedSettings(program)
    .passThroughOptions()
    .usage('<inputs> [options] [program args...]')
    .description(`run your program or the bundled solver on inputs, and keep the run in ${STORE_FOLDER}`)
    .argument('<inputs>', 'a folder of inputs, or one input')
    .argument('[program...]', 'your own program and its arguments; without one the bundled solver runs')
    .option('--cases <list>', 'only the inputs with these numbers in their names: 0-9,15', parseCaseNumbers)
    .option('--failed', 'only the inputs whose newest result is a failure')
    .option('--fail-fast', 'start no case after one has failed')
    .option('--build <command>', 'run this in a shell first; if it fails, nothing is run')
    .option(
      '--param <NAME=a,b,c>',
      'one build and run for each value, or for a range such as NAME=1..5; the value replaces {NAME} in both commands and is set in the environment; may be repeated',
      collect,
    )
    .option('--note <text>', 'name the run')
    .option('--out <folder>', 'also write the answers there, replacing files of the same names')
    .option('--time <seconds>', 'the limit for one case', seconds, 3)
    .option('--jobs <n>', 'cases at once; 0 picks from the cores', wholeNumber(0, MOST_JOBS), 0)
    .option('--reference', 'also compute the reference for inputs that have none')
    .option('--no-reference', 'do not offer that')
    .option('--json', 'print one JSON object instead')
    .option('--csv <file>', 'also write the cases as CSV; with -, print only that')
    .hook('preAction', noteMisplacedOptions)
    .action(runInTerminal);
  // Otherwise a `--version` meant for the user's program would be taken as ours.
  program.enablePositionalOptions().addCommand(command);
}
