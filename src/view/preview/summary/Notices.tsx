import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { act, inEditor } from '../host';
import type { Action, HallContent } from '../messages';

export function Link({ action, label, hint }: { action: Action; label: string; hint?: string }): JSX.Element | null {
  return inEditor ? (
    <button type="button" class="link" title={hint} onClick={() => act(action)}>
      {label}
    </button>
  ) : null;
}

/** What is said under the header: of the run that an answer comes from, and of whatever is amiss. */
export function Notices({ record, notice }: Pick<HallContent, 'record' | 'notice'>): JSX.Element {
  return (
    <section class="notices">
      {record && (
        <p class="record">
          <span class="caption muted" title={record.caption}>
            {record.caption}
          </span>
          {record.hasStderr && <Link action="showStderr" label={l10n.t('Standard Error')} />}
        </p>
      )}
      {[record?.outdated, notice].filter(Boolean).map((text) => (
        <p class="notice" role="alert">
          {text}
        </p>
      ))}
    </section>
  );
}
