import play from '@vscode/codicons/src/icons/play.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { formatRelative, solverName, stateName } from '../../core/runs/wording';
import { Button } from '../common/Button';
import { formatDate } from './dates';
import { post } from './host';
import type { RunListing, Selection } from './messages';

function moveFocus(event: KeyboardEvent): void {
  const item = (event.target as HTMLElement).closest('li');
  const step = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
  if (!step) return;
  step.querySelector('button')?.focus();
  event.preventDefault();
}

function Progress({ state, done, caseCount, failed }: RunListing): JSX.Element {
  if (state !== 'finished') return <span>{l10n.t('{0} {1}/{2}', stateName(state), done, caseCount)}</span>;
  if (failed) return <span class="failures">{l10n.t('{0} of {1} failed', failed, done)}</span>;
  return <span>{done === 1 ? l10n.t('1 case') : l10n.t('{0} cases', done)}</span>;
}

export function RunList({ listings, runId, otherId }: Selection & { listings: readonly RunListing[] }): JSX.Element {
  // Choosing the run that is being compared with swaps the two.
  const select = (id: string): void => post({ kind: 'select', runId: id, otherId: id === otherId ? runId : otherId });
  return (
    <nav class="run-list" aria-label={l10n.t('Runs')}>
      <header>
        <h2>{l10n.t('Runs')}</h2>
        <Button look="quiet" icon={play} label={l10n.t('Run All Cases')} onClick={() => post({ kind: 'runAll' })} />
      </header>
      <ul onKeyDown={moveFocus}>
        {listings.map((run) => (
          <li key={run.id}>
            <button
              type="button"
              class={run.id === otherId ? 'compared' : undefined}
              aria-current={run.id === runId || undefined}
              tabIndex={run.id === runId ? 0 : -1}
              title={solverName(run.command)}
              onClick={() => select(run.id)}
            >
              <span class="line">
                <span class="ellipsis">{solverName(run.command)}</span>
                <strong>{formatRelative(run.meanRelative)}</strong>
              </span>
              <span class="line small">
                <span class="ellipsis">{formatDate(run.started)}</span>
                <Progress {...run} />
              </span>
            </button>
          </li>
        ))}
      </ul>
    </nav>
  );
}
