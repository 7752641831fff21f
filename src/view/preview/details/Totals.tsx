import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { formatNumber } from '../../common/numbers';
import { describeSize } from '../../../core/plan/describeSize';
import type { Layout } from '../../draw/layout';
import type { HallContent } from '../messages';
import { Figure } from '../summary/Figures';
import { SolveCurve } from './SolveCurve';

/** What holds for all days: the two parts of the score, the input's size, and how the solve went. */
export function Totals({ content, layout }: { readonly content: HallContent; readonly layout: Layout }): JSX.Element {
  const { problem, other, solve, unsolved } = content;
  // The totals of an invalid output leave out its invalid days.
  const total = (id: string, label: string, value: number): JSX.Element => (
    <Figure series={!other} id={id} label={label}>
      {(layout.valid ? '' : '≥ ') + formatNumber(value)}
    </Figure>
  );
  return (
    <aside class="totals">
      <h2>{l10n.t('All days')}</h2>
      <dl>
        {total('shortfall', l10n.t('Shortfall'), layout.shortfallCost)}
        {total('partitions', l10n.t('Partitions'), layout.partitionCost)}
      </dl>
      {!unsolved && <p class="size muted">{describeSize(problem)}</p>}
      {solve && !other && <SolveCurve {...solve} />}
    </aside>
  );
}
