// Releases up to 0.2.0 stored some reasons only in English. This reads such a sentence back into a code and arguments.
import { OUTPUT_SENTENCES, type Cause } from '../../core/report/sentences';
import { englishFor } from '../rating/failures';
import type { CaseRecord } from '../rating/types';
import { SOLVER_SENTENCES } from '../../core/solving/solverErrors';

/** As those releases wrote them. When a sentence of an output or of the solver is reworded, its old form comes here. */
const OLD_SENTENCES = {
  'invalid-output': 'Line {0}: {1}',
  'over-time': 'Took {0} s, over the limit of {1} s.',
  'still-running': 'Still running after {0} s, and stopped. The limit is {1} s.',
  'no-output': 'The program wrote nothing to standard output.',
  'too-much-output': 'Stopped after writing more than {0} MB to standard output.',
  'exit-code': 'Exited with code {0}.',
  signal: 'Ended by the signal {0}.',
  'launcher-ended': 'The process that watches the program ended unexpectedly.',
  'not-found': 'Could not start "{0}": it was not found. Build it, or correct the command.',
  'not-executable': 'Could not start "{0}": it is not executable. Name its interpreter first, or allow it to run.',
  'not-started': 'Could not start "{0}": {1}.',
  'search-failed': 'The search ended early, so this answer may be weak: {0}',
  'rooms-do-not-follow':
    'The rooms do not follow the areas of the bookings, so this may be an answer to another input.',
  'another-size':
    'This seems to be an answer to another input: it has {0} days of {1} rooms, but the input has {2} days of {3} bookings.',
  encoding: 'The official scorer would refuse this file: it has {0}. Convert it to plain UTF-8.',
};
/** The codes whose last argument is itself a sentence, with their number of arguments. */
const WITH_INNER = new Map([
  ['invalid-output', 2],
  ['solver-failed', 1],
  ['search-failed', 1],
]);
/** A pattern with six gaps would take very long to refuse a huge text. */
const LONGEST_SENTENCE = 1000;

function patternOf(sentence: string): RegExp {
  const source = sentence.replace(/\{(\d)\}|[$()*+.?[\\\]^|]/g, (text, index: string | undefined, at: number) => {
    if (index === undefined) return `\\${text}`;
    return sentence.indexOf(text) < at ? `\\k<at${index}>` : `(?<at${index}>.*?)`;
  });
  return new RegExp(`^${source}$`, 's');
}

let patterns: [code: string, pattern: RegExp][] | undefined;

function makePatterns(): [string, RegExp][] {
  const args = ['{0}', '{1}', '{2}', '{3}', '{4}', '{5}'];
  const current = Object.keys({ ...OUTPUT_SENTENCES, ...SOLVER_SENTENCES }).map((code) => [
    code,
    englishFor({ code, args })!,
  ]);
  return [...Object.entries(OLD_SENTENCES), ...current].map(([code, sentence]) => [code, patternOf(sentence)]);
}

const encodingsIn = (list: string): string[] =>
  list.split(', ').map((name) => name.replace('a byte-order mark', 'byte-order-mark').replace(/ \w+$/, ''));

function causeIn(english: string | undefined): Cause | undefined {
  if (!english || english.length > LONGEST_SENTENCE) return undefined;
  const [code, pattern] = (patterns ??= makePatterns()).find(([, each]) => each.test(english)) ?? [];
  if (!code) return undefined;
  const groups = pattern?.exec(english)?.groups ?? {};
  const args = Object.keys(groups).map((_, index) => groups[`at${index}`]);
  return withInnerCode({ code, args: code === 'encoding' ? encodingsIn(args[0]) : args });
}

function withInnerCode({ code, args }: Cause): Cause {
  const inner = WITH_INNER.get(code) === args.length ? causeIn(String(args.at(-1))) : undefined;
  return { code, args: inner ? [...args, inner.code, ...inner.args] : args };
}

type Reasons = Pick<CaseRecord, 'cause' | 'message' | 'warning' | 'warningCause'>;

/** The codes that today's release would have stored. A sentence that is not known gets none, and is shown in English. */
export const codesOf = ({ cause, message, warning, warningCause }: Reasons): Reasons => ({
  cause: cause ? withInnerCode(cause) : causeIn(message),
  warningCause: warningCause ?? causeIn(warning),
});
