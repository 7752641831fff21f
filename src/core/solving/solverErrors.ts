// Why a solve failed, by code. Run records hold these codes, so a code and its arguments never change.
import * as l10n from '@vscode/l10n';
import type { Argument, Cause } from '../report/sentences';

export const SOLVER_SENTENCES = {
  'hall-too-small': (...args) => l10n.t('{0} bookings cannot each have a room in a hall of {1} × {1}.', ...args),
  'answer-dropped': () => l10n.t('The solver made an invalid answer, which was dropped.'),
  'thread-ended': (exitCode) =>
    l10n.t('The solver stopped unexpectedly: {0}', l10n.t('its thread ended with code {0}.', exitCode)),
  'solver-stopped': (systemMessage) => l10n.t('The solver stopped unexpectedly: {0}', systemMessage),
} satisfies Record<string, (...args: Argument[]) => string>;

/** The message is in the user's language, and `cause` is what a run stores. A `RangeError` blames the input. */
export function solverError(code: keyof typeof SOLVER_SENTENCES, ...args: Argument[]): Error {
  const word: (...args: Argument[]) => string = SOLVER_SENTENCES[code];
  return new (code === 'hall-too-small' ? RangeError : Error)(word(...args), { cause: { code, args } });
}

export const causeOfError = ({ cause, message }: Error): Cause =>
  (cause as Cause | undefined)?.args ? (cause as Cause) : { code: 'solver-stopped', args: [message] };
