// Why a case was not scored. A record keeps the code and its arguments, so a message can be reworded or translated later.
import * as l10n from '@vscode/l10n';
import { OUTPUT_SENTENCES, type Argument, type Cause } from '../../core/report/sentences';
import { describeCutShort } from '../../core/solving/describeSolve';
import { SOLVER_SENTENCES } from '../../core/solving/solverErrors';
import { groupDigits } from '../../core/text/display';
import { inEnglish } from '../../core/text/language';
import type { CaseRecord } from './types';

export type { Cause };

// Arguments come from records on disk, so their types are not trusted.
const fixed = (seconds: Argument, digits: number): string => Number(seconds).toFixed(digits);

/** Joins sentences. Japanese has no space between them. */
export const sentences = (...parts: string[]): string =>
  parts.filter(Boolean).reduce((text, next) => `${text}${!text || text.endsWith('。') ? '' : ' '}${next}`, '');

/** `score` is what the answer would have scored, or 0. `jobs` and `cores` are 0 unless the case had to share a core. */
type Lateness = [score: number, jobs: number, cores: number, ...fewCpuSeconds: number[]];

const explainLateness = (...[score, jobs, cores, cpuSeconds]: Lateness): string =>
  sentences(
    score ? l10n.t('In time, its answer would have scored {0}.', groupDigits(Number(score))) : '',
    cpuSeconds === undefined
      ? ''
      : l10n.t(
          'It had only {0} s of CPU time, so the machine was busy, unless the program sleeps or waits.',
          fixed(cpuSeconds, 2),
        ),
    jobs ? l10n.t('{0} cases ran at once on {1} cores, which slows each. Try fewer at once.', jobs, cores) : '',
  );

/** What the usual signals, and the exit codes of a crash on Windows, mean to the author of a program. */
function explainCrash(name: Argument): string {
  const meanings = [
    [
      'SIGSEGV SIGBUS',
      l10n.t('It used memory that is not its own. Check indexes, pointers and the depth of recursion.'),
    ],
    ['SIGABRT 0xC0000409 0x40000015', l10n.t('It aborted, as after a failed assertion or an uncaught exception.')],
    ['SIGFPE 0xC0000094 0xC000008E', l10n.t('It divided by zero.')],
    ['0xC0000095', l10n.t('An integer overflowed.')],
    [
      'SIGILL SIGTRAP 0xC000001D 0xC0000096 0x80000003',
      l10n.t(
        'It reached an illegal instruction or a trap. Check for a missing return, and for compiler options that this processor lacks.',
      ),
    ],
    ['SIGKILL', l10n.t('Something else killed it, as the system does when memory runs out.')],
    ['0xC0000005 0xC0000006 0xC000008C', l10n.t('It made an access violation. Check indexes and pointers.')],
    [
      '0xC00000FD',
      l10n.t(
        'It had a stack overflow. Windows gives a program 1 or 2 MB: link it with -Wl,--stack,1073741824 (GCC) or /STACK:1073741824 (MSVC).',
      ),
    ],
    ['0xC0000135', l10n.t("A DLL is missing. Put the compiler's bin folder on the PATH, or link with -static.")],
    [
      '0xC0000138 0xC0000139 0xC0000142 0xC000007B',
      l10n.t("A DLL does not fit it. Put the compiler's bin folder first on the PATH, or link with -static."),
    ],
    ['0xC0000374', l10n.t('It corrupted the heap. Check for a write past the end of an array.')],
    ['0xC0000017 0xC000012D', l10n.t('It ran out of memory.')],
    ['0xE06D7363 0xE0434352 0x20474343', l10n.t('An exception was not caught.')],
    ['0xC000013A', l10n.t('It was ended by Ctrl+C.')],
  ];
  return meanings.find(([names]) => names.split(' ').includes(String(name)))?.[1] ?? '';
}

/** A sentence within a cause: its English, and then its code and arguments. */
type Inner = [english: string, ...cause: Argument[]];

export const inner = (cause: Cause): Inner => [englishFor(cause) ?? '', cause.code, ...cause.args];

const describeInner = (...[english = '', code = '', ...args]: Inner): string =>
  describeCause({ code: String(code), args }) ?? String(english);

