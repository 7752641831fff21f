import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { AdviceList } from '../../view/timeline/AdviceList';
import {
  describeEstimate,
  describeGain,
  describeNoHabits,
  describeSpread,
  type RankedHabit,
  type RunHabits,
} from '../rating/runHabits';

interface HabitTableProps {
  readonly habits?: RunHabits;
  readonly isRunning: boolean;
  readonly onOpen: (worst: RankedHabit['worst']) => void;
}

export function HabitTable({ habits, isRunning, onOpen }: HabitTableProps): JSX.Element {
  const waiting = isRunning ? l10n.t('This is shown when the run has ended.') : l10n.t('Reading the answers…');
  return (
    <div class="advice scroller">
      {habits?.habits.length ? (
        <AdviceList
          items={habits.habits.map((ranked) => ({
            fault: ranked.worst,
            worth: `${describeGain(ranked)} · ${describeSpread(ranked, habits)}`,
            caseName: ranked.worst.name,
            onOpen: () => onOpen(ranked.worst),
          }))}
          note={describeEstimate(habits)}
        />
      ) : (
        <p role="status">{habits ? describeNoHabits(habits) : waiting}</p>
      )}
    </div>
  );
}
