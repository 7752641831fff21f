import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { legendOf, SWATCH } from '../../draw/marks';
import { THEME_PALETTE } from '../../draw/palette';

export function Legend({ withErrors }: { readonly withErrors: boolean }): JSX.Element {
  return (
    <ul class="legend" aria-label={l10n.t('Legend')}>
      {legendOf(THEME_PALETTE, withErrors).map(({ label, swatch }) => (
        <li>
          <svg {...SWATCH} aria-hidden="true" dangerouslySetInnerHTML={{ __html: swatch }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
