import close from '@vscode/codicons/src/icons/close.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Comparison } from '../rating/comparison';
import { describeFailure, describeWarning } from '../rating/failures';
import type { RatedCase } from '../rating/types';
import { Button } from '../../view/common/Button';
import { furtherColumns } from './caseColumns';
import type { Rival } from './messages';

interface Props {
  readonly chosen: RatedCase;
  readonly comparison?: Comparison;
  readonly rival: Rival;
  readonly hasStderr: boolean;
  readonly onRival: (rival: Rival) => void;
  readonly onStderr: () => void;
  readonly onClose: () => void;
}

/** The cause of a crash is usually in the last lines. */
const scrollToEnd = (box: HTMLElement | null): void => box?.scrollTo(0, box.scrollHeight);

/** The chosen case: what a narrow table has no room for, and why it failed. */
export function CaseDetail({ chosen, comparison, rival, hasStderr, onRival, onStderr, onClose }: Props): JSX.Element {
  const failed = chosen.verdict !== 'scored';
  const rivalButton = (which: Rival, label: string, hint: string): JSX.Element => (
    <Button look="quiet" label={label} hint={hint} pressed={rival === which} onClick={() => onRival(which)} />
  );
  return (
    <aside class={failed ? 'case-detail failed' : 'case-detail'}>
      <header>
        <strong class="ellipsis">{chosen.name}</strong>
        <div class="actions">
          {comparison?.counterparts.has(chosen.name) && (
            <>
              {rivalButton('best', l10n.t('vs best'), l10n.t('Open cases against the best known answer'))}
              {rivalButton('other', l10n.t('vs other'), l10n.t('Open cases against the other run'))}
            </>
          )}
          <Button
            look="quiet"
            label={l10n.t('Standard Error')}
            disabledBecause={
              hasStderr ? undefined : l10n.t('The program wrote nothing to standard error for {0}.', chosen.name)
            }
            onClick={onStderr}
          />
          <Button look="icon" icon={close} label={l10n.t('Close')} onClick={onClose} />
        </div>
      </header>
      <p class="facts narrow-only">
        {furtherColumns([chosen], comparison).map(({ id, title, cell }) => (
          <span key={id}>
            <span class="muted">{title}</span> {cell(chosen)}
          </span>
        ))}
      </p>
      {failed && <p role="status">{describeFailure(chosen)}</p>}
      {chosen.warning && <p class="warned">{describeWarning(chosen)}</p>}
      {chosen.stderr && (
        <pre key={chosen.name} ref={scrollToEnd} tabIndex={0}>
          {chosen.stderr}
        </pre>
      )}
    </aside>
  );
}
