// What can be wrong with an output, by code. Run records hold these codes, so a code and its arguments never change.
import * as l10n from '@vscode/l10n';
import { joinItems } from '../text/language';

export type Argument = string | number;

/** A sentence in a form that can be stored, and be worded later in any language. */
export interface Cause {
  readonly code: string;
  readonly args: readonly Argument[];
}

function nameOfEncoding(name: Argument): string {
  if (name === 'byte-order-mark') return l10n.t('a byte-order mark');
  return name === 'full-width' ? l10n.t('full-width digits') : l10n.t('{0} encoding', name);
}

export const OUTPUT_SENTENCES = {
  'empty-file': () => l10n.t("The file is empty. An output has a line i j i' j' for each booking of each day."),
  'swapped-files': () => l10n.t('This looks like an input, not an output. Check that the two files are not swapped.'),
  'binary-file': () =>
    l10n.t(
      'This is not UTF-8 text, but a binary file or text in another encoding. If it is the right file, save it as UTF-8.',
    ),
  'not-utf8': () =>
    l10n.t(
      'This file is not UTF-8. Open it in its own encoding and save it as UTF-8, as with Change File Encoding in VS Code.',
    ),
  'too-large': (...args) =>
    l10n.t('The file is larger than the limit of {0} MB. Check that it is the right one.', ...args),
  'too-many-words': (...args) =>
    l10n.t('The file holds more than {0} numbers and words, far too many. Check that it is the right one.', ...args),
  separator: (...args) =>
    l10n.t('Only spaces may stand between numbers, but this line has {0}. Use spaces instead.', ...args),
  'not-an-integer': (...args) => l10n.t('{0} is not an integer. Write it with digits only.', ...args),
  'stray-line': () =>
    l10n.t('This line does not belong here. Remove it; print comments and debug text to standard error.'),
  'stray-lines': (...args) =>
    l10n.t(
      'These {0} lines do not belong here. Remove them; print comments and debug text to standard error.',
      ...args,
    ),
  'extra-text': (...args) => l10n.t('Only numbers may stand on this line. Remove {0}.', ...args),
  'out-of-range': (...args) => l10n.t('{0} is outside the hall. Use a number from 0 to {1}.', ...args),
  'no-height': (...args) =>
    l10n.t("The room is empty: i and i' are both {0}. Make the third number greater than the first.", ...args),
  'no-width': (...args) =>
    l10n.t("The room is empty: j and j' are both {0}. Make the fourth number greater than the second.", ...args),
  'top-past-bottom': (...args) =>
    l10n.t("The room is inverted: i = {0} is past i' = {1}. Write the top-left corner first.", ...args),
  'left-past-right': (...args) =>
    l10n.t("The room is inverted: j = {0} is past j' = {1}. Write the top-left corner first.", ...args),
  'number-count': (...args) =>
    l10n.t("The room of day {0}, booking {1} needs 4 numbers but has {2}. Write it as i j i' j'.", ...args),
  'room-expected': (...args) =>
    l10n.t("The room of day {0}, booking {1} should stand here. Write it as the 4 numbers i j i' j'.", ...args),
  overlap: (...args) =>
    l10n.t(
      'On day {0}, booking {1} shares an area of {2} with booking {3}. Move or trim one of the two rooms.',
      ...args,
    ),
  overlaps: (...args) =>
    l10n.t(
      'On day {0}, booking {1} shares an area of {2} with booking {3}, and overlaps {4} more. Move or trim its room.',
      ...args,
    ),
  'surplus-at-end': (...args) =>
    l10n.t(
      'Too many rooms: {0} for {1} bookings. The output should end with day {2}, booking {3}. Remove the rest.',
      ...args,
    ),
  'surplus-within': (...args) =>
    l10n.t(
      'Too many rooms: {0} for {1} bookings. The surplus seems to be here, before day {2}, booking {3}. Remove it.',
      ...args,
    ),
  'gap-within': (...args) =>
    l10n.t(
      'Too few rooms: {0} for {1} bookings, so the output ends before day {2}, booking {3}. The gap seems to be on day {4}, at or near booking {5}. Add what is missing.',
      ...args,
    ),
  'gap-at-end': (...args) =>
    l10n.t('Too few rooms: {0} for {1} bookings. The output ends before day {2}, booking {3}. Add the rest.', ...args),
  encoding: (first, ...more) =>
    l10n.t(
      'The official scorer would refuse this file: it has {0}. Convert it to plain UTF-8.',
      [first, ...more].map(nameOfEncoding).reduce(joinItems),
    ),
} satisfies Record<string, (...args: Argument[]) => string>;

export interface Worded {
  readonly message: string;
  readonly cause: Cause;
}

export function worded(code: keyof typeof OUTPUT_SENTENCES, ...args: Argument[]): Worded {
  const word: (...args: Argument[]) => string = OUTPUT_SENTENCES[code];
  return { message: word(...args), cause: { code, args } };
}
