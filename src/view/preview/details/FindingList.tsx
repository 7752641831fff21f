import errorIcon from '@vscode/codicons/src/icons/error.svg';
import warningIcon from '@vscode/codicons/src/icons/warning.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon } from '../../common/Button';
import { formatNumber } from '../../common/numbers';
import type { Layout, ListedFinding } from '../../draw/layout';
import { post } from '../host';
import type { ViewProps } from '../viewState';

const MOST_LISTED = 100;

interface ListProps extends Pick<ViewProps, 'update'> {
  readonly layout: Layout;
  /** The text beside the preview is not that of the other answer. */
  readonly isOwn: boolean;
}

/** Shows a problem's room and its line. */
function openFinding({ day, booking, line }: ListedFinding, { update, isOwn }: ListProps): void {
  if (day !== undefined) update({ day, booking });
  if (isOwn) post({ kind: 'revealLine', line });
}

function list(props: ListProps): JSX.Element {
  const { findings, errorCount } = props.layout;
  const listed = findings.slice(0, MOST_LISTED);
  const unlisted = errorCount - listed.filter(({ severity }) => severity === 'error').length;
  return (
    <ul class="problems" aria-label={l10n.t('Problems')}>
      {listed.map((finding) => (
        <li>
          <button type="button" class={finding.severity} onClick={() => openFinding(finding, props)}>
            <Icon svg={finding.severity === 'error' ? errorIcon : warningIcon} />
            <span>
              {finding.message} <span class="muted problem-line">{l10n.t('Line {0}', finding.line + 1)}</span>
            </span>
          </button>
        </li>
      ))}
      {unlisted > 0 && <li class="muted unlisted">{l10n.t('And {0} more.', formatNumber(unlisted))}</li>}
    </ul>
  );
}

export function FindingList(props: ListProps): JSX.Element | null {
  const { layout, update } = props;
  return useMemo(() => (layout.findings.length > 0 ? list(props) : null), [layout, update]);
}
