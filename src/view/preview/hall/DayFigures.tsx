import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { formatNumber } from '../../common/numbers';
import { totalLength } from '../../draw/geometry';
import { dayCost, type Layout } from '../../draw/layout';
import type { Scene } from '../../draw/scene';

interface DayFiguresProps {
  /** Given when two answers are shown. */
  readonly name?: string;
  readonly layout: Layout;
  readonly day: number;
  readonly scene: Scene;
}

function reasons({ layout: { days, findings }, day, scene }: DayFiguresProps): string {
  const layout = days[day];
  if (!layout.valid) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    const error = errors.find((finding) => finding.day === day) ?? errors.find((finding) => finding.day === undefined);
    return error?.message ?? '';
  }
  const shortfall = formatNumber(layout.shortfallCost);
  if (day === 0) return l10n.t('shortfall {0} · first partitions are free', shortfall);
  if (layout.partitionCost === undefined) return l10n.t('shortfall {0} · the day before is invalid', shortfall);
  const [putUp, takenDown] = [scene.partitions.added, scene.partitions.removed].map(totalLength).map(formatNumber);
  return l10n.t('shortfall {0} · put up {1} · taken down {2}', shortfall, putUp, takenDown);
}

/** Why the day costs what it does, in one line. */
export function DayFigures(props: DayFiguresProps): JSX.Element {
  const { name } = props;
  const layout = props.layout.days[props.day];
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
