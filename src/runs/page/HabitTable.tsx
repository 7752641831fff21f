import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { habitRows } from '../../core/comparison/habitsWording';
import { describeHabits, describeSample, habitTitles, type RunHabits } from '../rating/runHabits';

export function HabitTable({ habits, isRunning }: { habits?: RunHabits; isRunning: boolean }): JSX.Element {
  const waiting = isRunning ? l10n.t('This is shown when the run has ended.') : l10n.t('Reading the answers…');
  return (
    <div class="habits scroller">
      <p role="status">{habits ? describeHabits(habits) : waiting}</p>
      {habits && habits.own.answers > 0 && (
        <table class="table">
          <caption class="muted small">{describeSample(habits)}</caption>
          <thead>
            <tr>
              <th />
              {habitTitles(habits).map((title) => (
                <th scope="col" class="numeric">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {habitRows(habits.own, habits.other).map(({ label, hint, own, other }) => (
              <tr title={hint}>
                <td>{label}</td>
                <td class="numeric">{own}</td>
                {other && <td class="numeric">{other}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
