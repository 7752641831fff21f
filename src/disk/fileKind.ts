// What a file that is about to be replaced holds.
import type { BigIntStats } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { isDataName, isInputFolder } from '../core/files/names';
import { reportInput } from '../core/report/input';
import { decodeText } from '../core/text/decode';
import { sniff } from '../core/text/sniff';

export type FileKind = 'input' | 'answer' | 'program' | 'source' | 'link' | 'other';

/** A script, and the executables of Linux, Windows and macOS. */
const PROGRAM_STARTS = /^(2321|7f454c46|4d5a|c[ef]faedfe|cafebabe)/;
const BUILD_FILE = /^((gnu)?makefile|dockerfile|justfile|rakefile|cmakelists\.txt|requirements\.txt)$/i;
const RESULT_NAME = /\.(csv|tsv|log|html?|svg|gif)$/i;
/** Only numbers, as in an answer that is too small or too broken to be recognised, or the heading of a CSV table. */
const RESULT_TEXT = /^[\d\s-]*$|^(\w+,){5}/;

/** There are too many languages to list, so a name counts as a source file's unless it is one that results have. */
const isResultName = (name: string): boolean => (isDataName(name) || RESULT_NAME.test(name)) && !BUILD_FILE.test(name);

/** `paths` are the file's names: as the user wrote it, and with its links followed. */
export function kindOfFile(paths: readonly string[], bytes: Buffer, { mode, nlink }: BigIntStats): FileKind {
  if (PROGRAM_STARTS.test(bytes.toString('hex', 0, 4))) return 'program';
  const { text } = decodeText(bytes);
  const look = sniff(text);
  if (look === 'output') return 'answer';
  if (look === 'input' || reportInput(text).problem) return 'input';
  if (text.trim() !== '' && paths.some(isPlaceOfInput)) return 'input';
  if (RESULT_TEXT.test(text)) return 'other';
  // A drive of Windows shows every file as executable, so the mode counts only where the name says nothing.
  if (mode & 0o111n && paths.some((path) => extname(path) === '')) return 'program';
  if (!paths.every((path) => isResultName(basename(path)))) return 'source';
  // Its other names cannot be found, and one of them may be a source file's.
  return nlink > 1 ? 'link' : 'other';
}

/** An input with a mistake in it is still the user's work. */
const isPlaceOfInput = (path: string): boolean =>
  isInputFolder(basename(dirname(path))) && /^\d+\.txt$|\.in$/i.test(basename(path));
