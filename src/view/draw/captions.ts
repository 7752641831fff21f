import * as l10n from '@vscode/l10n';
import type { Problem } from '../../core/problem';
import { formatNumber } from '../common/numbers';
import { dayCost, type DayLayout, type Layout } from './layout';

export const errorsCaption = (count: number): string =>
  count === 1 ? l10n.t('1 error') : l10n.t('{0} errors', formatNumber(count));

export const scoreCaption = ({ valid, score, errorCount }: Layout): string =>
  valid ? l10n.t('Score {0}', formatNumber(score)) : l10n.t('Invalid: {0}', errorsCaption(errorCount));

/** The editor's name for a document that was never saved. It means nothing to whoever sees a picture. */
const isUntitledName = (name: string): boolean => /^Untitled-\d+$/.test(name);

/** The input's name, or else its size. */
export const inputCaption = ({ dayCount, bookingCount }: Problem, name?: string): string =>
  name === undefined || isUntitledName(name) ? l10n.t('Input with D = {0}, N = {1}', dayCount, bookingCount) : name;

export const answerCaption = ({ name }: Layout): string => (isUntitledName(name) ? l10n.t('Unsaved answer') : name);

export function dayCaption(layout: DayLayout, day: number): string {
  if (!layout.valid) return l10n.t('Day {0}: invalid', day);
  const [cost, shortfall, partitions] = [dayCost(layout), layout.shortfallCost, layout.partitionCost].map(formatNumber);
  return layout.partitionCost === undefined
    ? l10n.t('Day {0}: shortfall {1}, after an invalid day', day, shortfall)
    : l10n.t('Day {0}: cost {1} (shortfall {2}, partitions {3})', day, cost, shortfall, partitions);
}
