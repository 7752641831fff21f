import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Button } from '../../view/common/Button';
import { post } from './host';
import type { HostMessage } from './messages';
import { DamageNotice } from './Notices';
import { RunList } from './RunList';
import { RunPage } from './RunPage';

function NoRuns({ hasInputs }: { hasInputs: boolean }): JSX.Element {
  return (
    <div class="no-runs">
      <h1>{l10n.t('No runs yet')}</h1>
      <p class="muted">
        {l10n.t(
          'Run your program or the bundled solver on a folder of inputs, and see here where it is strong or weak.',
        )}
      </p>
      <div class="actions">
        <Button look="primary" label={l10n.t('Run All Cases')} onClick={() => post({ kind: 'runAll' })} />
        <Button label={l10n.t('Generate Inputs…')} onClick={() => post({ kind: 'generate' })} />
      </div>
      {hasInputs && (
        <Button look="quiet" label={l10n.t('Remove Unused Inputs…')} onClick={() => post({ kind: 'removeUnused' })} />
      )}
    </div>
  );
}

export function App(props: HostMessage): JSX.Element {
  const { run, other, listings } = props;
  return (
    <div class={run ? 'runs' : 'runs empty'}>
      {run && <RunList listings={listings} runId={run.id} otherId={other?.id} />}
      <main>
        <DamageNotice messages={props.damage} count={props.damageCount} />
        {run ? <RunPage key={run.id} {...props} run={run} /> : <NoRuns hasInputs={props.hasInputs} />}
      </main>
    </div>
  );
}
