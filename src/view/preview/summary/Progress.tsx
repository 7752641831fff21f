import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Button } from '../../common/Button';
import { post } from '../host';
import type { SolveBar } from '../messages';

/** A bar and Cancel for each solve under way. They stand here, since a notification would cover the bill. */
export function Progress({ bars }: { readonly bars: readonly SolveBar[] }): JSX.Element {
  return (
    <div class="solving">
      {bars.map(({ id, title, message, share }) => (
        <div class="solve-bar" key={id}>
          <p>{l10n.t('{0}: {1}', title, message)}</p>
          <progress value={share} aria-label={title} />
          <Button label={l10n.t('Cancel')} onClick={() => post({ kind: 'cancelSolve', id })} />
        </div>
      ))}
    </div>
  );
}
