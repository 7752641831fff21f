// A file argument may be `-`, which stands for standard input or output.
import { STANDARD_INPUT } from '../disk/readFiles';
import { isTerminal } from './standardStreams';
import { note } from './terminal';

export const unlessDash = (argument: string | undefined): string | undefined =>
  argument === '-' ? undefined : argument;

export const nameOfArgument = (argument: string): string => unlessDash(argument) ?? STANDARD_INPUT;

/** The path to read, or nothing for standard input. A user at the keyboard is told what we wait for. */
export function pathToRead(argument: string | undefined, what: 'input' | 'output'): string | undefined {
  const path = unlessDash(argument);
  if (path === undefined && isTerminal(0)) note(`Reading the ${what} from standard input…`);
  return path;
}
