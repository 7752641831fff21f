import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Habits } from '../../../core/comparison/habits';
import { describeGap, habitRows } from '../../../core/comparison/habitsWording';
import type { Layout } from '../../draw/layout';
import { useHabits } from '../useSavings';
import type { HallContent } from '../messages';

interface HabitsProps {
  readonly content: HallContent;
  readonly layout: Layout;
  readonly other: Layout;
  readonly own?: Habits;
}

/** Why one of two answers wins: a sentence, and the figures that it stands on. */
export function HabitsTable({ content, layout, other, own }: HabitsProps): JSX.Element {
  const others = useHabits(content, other);
  if (!own || !others) {
    const isComing = layout.valid && other.valid && !content.solve?.running;
    return (
      <p class="habits muted">{isComing ? l10n.t('Comparing…') : l10n.t('Only two valid answers can be explained.')}</p>
    );
  }
  return (
    <div class="habits">
      <p>{describeGap(own, others)}</p>
      <table aria-label={l10n.t('Why one answer wins')}>
        <thead>
          <tr>
            <td />
            <th scope="col" title={layout.name}>
              {l10n.t('Yours')}
            </th>
            <th scope="col" title={other.name}>
              {l10n.t('Theirs')}
            </th>
          </tr>
        </thead>
        <tbody>
          {habitRows(own, others).map((row) => (
            <tr title={row.hint}>
              <th scope="row">{row.label}</th>
              <td>{row.own}</td>
              <td>{row.other}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