/** Records hold these codes, so a code and the order of its arguments never change. */
const MESSAGES = {
  ...OUTPUT_SENTENCES,
  ...SOLVER_SENTENCES,

  // Late.
  'over-time': (seconds: number, limit: number, ...why: Lateness) =>
    sentences(l10n.t('Took {0} s, over the limit of {1} s.', fixed(seconds, 3), limit), explainLateness(...why)),
  'still-running': (seconds: number, limit: number, ...why: Lateness) =>
    sentences(
      l10n.t('Still running after {0} s, and stopped. The limit is {1} s.', fixed(seconds, 2), limit),
      explainLateness(...why),
    ),

  // Invalid.
  'no-output': () =>
    sentences(
      l10n.t('The program wrote nothing to standard output.'),
      l10n.t('A likely cause is a leftover freopen of stdout, which sends the answer to a file.'),
    ),
  'too-much-output': (megabytes: number) =>
    l10n.t('Stopped after writing more than {0} MB to standard output.', megabytes),
  'invalid-output': (line: number, ...error: Inner) => l10n.t('Line {0}: {1}', line, describeInner(...error)),
  'another-input': (days: number, rooms: number, inputDays: number, bookings: number) =>
    l10n.t(
      'The answer seems to be for another input: it has {0} days of {1} rooms, but the input has {2} days of {3} bookings. Read standard input, and remove any leftover freopen.',
      days,
      rooms,
      inputDays,
      bookings,
    ),
  'batch-echo': (line: number) =>
    l10n.t('Line {0} of the output is a command of the batch file. Begin the batch file with @echo off.', line),

  // Crashed.
  'exit-code': (code: number) => l10n.t('Exited with code {0}.', code),
  'command-not-found': () =>
    l10n.t(
      'Exited with code 9009: Windows did not find a command. If that is python, install Python; until then the name only leads to the Microsoft Store.',
    ),
  'windows-crash': (status: string) => sentences(l10n.t('Crashed with the code {0}.', status), explainCrash(status)),
  /** `stackMegabytes` is 0 unless the stack was smaller than AtCoder's and may be the cause. */
  signal: (signal: string, stackMegabytes = 0) =>
    sentences(
      l10n.t('Ended by the signal {0}.', signal),
      explainCrash(signal),
      stackMegabytes
        ? l10n.t(
            "This system allows a stack of only {0} MB, while AtCoder's is reported to be 1 GB. Make large local arrays static.",
            stackMegabytes,
          )
        : '',
    ),
  'launcher-ended': () => l10n.t('The process that watches the program ended unexpectedly.'),
  'solver-failed': (...error: Inner) => describeInner(...error),

  // Warnings on a scored case, beside `encoding`.
  'rooms-do-not-follow': () =>
    l10n.t('The rooms do not follow the areas of the bookings, so this may be an answer to another input.'),
  'another-size': (...sizes: [days: number, rooms: number, inputDays: number, bookings: number]) =>
    l10n.t(
      'This seems to be an answer to another input: it has {0} days of {1} rooms, but the input has {2} days of {3} bookings.',
      ...sizes,
    ),
  'search-failed': (...error: Inner) =>
    l10n.t('The search ended early, so this answer may be weak: {0}', describeInner(...error)),
  'search-cut-short': (secondsOfWork: number, seconds: number) => describeCutShort(Number(secondsOfWork), seconds),
} satisfies Record<string, (...args: never[]) => string>;

type Messages = typeof MESSAGES;

export const causeOf = <Code extends keyof Messages>(code: Code, ...args: Parameters<Messages[Code]>): Cause => ({
  code,
  args: args as Argument[],
});

/** In the user's language. Gives nothing for a cause that this release does not know. */
export function describeCause({ code, args }: Cause): string | undefined {
  if (!Object.hasOwn(MESSAGES, code)) return undefined;
  const describe = MESSAGES[code as keyof Messages] as (...args: readonly Argument[]) => string;
  return args.length < describe.length ? undefined : describe(...args);
}

export const englishFor = (cause: Cause | undefined): string | undefined =>
  cause && inEnglish(() => describeCause(cause));

/** Why a case was not scored, in the user's language. */
export const describeFailure = ({
  cause,
  message = '',
  fault = '',
}: Pick<CaseRecord, 'cause' | 'message' | 'fault'>): string =>
  sentences((cause && describeCause(cause)) ?? message, fault);

export const describeWarning = ({ warning, warningCause }: Pick<CaseRecord, 'warning' | 'warningCause'>): string =>
  describeFailure({ cause: warningCause, message: warning });
