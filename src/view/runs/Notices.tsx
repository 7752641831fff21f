import info from '@vscode/codicons/src/icons/info.svg';
import warning from '@vscode/codicons/src/icons/warning.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Button, Icon } from '../common/Button';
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

export function ReferenceNotice(props: { runId: string; missing: number; computing: boolean }): JSX.Element {
  return (
    <div class="notice reference">
      <Icon svg={info} />
      <p>
        {l10n.t(
          'The bundled solver has no 3-second answer yet for {0} of these inputs, so their relative scores compare only with your own runs.',
          props.missing,
        )}
      </p>
      <Button
        look="primary"
        label={props.computing ? l10n.t('Computing…') : l10n.t('Compute Reference')}
        disabled={props.computing}
        onClick={() => post({ kind: 'run', action: 'computeReference', runId: props.runId })}
      />
    </div>
  );
}
