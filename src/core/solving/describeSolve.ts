import * as l10n from '@vscode/l10n';
import { groupDigits } from '../text/display';

/** `seconds` is absent when the search ends by a count of work. */
export function describeProgress(elapsed: number, seconds: number | undefined, bestScore: number | undefined): string {
  const time =
    seconds === undefined
      ? l10n.t('{0} s', elapsed.toFixed(1))
      : l10n.t('{0} of {1} s', Math.min(elapsed, seconds).toFixed(1), seconds);
  return bestScore === undefined ? time : l10n.t('{0}, best score {1}', time, groupDigits(bestScore));
}

/** For a search that has had its `seconds`, but too little of the machine. */
export function describeOvertime(elapsed: number, seconds: number, bestScore: number | undefined): string {
  const progress = describeProgress(elapsed, undefined, bestScore);
  return l10n.t('{0}. The machine is busy, so the search goes on past its {1} s.', progress, seconds);
}

export function describeGain(before: number, after: number): string {
  if (before === 1) return l10n.t('The score is already 1, the best possible.');
  if (after >= before) return l10n.t('No better answer was found: the score stays {0}.', groupDigits(before));
  // Rounded down, so that it never claims 100%.
  const percent = Math.floor((1000 * (before - after)) / before) / 10;
  return l10n.t(
    'Improved the score from {0} to {1}, a gain of {2} ({3}%).',
    groupDigits(before),
    groupDigits(after),
    groupDigits(before - after),
    percent > 0 ? percent.toFixed(1) : '<0.1',
  );
}

export const describeCutShort = (secondsOfWork: number, seconds: number): string =>
  l10n.t(
    'The search got only about {0} s of work done in its {1} s, so this answer may be weak. The machine may have been very busy or asleep.',
    Number(secondsOfWork.toPrecision(1)),
    seconds,
  );
