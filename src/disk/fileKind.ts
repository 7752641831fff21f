// What a file that is about to be replaced holds.
import type { BigIntStats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isDataName, isInputFolder, isInputName } from '../core/files/names';
import { reportInput } from '../core/report/input';
import { decodeText } from '../core/text/decode';
import { sniff } from '../core/text/sniff';

export type FileKind = 'input' | 'answer' | 'program' | 'source' | 'link' | 'other';

/** The first bytes of a script, and of the executables of Linux, Windows and macOS. */
const PROGRAM_STARTS = /^(2321|7f454c46|4d5a|c[ef]faedfe|cafebabe)/;
/** Only numbers, as in an answer that is too small to be recognised, or the heading of our CSV. */
const RESULT_TEXT = /^[\d\s-]*$|^.*,"?verdict"?,"?score"?,/;
const RESULT_ENDING = /\.(csv|tsv|log|html?|svg|gif)$/i;
/** Of the names with no ending, those that no script or Makefile has. */
const RESULT_NAME = /^\d+$|^(std)?out|^ans|^result/i;

/** There are too many languages to list, so an ending counts as a source file's unless it is one that results have. */
const hasSourceEnding = (name: string): boolean =>
  /^CMakeLists\.txt$/i.test(name) || !(isDataName(name) || RESULT_ENDING.test(name));

/** An input with a mistake in it is still the user's work. */
const isPlaceOfInput = (path: string): boolean => isInputFolder(basename(dirname(path))) && isInputName(basename(path));

/** The answer for a small hall is too short for `sniff` to be sure of. */
const hasOnlyRooms = (text: string): boolean =>
  text
    .trim()
    .split('\n')
    .every((line) => /^\d+( \d+){3}$/.test(line.trim()));

/** `path` has its links followed. A file that has the name of a case is no source file, however odd that name is. */
export function kindOfFile(path: string, bytes: Buffer, { nlink }: BigIntStats, caseName?: string): FileKind {
  if (PROGRAM_STARTS.test(bytes.toString('hex', 0, 4))) return 'program';
  const [name, { text }] = [basename(path), decodeText(bytes)];
  const [look, isResult] = [sniff(text), RESULT_TEXT.test(text)];
  const mayBeSource = !isResult && name !== caseName;
  if (mayBeSource && hasSourceEnding(name)) return 'source';
  if (look === 'output') return 'answer';
  if (look === 'input' || reportInput(text).problem) return 'input';
  if (hasOnlyRooms(text)) return 'answer';
  if (isPlaceOfInput(path)) return 'input';
  if (mayBeSource && !name.includes('.') && !RESULT_NAME.test(name)) return 'source';
  // Its other names cannot be found, and one of them may be a source file's.
  return nlink > 1 && !isResult ? 'link' : 'other';
}
