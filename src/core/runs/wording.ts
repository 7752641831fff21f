import * as l10n from '@vscode/l10n';
import { joinItems } from '../text/joining';
import type { Feature } from './bands';
import type { Comparison } from './comparison';
import { VERDICTS, type RunState, type Verdict } from './types';

const NO_FIGURE = '–';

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

/** `93.4%`. Only the best known score shows as 100%, and only a failure as 0%. */
export function formatRelative(relative: number | undefined): string {
  if (relative === undefined) return NO_FIGURE;
  if (relative > 0 && relative < 0.0005) return '<0.1%';
  return `${(100 * (relative < 1 ? Math.min(relative, 0.999) : relative)).toFixed(1)}%`;
}

/** A change of relative score in percentage points: `+1.2`, `−0.4` or `±0.0`. */
export function formatPoints(change: number | undefined): string {
  if (change === undefined) return NO_FIGURE;
  return (change > 0 ? '+' : change < 0 ? '−' : '±') + Math.abs(100 * change).toFixed(1);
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

export function describeComparison({ better, worse, equal, standardError, meanChange }: Comparison): string {
  if (meanChange === undefined) return l10n.t('The two runs have no input in common.');
  const counts = l10n.t('{0} better, {1} worse, {2} equal', better, worse, equal);
  return standardError === undefined
    ? counts
    : l10n.t('{0}; standard error {1}', counts, (100 * standardError).toFixed(1));
}

export const formatDuration = (seconds: number): string =>
  seconds < 90 ? l10n.t('{0} s', Math.ceil(seconds)) : l10n.t('{0} min', Math.round(seconds / 60));

/** `37/100, 2 failed` */
export const describeProgress = (done: number, total: number, failed: number): string =>
  failed ? l10n.t('{0}/{1}, {2} failed', done, total, failed) : `${done}/${total}`;

/** `0000.txt, 0001.txt, 0002.txt, …` */
export const someNames = (names: readonly string[]): string =>
  [...names.slice(0, 3), ...(names.length > 3 ? ['…'] : [])].join(', ');
