import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { formatNumber } from '../../common/numbers';
import { totalLength } from '../../draw/geometry';
import { dayCost, type DayLayout } from '../../draw/layout';
import type { Scene } from '../../draw/scene';

interface DayFiguresProps {
  /** Given when two answers are shown. */
  readonly name?: string;
  readonly layout: DayLayout;
  readonly day: number;
  readonly scene: Scene;
}

function reasons({ layout, day, scene }: DayFiguresProps): string {
  if (!layout.valid) return scene.rooms.length === 0 ? l10n.t('no rooms') : l10n.t('drawn as far as it can be');
  const shortfall = formatNumber(layout.shortfallCost);
  if (day === 0) return l10n.t('shortfall {0} · first partitions are free', shortfall);
  if (layout.partitionCost === undefined) return l10n.t('shortfall {0} · the day before is invalid', shortfall);
  const [putUp, takenDown] = [scene.partitions.added, scene.partitions.removed].map(totalLength).map(formatNumber);
  return l10n.t('shortfall {0} · put up {1} · taken down {2}', shortfall, putUp, takenDown);
}

/** Why the day costs what it does, in one line. */
export function DayFigures(props: DayFiguresProps): JSX.Element {
  const { name, layout } = props;
  const why = reasons(props);
  return (
    <p class="day-figures" title={why}>
      {name && <span class="answer-name">{name}</span>}
      {layout.valid ? (
        <b>{l10n.t('Cost {0}', formatNumber(dayCost(layout)))}</b>
      ) : (
        <b class="bad">{l10n.t('Invalid day')}</b>
      )}{' '}
      <span class="muted reasons">{why}</span>
    </p>
  );
}
