import * as l10n from '@vscode/l10n';
import { formatNumber } from '../common/numbers';
import { dayCost, type DayLayout, type Layout } from './layout';

export const errorsCaption = (count: number): string =>
  count === 1 ? l10n.t('1 error') : l10n.t('{0} errors', formatNumber(count));

export const scoreCaption = ({ valid, score, errorCount }: Layout): string =>
  valid ? l10n.t('Score {0}', formatNumber(score)) : l10n.t('Invalid: {0}', errorsCaption(errorCount));

export function dayCaption(layout: DayLayout, day: number): string {
  if (!layout.valid) return l10n.t('Day {0}: invalid', day);
  const [cost, shortfall, partitions] = [dayCost(layout), layout.shortfallCost, layout.partitionCost].map(formatNumber);
  return layout.partitionCost === undefined
    ? l10n.t('Day {0}: shortfall {1}, after an invalid day', day, shortfall)
    : l10n.t('Day {0}: cost {1} (shortfall {2}, partitions {3})', day, cost, shortfall, partitions);
}
