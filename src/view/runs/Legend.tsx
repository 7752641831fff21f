import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { CROSS } from './plotGeometry';

function Key({ mark, path, text }: { mark: string; path: string; text: string }): JSX.Element {
  return (
    <span class="muted small">
      <svg width="14" height="10" aria-hidden="true">
        <path class={mark} d={path} />
      </svg>
      {text}
    </span>
  );
}

export function Legend(): JSX.Element {
  return (
    <header class="legend">
      <h2>{l10n.t('Relative score')}</h2>
      <Key mark="dots" path="M7 5h0" text={l10n.t('case')} />
      <Key mark="crosses" path={`M7 5${CROSS}`} text={l10n.t('failed, counts 0')} />
      <Key mark="means" path="M0 5h13" text={l10n.t('mean of a band')} />
    </header>
  );
}
