import close from '@vscode/codicons/src/icons/close.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { RatedCase } from '../../core/runs/types';
import { verdictName } from '../../core/runs/wording';
import { translateStored } from '../../core/text/translateStored';
import { Button } from '../common/Button';
import type { OnAct } from './caseColumns';

/** Why a case was not scored. */
export function CaseDetail({
  failed,
  onAct,
  onClose,
}: {
  failed: RatedCase;
  onAct: OnAct;
  onClose: () => void;
}): JSX.Element {
  return (
    <aside class="case-detail" role="status">
      <header>
        <strong class="ellipsis">{failed.name}</strong>
        <span class="failure">{verdictName(failed.verdict)}</span>
        <div class="actions">
          <Button look="quiet" label={l10n.t('Open Preview')} onClick={() => onAct(failed, 'preview')} />
          {failed.stderr && (
            <Button look="quiet" label={l10n.t('Open stderr')} onClick={() => onAct(failed, 'openStderr')} />
          )}
          <Button look="icon" icon={close} label={l10n.t('Close')} onClick={onClose} />
        </div>
      </header>
      <p>{translateStored(failed.message ?? '')}</p>
      {failed.stderr && <pre tabIndex={0}>{failed.stderr}</pre>}
    </aside>
  );
}
