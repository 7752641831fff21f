import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { legendOf, SWATCH, type Marks } from '../../draw/marks';
import { THEME_PALETTE } from '../../draw/palette';
import { rendered } from '../rendered';

/** One line with the keys to the marks that are drawn. */
export function Legend({ drawn }: { readonly drawn: readonly (keyof Marks)[] }): JSX.Element {
  return useMemo(
    () => (
      <ul class="legend" aria-label={l10n.t('Legend')}>
        {legendOf(THEME_PALETTE)
          .filter(({ mark }) => drawn.includes(mark))
          .map(({ mark, label, swatch }) => (
            <li key={mark}>
              <svg {...SWATCH} aria-hidden="true">
                {rendered(swatch)}
              </svg>
              {label}
            </li>
          ))}
      </ul>
    ),
    [drawn.join()],
  );
}
