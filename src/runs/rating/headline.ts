// The few figures that sum up a run, for the panel and the command line alike.
import * as l10n from '@vscode/l10n';
import type { Comparison } from './comparison';
import { ENTRANTS, whyNoPlace } from './place';
import { stableScore, type Summary } from './summary';
import type { RatedRun } from './types';
import * as words from './wording';

export interface HeadlineFigure {
  readonly title: string;
  readonly value: string;
  readonly note: string;
}

/** `isPrevious` says that the comparison is with the run before, as the user has chosen none. */
export function headline(
  run: RatedRun,
  summary: Summary,
  comparison: Comparison | undefined,
  isPrevious: boolean,
): Record<'cases' | 'time' | 'score' | 'relative' | 'place', HeadlineFigure> & { change?: HeadlineFigure } {
  const { place, measured, longestSeconds, verdicts } = summary;
  const counts = l10n.t('{0} of {1} done: {2}', run.cases.length, run.caseCount, words.describeVerdicts(verdicts));
  const figure = (title: string, value: string, note: string): HeadlineFigure => ({ title, value, note });
  return {
    cases: figure(l10n.t('Cases'), counts, run.state === 'finished' ? '' : words.stateName(run.state)),
    time: figure(l10n.t('Longest time'), words.formatSeconds(longestSeconds), l10n.t('of {0} s', run.timeLimit)),
    score: figure(l10n.t('Score'), words.formatWhole(stableScore(run.cases)), words.describeStableScore(run, summary)),
    relative: figure(
      l10n.t('Mean relative score'),
      words.formatRelative(measured?.meanRelative),
      words.describeBasis(summary),
    ),
    change:
      comparison &&
      figure(
        isPrevious ? l10n.t('Vs the run before') : l10n.t('Vs the other run'),
        words.conclusionName(comparison.conclusion),
        `${words.describeChange(comparison)} · ${words.describeComparison(comparison)}`,
      ),
    place: figure(
      l10n.t('Estimated place'),
      place ? l10n.t('about {0} of {1}', words.ordinal(place.place), ENTRANTS) : words.NO_FIGURE,
      place ? words.describePlaceRange(place) : words.describeNoPlace(whyNoPlace(run.cases, run.timeLimit) ?? 'inputs'),
    ),
  };
}
