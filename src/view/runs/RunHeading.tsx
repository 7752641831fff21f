import clearAll from '@vscode/codicons/src/icons/clear-all.svg';
import exportIcon from '@vscode/codicons/src/icons/export.svg';
import trash from '@vscode/codicons/src/icons/trash.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { RunInfo } from '../../core/runs/types';
import { formatRelative, solverName } from '../../core/runs/wording';
import { Button } from '../common/Button';
import { formatDate } from './dates';
import { post } from './host';
import type { RunAction, RunListing } from './messages';

interface Props {
  readonly run: RunInfo;
  readonly otherId?: string;
  readonly listings: readonly RunListing[];
}

export function RunHeading({ run, otherId, listings }: Props): JSX.Element {
  const act = (action: RunAction) => () => post({ kind: 'run', action, runId: run.id });
  const others = listings.filter(({ id }) => id !== run.id);
  return (
    <header class="run-heading">
      <div class="title">
        <h1 class="ellipsis" title={solverName(run.command)}>
          {solverName(run.command)}
        </h1>
        <p class="muted">
          {l10n.t(
            '{0} · {1}/ · limit {2} s · {3} at once',
            formatDate(run.started),
            run.folder,
            run.timeLimit,
            run.jobs,
          )}
        </p>
      </div>
      <div class="actions">
        {others.length > 0 && (
          <select
            aria-label={l10n.t('Compare with another run')}
            value={otherId ?? ''}
            onChange={({ currentTarget }) =>
              post({ kind: 'select', runId: run.id, otherId: currentTarget.value || undefined })
            }
          >
            <option value="">{otherId ? l10n.t('No comparison') : l10n.t('Compare with another run…')}</option>
            {others.map((other) => (
              <option key={other.id} value={other.id}>
                {l10n.t(
                  'vs {0} · {1} · {2}',
                  formatDate(other.started),
                  formatRelative(other.meanRelative),
                  solverName(other.command),
                )}
              </option>
            ))}
          </select>
        )}
        <Button
          look="quiet"
          icon={exportIcon}
          label={l10n.t('CSV')}
          hint={l10n.t('Export the cases as CSV')}
          onClick={act('exportCsv')}
        />
        <Button
          look="icon"
          icon={trash}
          label={l10n.t('Delete This Run…')}
          disabled={run.state === 'running'}
          onClick={act('delete')}
        />
        <Button
          look="icon"
          icon={clearAll}
          label={l10n.t('Delete Older Runs…')}
          disabled={listings.at(-1)?.id === run.id}
          onClick={act('deleteOlder')}
        />
      </div>
    </header>
  );
}
