import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Link } from '../summary/Notices';

function tips(editable: boolean): [keys: string, effect: string][] {
  const editing: [string, string][] = [
    ['Enter', l10n.t('Show the room’s line, as a click does.')],
    ['M', l10n.t('Take hold of the room’s next partition, or drag one. Arrows move it, Enter drops it, Esc cancels.')],
    ['A', l10n.t('Move the held partition on all days on which it stands, or drag it with Shift.')],
    ['S', l10n.t('Swap the room with another, or drag it onto one. ↑ ↓ choose the other, Enter swaps.')],
    ['Ctrl + Z, Y, S', l10n.t('Undo, redo or save the output. On macOS, with Cmd.')],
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

/** The keys are also the hall's description for a screen reader, shown or not. */
export function Rules({ editable, shown }: { readonly editable: boolean; readonly shown: boolean }): JSX.Element {
  return (
    <div class="rules" hidden={!shown}>
      <ul>
        <li>{l10n.t('Each day, every booking gets a rectangular room. Rooms must not overlap.')}</li>
        <li>{l10n.t('A room that is too small costs 100 for each unit of area that it lacks.')}</li>
        <li>
          {l10n.t('A partition that is put up or taken down overnight costs its length. Those of day 0 are free.')}
        </li>
        <li>{l10n.t('The score is the cost of all days plus 1, so lower is better.')}</li>
      </ul>
      <Link action="showRules" label={l10n.t('Read the rules in the manual, with an example')} />
      <h2>{l10n.t('Keys in the hall')}</h2>
      <dl id="hall-keys">
        {tips(editable).map(([keys, effect]) => (
          <>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{effect}</dd>
          </>
        ))}
      </dl>
      <p class="muted">{l10n.t('In the timeline, ↑ ↓ choose a bar, and Enter shows it in the hall.')}</p>
    </div>
  );
}
