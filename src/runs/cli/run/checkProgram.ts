// Catches the slips of a command line that put something else in the place of the program, as in `run in/*`.
import { UsageError } from '../../../cli/usageError';
import { visible } from '../../../core/text/display';
import { asInput } from '../../../disk/folderFiles';
import { statIfThere, unlessItFails } from '../../../disk/ifThere';
import { readText } from '../../../disk/readFiles';
import { findProgram } from '../../program/findProgram';

async function isInputFile(path: string): Promise<boolean> {
  const content = statIfThere(path)?.isFile() && (await readText(path).catch(() => undefined));
  return !!content && ['input', 'broken'].includes(asInput({ name: '', path, content }).kind);
}

/** A program that is missing passes, since the build may make it. */
export async function checkProgram(name: string): Promise<void> {
  if (await isInputFile(name)) {
    throw new UsageError(`"${visible(name)}" is an input, not a program. Name one folder, and choose with --cases.`);
  }
  if (statIfThere(name)?.isDirectory() && !unlessItFails(() => findProgram([name], process.cwd()))) {
    throw new UsageError(`"${visible(name)}" is a folder, not a program. To write the answers there, use --out.`);
  }
}
