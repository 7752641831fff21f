// The parameters of a sweep, and the two ways in which their values reach a build and a program.
import * as l10n from '@vscode/l10n';
import type { Params } from '../rating/types';
import { groupDigits, quote } from '../../core/text/display';
import { splitCommand } from './commandText';
import { CannotStartError, type System } from './findProgram';

const MOST_RUNS = 1000;
const NAME = '[A-Za-z]\\w*|_[A-Za-z]\\w*';
/** `${NAME}` is a shell's own. */
const PLACEHOLDER = new RegExp(`(?<!\\$)\\{(${NAME})\\}`, 'g');
/** Words that `sh` and `cmd.exe` both take as they are. */
const PLAIN_WORDS = /^[\p{L}\p{N} _.:+=/@-]*$/u;

/** Windows ignores case in the names of variables. */
const isSameName = (a: string, b: string, platform: string): boolean =>
  platform === 'win32' ? a.toUpperCase() === b.toUpperCase() : a === b;

function checkCount(runs: number): void {
  if (runs <= MOST_RUNS) return;
  throw new Error(
    l10n.t('That makes {0} runs, and the most is {1}. Give fewer values.', groupDigits(runs), groupDigits(MOST_RUNS)),
  );
}

/** `1..3` is three values, and anything else is one. */
function valuesOf(item: string): string[] {
  const [, from, to] = /^([-+]?[\d.]*\d)\.{2,}([-+]?\d[\d.]*)$/.exec(item) ?? [];
  if (!from) return [item];
  const [first, last] = [Number(from), Number(to)];
  if (!Number.isSafeInteger(first) || !Number.isSafeInteger(last) || last < first) {
    throw new Error(l10n.t('{0} is not a range. Write two whole numbers, the lower one first, as in 1..5.', item));
  }
  checkCount(last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, step) => String(first + step));
}

/** Reads texts such as `K=10,100`, and gives every combination of their values. An error's message is for the user. */
export function parseSweep(texts: readonly string[], platform: string = process.platform): Params[] {
  let sweep: Params[] = [{}];
  for (const text of texts) {
    // A Japanese input method types these wide.
    const plain = text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replaceAll('、', ',');
    const [, name, written] = new RegExp(`^\\s*(${NAME})\\s*=(.*)$`).exec(plain) ?? [];
    if (!name) throw new Error(l10n.t('Write a name and its values, such as K=10,100,1000 or K=1..5.'));
    if (Object.keys(sweep[0]).some((other) => isSameName(name, other, platform))) {
      throw new Error(l10n.t('The parameter {0} is given twice.', name));
    }
    const list = written.trim().replace(/(?<=\d) *\.\. *(?=[-+]?\d)/g, '..');
    // PowerShell turns the commas of an unquoted list into spaces.
    const values = list.split(/^[-+.\de ]+$/.test(list) ? / +/ : ',').flatMap((item) => valuesOf(item.trim()));
    if (values.includes('')) throw new Error(l10n.t('The parameter {0} has an empty value.', name));
    checkCount(sweep.length * values.length);
    sweep = sweep.flatMap((params) => values.map((value) => ({ ...params, [name]: value })));
  }
  return sweep;
}

/** Puts each value in the place of its `{NAME}`. */
export const withParams = (text: string, params: Params = {}): string =>
  text.replace(PLACEHOLDER, (whole, name: string) => (Object.hasOwn(params, name) ? params[name] : whole));

/** Of names that differ only in case, Node on Windows would hand on the first in sorted order, and not the newer. */
export function environmentWith(params: Params = {}, { env, platform }: System = process): NodeJS.ProcessEnv {
  const isReplaced = (old: string): boolean => Object.keys(params).some((name) => isSameName(name, old, platform));
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => !isReplaced(name))), ...params };
}

const placeholdersIn = (text: string): string[] => [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);

/** The first `{NAME}` that would get no value, without its braces. */
export function findUnsetName(
  command: readonly string[],
  build = '',
  sweep: readonly Params[] = [{}],
): string | undefined {
  // An argument with a bracket or a quote in it is code, as after `python -c`, and has braces of its own.
  const words = [...command, ...splitCommand(build)].filter((word) => !/[("']/.test(word));
  return words.flatMap(placeholdersIn).find((name) => !Object.hasOwn(sweep[0], name));
}

/** Throws a `CannotStartError` if the build's shell would act on a value. */
export function checkBuildValues(build = '', sweep: readonly Params[] = [{}]): void {
  for (const name of placeholdersIn(build).filter((each) => Object.hasOwn(sweep[0], each))) {
    const value = sweep.map((params) => params[name]).find((each) => !PLAIN_WORDS.test(each));
    if (value === undefined) continue;
    throw new CannotStartError(
      l10n.t(
        'The shell would act on the value {0} in the build command. Use the environment variable {1} there, without braces.',
        quote(value),
        name,
      ),
    );
  }
}
