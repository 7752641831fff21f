// The parameters of a sweep.
import * as l10n from '@vscode/l10n';
import type { Params } from '../rating/types';
import { groupDigits } from '../../core/text/display';

const MOST_RUNS = 1000;

/** Reads texts such as `TEMP=10,100`, and gives every combination of their values. An error's message is for the user. */
export function parseSweep(texts: readonly string[]): Params[] {
  let sweep: Params[] = [{}];
  for (const text of texts) {
    // A Japanese input method types these wide.
    const plain = text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC')).replaceAll('、', ',');
    const [, name, list] = /^\s*([A-Za-z]\w*|_[A-Za-z]\w*)\s*=(.*)$/.exec(plain) ?? [];
    if (!name) throw new Error(l10n.t('Write a name and its values, such as TEMP=10,100,1000.'));
    if (Object.hasOwn(sweep[0], name)) throw new Error(l10n.t('The parameter {0} is given twice.', name));
    // PowerShell turns the commas of an unquoted list into spaces.
    const values = (/^[-+.\de ]+$/.test(list) ? list.trim().split(/ +/) : list.split(',')).map((value) => value.trim());
    if (values.includes('')) throw new Error(l10n.t('The parameter {0} has an empty value.', name));
    const count = sweep.length * values.length;
    if (count > MOST_RUNS) {
      throw new Error(
        l10n.t(
          'That makes {0} runs, and the most is {1}. Give fewer values.',
          groupDigits(count),
          groupDigits(MOST_RUNS),
        ),
      );
    }
    sweep = sweep.flatMap((params) => values.map((value) => ({ ...params, [name]: value })));
  }
  return sweep;
}

/** Puts each value in the place of its `{NAME}`. */
export const withParams = (command: readonly string[], params: Params = {}): string[] =>
  command.map((word) =>
    word.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(params, name) ? params[name] : whole)),
  );
