import play from '@vscode/codicons/src/icons/play.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { isRound, type RunListing } from '../rating/listing';
import { formatRelative, formatStart, formatWhole, runLabel, runName, stateName } from '../rating/wording';
import { Button } from '../../view/common/Button';
import { post, selectRun } from './host';
import type { Selection } from './messages';
import { Select, type Choice } from './Select';

function moveFocus(event: KeyboardEvent): void {
  const item = (event.target as HTMLElement).closest('li');
  const step = { ArrowDown: item?.nextElementSibling, ArrowUp: item?.previousElementSibling }[event.key];
  if (!step) return;
  step.querySelector('button')?.focus();
  event.preventDefault();
}

function describeExtent({ state, done, caseCount, failed, onlyCase, relative }: RunListing): string {
  if (state !== 'finished') return l10n.t('{0} {1}/{2}', stateName(state), done, caseCount);
  if (onlyCase) return onlyCase;
  if (failed) return l10n.t('{0} of {1} failed', failed, done);
  return l10n.t('{0} cases', done) + (relative === undefined ? '' : ` · ${formatRelative(relative)}`);
}

const roundsTitle = (count: number): string => l10n.t('Runs of one case ({0})', count);

interface RunSelectProps {
  readonly label: string;
  readonly value?: string;
  /** The first choice, which stands for no run. */
  readonly none?: string;
  readonly listings: readonly RunListing[];
  readonly titleOf?: (run: string) => string;
  readonly onChange: (id: string) => void;
}

export function RunSelect({ none, value = '', listings, titleOf = String, ...rest }: RunSelectProps): JSX.Element {
  const choiceOf = (run: RunListing): Choice => ({
    id: run.id,
    title: titleOf(`${runLabel(run)} · ${describeExtent(run)}`),
  });
  const choices = [
    ...(none ? [{ id: '', title: none }] : []),
    ...listings.filter((run) => !isRound(run)).map(choiceOf),
  ];
  const rounds = listings.filter(isRound).map(choiceOf);
  return (
    <Select {...rest} value={value} choices={choices} folded={{ title: roundsTitle(rounds.length), choices: rounds }} />
  );
}

interface Props extends Selection {
  readonly listings: readonly RunListing[];
}

function Items({ listings, runId, otherId }: Props): JSX.Element {
  const tabStop = listings.find(({ id }) => id === runId) ?? listings[0];
  return (
    <ul onKeyDown={moveFocus}>
      {listings.map((run) => (
        <li key={run.id}>
          <button
            type="button"
            class={run.id === otherId ? 'compared' : undefined}
            aria-current={run.id === runId || undefined}
            tabIndex={run === tabStop ? 0 : -1}
            title={runName(run)}
            onClick={() => selectRun(run.id)}
          >
            <span class="line">
              <span class="ellipsis">{runName(run)}</span>
              <strong>{formatWhole(run.score)}</strong>
            </span>
            <span class="line small">
              <span>{formatStart(run)}</span>
              <span class={run.failed ? 'ellipsis failures' : 'ellipsis'}>{describeExtent(run)}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function RunList({ listings, ...selection }: Props): JSX.Element {
  const rounds = listings.filter(isRound);
  return (
    <nav class="run-list wide-only" aria-label={l10n.t('Runs')}>
      <header>
        <h2>{l10n.t('Runs')}</h2>
        <Button look="quiet" icon={play} label={l10n.t('Run All Cases')} onClick={() => post({ kind: 'runAll' })} />
      </header>
      <div class="run-items">
        {rounds.length > 0 && (
          <details open={rounds.some(({ id }) => id === selection.runId)}>
            <summary class="muted">{roundsTitle(rounds.length)}</summary>
            <Items listings={rounds} {...selection} />
          </details>
        )}
        <Items listings={listings.filter((run) => !isRound(run))} {...selection} />
      </div>
    </nav>
  );
}
