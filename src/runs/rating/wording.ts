import * as l10n from '@vscode/l10n';
import { groupDigits } from '../../core/text/display';
import { joinItems } from '../../core/text/language';
import type { Feature } from './bands';
import { compareRuns, differingSettings, previousRun, type CaseChange, type Comparison } from './comparison';
import { ENTRANTS, type NoPlace, type Place } from './place';
import { stableScore, summarise, type Summary } from './summary';
import { VERDICTS, type GitState, type RatedRun, type RunInfo, type RunState, type Verdict } from './types';
import type { Conclusion } from './verdict';

export const NO_FIGURE = '–';

export function verdictName(verdict: Verdict): string {
  return { scored: l10n.t('scored'), invalid: l10n.t('invalid'), late: l10n.t('late'), crashed: l10n.t('crashed') }[
    verdict
  ];
}

export function stateName(state: RunState): string {
  return {
    running: l10n.t('running'),
    finished: l10n.t('finished'),
    cancelled: l10n.t('cancelled'),
    interrupted: l10n.t('interrupted'),
  }[state];
}

export const featureName = (feature: Feature): string =>
  ({ D: l10n.t('Days (D)'), N: l10n.t('Bookings (N)'), freeArea: l10n.t('Free area') })[feature];

function quote(word: string): string {
  if (word && !/[\s"']/.test(word)) return word;
  return word.includes('"') ? `'${word.replaceAll("'", `'"'"'`)}'` : `"${word}"`;
}

/** A command on one line, quoted so that it splits into the same words again. */
export const commandLine = (command: readonly string[]): string => command.map(quote).join(' ');

export const solverName = (command: readonly string[]): string =>
  command.length ? commandLine(command) : l10n.t('Bundled solver');

type RunNames = Pick<RunInfo, 'note' | 'command' | 'params'>;

/** `K=3 T=0.5` */
export const describeParams = ({ params = {} }: Pick<RunInfo, 'params'>): string =>
  Object.entries(params)
    .map(([name, value]) => `${name}=${value}`)
    .join(' ');

/** The run's parameters, and its note or else its program. */
export const runName = (run: RunNames): string =>
  [describeParams(run), run.note ?? solverName(run.command)].filter(Boolean).join(' · ');

/** The shortest names that tell these runs apart. */
export function versionNames(runs: readonly RunInfo[]): string[] {
  const namings = [describeParams, runName, runLabel].map((nameOf) => runs.map(nameOf));
  const isClear = (names: readonly string[]): boolean => names.every(Boolean) && new Set(names).size === runs.length;
  return namings.find(isClear) ?? runs.map((run) => `${runName(run)} · ${run.id}`);
}

/** `12-21 09:30:05`, in local time. Digits read the same in every language. */
export function formatStart({ started }: Pick<RunInfo, 'started'>): string {
  const date = new Date(started);
  const two = (parts: number[]): string[] => parts.map((part) => String(part).padStart(2, '0'));
  const day = two([date.getMonth() + 1, date.getDate()]).join('-');
  return `${day} ${two([date.getHours(), date.getMinutes(), date.getSeconds()]).join(':')}`;
}

/** Tells a run from all others. */
export const runLabel = (run: RunInfo): string => `${runName(run)} · ${formatStart(run)}`;

/** `1a2b3c4`, or `1a2b3c4 + changes` */
export const describeCommit = ({ commit, dirty }: GitState): string =>
  dirty ? l10n.t('{0} + changes', commit.slice(0, 7)) : commit.slice(0, 7);

export const formatWhole = (value: number | undefined): string =>
  value === undefined ? NO_FIGURE : groupDigits(Math.round(value));

/** `93.4%`. Only the best known score shows as 100%, and only a failure as 0%. */
export function formatRelative(relative: number | undefined): string {
  if (relative === undefined) return NO_FIGURE;
  if (relative > 0 && relative < 0.0005) return '<0.1%';
  return `${(100 * (relative < 1 ? Math.min(relative, 0.999) : relative)).toFixed(1)}%`;
}

/** A change of score: `−50.0%` when it is halved, and `×23` when a percentage would be hard to read. */
export function formatScoreChange(change: number | undefined): string {
  if (change === undefined) return NO_FIGURE;
  if (change === 0) return '0%';
  if (change >= 9) return `×${formatWhole(change + 1)}`;
  const percent = 100 * Math.abs(Math.max(change, -0.999));
  return `${change > 0 ? '+' : '−'}${percent < 0.1 ? percent.toFixed(Math.ceil(-Math.log10(percent))) : percent.toFixed(1)}%`;
}

export const formatSeconds = (seconds: number): string => l10n.t('{0} s', seconds.toFixed(2));

const describeCount = (verdict: Verdict, count: number): string =>
  ({
    scored: l10n.t('{0} scored', count),
    invalid: l10n.t('{0} invalid', count),
    late: l10n.t('{0} late', count),
    crashed: l10n.t('{0} crashed', count),
  })[verdict];

/** `97 scored, 2 late, 1 crashed` */
export const describeVerdicts = (counts: Record<Verdict, number>): string =>
  VERDICTS.filter((verdict) => counts[verdict] > 0 || verdict === 'scored')
    .map((verdict) => describeCount(verdict, counts[verdict]))
    .reduce(joinItems);

/** What the mean relative score is measured against, to follow the figure. */
export function describeBasis({ measured, verdicts }: Summary): string {
  if (!measured) return l10n.t('nothing to measure against yet');
  const basis =
    measured.against === 'reference' ? l10n.t('against the reference or better') : l10n.t('against your own best only');
  const total = VERDICTS.reduce((sum, verdict) => sum + verdicts[verdict], 0);
  return measured.cases < total ? l10n.t('{0}, on {1} of {2} cases', basis, measured.cases, total) : basis;
}

export function describeStableScore({ state, caseCount }: RunInfo, { verdicts }: Summary): string {
  if (state !== 'finished') return l10n.t('geometric mean of only {0} of {1} cases', verdicts.scored, caseCount);
  const failed = verdicts.invalid + verdicts.late + verdicts.crashed;
  return failed ? l10n.t('geometric mean, without the {0} failed', failed) : l10n.t('geometric mean, lower is better');
}

/** `1st`, `22nd`, `113th` */
export function ordinal(place: number): string {
  const last = Math.floor(place / 10) % 10 === 1 ? 0 : place % 10;
  if (last === 1) return l10n.t('{0}st', place);
  if (last === 2) return l10n.t('{0}nd', place);
  return last === 3 ? l10n.t('{0}rd', place) : l10n.t('{0}th', place);
}

/** Empty when the range is only the place itself. */
export const describePlaceRange = ({ best, worst }: Place): string =>
  best === worst ? '' : l10n.t('{0} to {1}', ordinal(best), ordinal(worst));

/** `about 140th of 997 (120th to 165th)` */
export function describePlace(place: Place): string {
  const about = l10n.t('about {0} of {1}', ordinal(place.place), ENTRANTS);
  return place.best === place.worst ? about : l10n.t('{0} ({1})', about, describePlaceRange(place));
}

export const describeNoPlace = (reason: NoPlace): string =>
  ({
    timeLimit: l10n.t('needs a limit of 3 s or less'),
    inputs: l10n.t("needs 10 inputs in the contest's ranges"),
    reference: l10n.t('needs the reference on 10 inputs'),
  })[reason];

export const placeCredit = (): string =>
  l10n.t("The place is an estimate, from AtCoder's AHC031 system test as tabulated in siman-man/ahc_statistics.");

export const conclusionName = (conclusion: Conclusion): string =>
  ({
    better: l10n.t('better'),
    worse: l10n.t('worse'),
    mixed: l10n.t('mixed'),
    same: l10n.t('the same'),
    noise: l10n.t('within the noise'),
    unknown: l10n.t('too few cases to tell'),
  })[conclusion];

/** `score −12.0%, 1 newly failed` */
export function describeChange(comparison: Comparison): string {
  const { scoreChange, medianChange = 0, newlyFailed, newlyScored, counterparts } = comparison;
  const shared = comparison.better + comparison.worse + comparison.equal;
  if (!counterparts.size) return l10n.t('no input in common');
  const parts = [
    scoreChange === undefined ? l10n.t('no case scored in both') : l10n.t('score {0}', formatScoreChange(scoreChange)),
    // An outlier has turned the mean against most of the cases.
    (scoreChange ?? 0) * medianChange < 0 && comparison.conclusion !== 'noise'
      ? l10n.t('median {0}', formatScoreChange(medianChange))
      : '',
    newlyFailed ? l10n.t('{0} newly failed', newlyFailed) : '',
    newlyScored ? l10n.t('{0} newly scored', newlyScored) : '',
    comparison.leftOut ? l10n.t('on {0} of {1} inputs', shared, shared + comparison.leftOut) : '',
  ];
  return parts.filter(Boolean).reduce(joinItems);
}

export const describeComparison = ({ better, worse, equal }: Comparison): string =>
  l10n.t('{0} better, {1} worse, {2} equal', better, worse, equal);

/** `0003.txt +174.0%` */
export function describeCaseChange({ name, scoreChange, failed }: CaseChange): string {
  if (scoreChange !== undefined) return `${name} ${formatScoreChange(scoreChange)}`;
  return failed ? l10n.t('{0} now fails', name) : l10n.t('{0} is now scored', name);
}

/** `The runs differ in time limit (3 s / 1 s).`, or nothing. */
export function describeDifferences(runs: readonly RunInfo[], withParams = true): string {
  const values = (of: (run: RunInfo) => string | number): string => [...new Set(runs.map(of))].join(' / ');
  const limits = values(({ timeLimit }) => l10n.t('{0} s', timeLimit));
  const [jobs, params] = [values((run) => run.jobs), values((run) => describeParams(run) || NO_FIGURE)];
  const texts = {
    timeLimit: l10n.t('time limit ({0})', limits),
    jobs: l10n.t('cases at once ({0})', jobs),
    params: withParams ? l10n.t('parameters ({0})', params) : '',
  };
  const parts = differingSettings(runs).flatMap((setting) => texts[setting] || []);
  return parts.length ? l10n.t('The runs differ in {0}.', parts.reduce(joinItems)) : '';
}

/** All that is said when a run has ended. `runs` is the whole history, the newest first. */
export function describeOutcome(run: RatedRun, runs: readonly RatedRun[]): string {
  if (run.state !== 'finished') {
    return l10n.t('Run cancelled after {0} of {1} cases, which are kept.', run.cases.length, run.caseCount);
  }
  const summary = summarise(run);
  const { measured, place } = summary;
  const score = stableScore(run.cases);
  const previous = previousRun(runs, run);
  const comparison = previous && compareRuns(run.cases, previous.cases);
  const sentences = [
    l10n.t('Run finished: {0}.', describeVerdicts(summary.verdicts)),
    comparison &&
      l10n.t('Against the run before: {0} ({1}).', conclusionName(comparison.conclusion), describeChange(comparison)),
    comparison?.mostChanged.length &&
      l10n.t('Changed most: {0}.', comparison.mostChanged.map(describeCaseChange).reduce(joinItems)),
    previous && describeDifferences([run, previous]),
    place && l10n.t('Estimated place: {0}.', describePlace(place)),
    measured?.against === 'reference'
      ? l10n.t('Relative score {0}, {1}.', formatRelative(measured.meanRelative), describeBasis(summary))
      : score && l10n.t('Score {0} ({1}).', formatWhole(score), describeStableScore(run, summary)),
  ];
  return sentences.filter(Boolean).join(' ');
}

export const formatDuration = (seconds: number): string =>
  seconds < 90 ? l10n.t('{0} s', Math.ceil(seconds)) : l10n.t('{0} min', Math.round(seconds / 60));

/** `outdated` inputs have a reference from another release. */
export function describeMissingReference(missing: number, outdated: number): string {
  if (!outdated) return l10n.t('There is no reference yet for {0} of these inputs.', missing);
  if (!missing) return l10n.t('The reference for {0} of these inputs is from another release.', outdated);
  return l10n.t(
    'There is no reference yet for {0} of these inputs, and for {1} it is from another release.',
    missing,
    outdated,
  );
}

export function describeUnused({ keys, bytes }: { readonly keys: readonly string[]; readonly bytes: number }): string {
  const size = bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
  return l10n.t('No run uses {0} of the kept inputs ({1} with their answers).', keys.length, size);
}
