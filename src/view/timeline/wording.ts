import * as l10n from '@vscode/l10n';
import { meanLife } from '../../core/timeline/bars';
import { cutsOf, type Place, type Timeline } from '../../core/timeline/timeline';

export const shortRoomsLabel = (): string => l10n.t('Short rooms');

export function laneLabel(place: Place): string {
  if (place.kind === 'strip') return l10n.t('{0} wide', place.width);
  const thirds = place.across
    ? [l10n.t('Across, top'), l10n.t('Across, middle'), l10n.t('Across, bottom')]
    : [l10n.t('Down, left'), l10n.t('Down, middle'), l10n.t('Down, right')];
  return thirds[place.third];
}

/** What the picture says, in one line. */
export function describeTimeline(timeline: Timeline): string {
  const { lanes, walls, dayCount } = timeline;
  const life = meanLife(cutsOf(timeline));
  if (lanes.every(({ cost }) => cost === 0)) return l10n.t('No partition ever moves');
  if (life === undefined) return l10n.t('{0} strips, with no cuts', lanes.length);
  return walls.lines.length > 0
    ? l10n.t('{0} strips · a cut stands for {1} of {2} days', lanes.length, life.toFixed(1), dayCount)
    : l10n.t('No standing walls · a partition stands for {0} of {1} days', life.toFixed(1), dayCount);
}
