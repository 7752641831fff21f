import question from '@vscode/codicons/src/icons/question.svg';
import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../common/Button';
import { legendOf, SWATCH } from '../../draw/marks';
import { THEME_PALETTE } from '../../draw/palette';

function tips(editable: boolean): [keys: string, effect: string][] {
  const editing: [string, string][] = [
    ['Enter', l10n.t('Show the room’s line, as a click does.')],
    ['M', l10n.t('Take hold of the room’s next partition, or drag one. Arrows move it, Enter drops it, Esc cancels.')],
  ];
  return [
    ['← →', l10n.t('Change day. Space plays.')],
    ['↑ ↓', l10n.t('Select a room. Fainter rooms have more area to spare.')],
    ['+ − 0', l10n.t('Zoom, or pinch, or turn the wheel with Ctrl.')],
    ['Z', l10n.t('Zoom to the room, or double-click it.')],
    ['Shift + ←↑↓→', l10n.t('Pan, or drag the floor.')],
    ...(editable ? editing : []),
  ];
}

interface LegendProps {
  readonly withErrors: boolean;
  readonly editable: boolean;
  readonly children: ComponentChildren;
}

export function Legend({ withErrors, editable, children }: LegendProps): JSX.Element {
  const [helping, setHelping] = useState(false);
  return (
    <>
      <div class="hall-footer">
        <ul class="legend" aria-label={l10n.t('Legend')}>
          {legendOf(THEME_PALETTE, withErrors).map(({ label, swatch }) => (
            <li>
              <svg {...SWATCH} aria-hidden="true" dangerouslySetInnerHTML={{ __html: swatch }} />
              {label}
            </li>
          ))}
        </ul>
        {children}
        <Button
          look="icon"
          icon={question}
          label={l10n.t('Keys and mouse')}
          pressed={helping}
          onClick={() => setHelping(!helping)}
        />
      </div>
      <dl id="hall-keys" hidden={!helping}>
        {tips(editable).map(([keys, effect]) => (
          <>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{effect}</dd>
          </>
        ))}
      </dl>
    </>
  );
}
