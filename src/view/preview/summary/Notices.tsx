import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { describeSize } from '../../../core/plan/describeSize';
import { act, inEditor } from '../host';
import type { Action, HallContent } from '../messages';

export function Link({ action, label, hint }: { action: Action; label: string; hint?: string }): JSX.Element | null {
  return inEditor ? (
    <button type="button" class="link" title={hint} onClick={() => act(action)}>
      {label}
    </button>
  ) : null;
}

/** Says whose layout an input shows, so that it is not taken for the user's own. */
export function NoOutput({ inputName, problem, best, layout, notice }: HallContent): JSX.Element {
  const whose =
    typeof best === 'object' && best.isStored
      ? l10n.t('This is the best stored layout.')
      : l10n.t('This is the solver’s layout.');
  return (
    <div class="no-output">
      <p>
        <b>{inputName}</b> <span class="size">{describeSize(problem)}</span>
      </p>
      <p>
        {/* With a notice there may be an output, which cannot be shown. */}
        {!notice && l10n.t('No output yet.')} {(layout ?? best) && whose}{' '}
        <Link action="startByHand" label={l10n.t('Start an Answer by Hand')} />
      </p>
    </div>
  );
}

interface NoticesProps extends Pick<HallContent, 'record' | 'notice'> {
  readonly children?: ComponentChildren;
}

/** What is said under the header: of the run that an answer comes from, and of whatever is amiss. */
export function Notices({ record, notice, children }: NoticesProps): JSX.Element {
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
      {children}
    </section>
  );
}
