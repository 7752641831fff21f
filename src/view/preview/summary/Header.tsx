import close from '@vscode/codicons/src/icons/close.svg';
import diff from '@vscode/codicons/src/icons/diff.svg';
import exportIcon from '@vscode/codicons/src/icons/export.svg';
import play from '@vscode/codicons/src/icons/play.svg';
import sparkle from '@vscode/codicons/src/icons/sparkle.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Button } from '../../common/Button';
import { act, inEditor } from '../host';
import type { Action, HallContent } from '../messages';

function Actions({ layout, other, notice, solve, editable }: HallContent): JSX.Element {
  const busy = solve?.running;
  if (!layout) {
    return <Button look="primary" icon={play} label={l10n.t('Solve')} disabled={busy} onClick={() => act('solve')} />;
  }
  const button = (action: Action, icon: string, label: string, hint: string, disabled = busy): JSX.Element => (
    <Button look="quiet" {...{ icon, label, hint, disabled }} onClick={() => act(action)} />
  );
  return (
    <>
      {layout.valid
        ? button('improve', sparkle, l10n.t('Improve'), l10n.t('Improve This Output'), !editable)
        : button('solve', play, l10n.t('Solve'), l10n.t('Solve Event Hall'), !editable)}
      {/* Beside a layout, a notice is about the other output. */}
      {other || notice
        ? button('stopComparing', close, l10n.t('Stop Comparing'), l10n.t('Stop Comparing'))
        : button('compare', diff, l10n.t('Compare'), l10n.t('Compare With Another Output…'))}
      {button('export', exportIcon, l10n.t('Export'), l10n.t('Export Layout…'))}
    </>
  );
}

export function Header({ content }: { readonly content: HallContent }): JSX.Element {
  const { dayCount, bookingCount, hallSize } = content.problem;
  const name = content.layout?.name ?? content.inputName;
  return (
    <header class="header">
      <h1 title={name}>{name}</h1>
      <span class="muted dimensions" title={content.inputName}>
        {`W ${hallSize} · D ${dayCount} · N ${bookingCount}`}
      </span>
      {inEditor && (
        <div class="actions">
          <Actions {...content} />
        </div>
      )}
    </header>
  );
}
