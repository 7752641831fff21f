import info from '@vscode/codicons/src/icons/info.svg';
import warning from '@vscode/codicons/src/icons/warning.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { givesPlace } from '../rating/place';
import type { RatedRun } from '../rating/types';
import { describeMissingReference } from '../rating/wording';
import { Button, Icon } from '../../view/common/Button';
import { post } from './host';

export function DamageNotice({ messages, count }: { messages: readonly string[]; count: number }): JSX.Element | null {
  if (!count) return null;
  return (
    <div class="notice damage" role="status">
      <Icon svg={warning} />
      <div>
        {messages.map((message) => (
          <p>{message}</p>
        ))}
        {count > messages.length && (
          <p>{l10n.t('{0} more are listed in the Event Hall output.', count - messages.length)}</p>
        )}
      </div>
    </div>
  );
}

export function ReferenceNotice({ run, computing }: { run: RatedRun; computing: boolean }): JSX.Element | null {
  const solvers = [...new Map(run.cases.map(({ input, referenceSolver }) => [input, referenceSolver])).values()];
  const missing = solvers.filter((solver) => !solver).length;
  const outdated = solvers.filter((solver) => solver && !givesPlace(solver)).length;
  if (run.state === 'running' || missing + outdated === 0) return null;
  const label = missing ? l10n.t('Compute Reference') : l10n.t('Renew Reference');
  return (
    <div class="notice reference">
      <Icon svg={info} />
      <p>{describeMissingReference(missing, outdated)}</p>
      <Button
        look="primary"
        label={computing ? l10n.t('Computing…') : label}
        hint={l10n.t('The bundled solver works on each input for about 3 s, once. No best known answer is lost.')}
        disabled={computing}
        onClick={() => post({ kind: 'run', action: 'computeReference', runId: run.id })}
      />
    </div>
  );
}
