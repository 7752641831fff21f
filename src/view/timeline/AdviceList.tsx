import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Fault } from '../../core/comparison/faults';
import { describeFault, habitWords } from '../../core/comparison/faultWording';
import './advice.css';

interface AdviceItem {
  readonly fault: Fault;
  /** What mending it would bring. */
  readonly worth: string;
  /** Of a run, the case that `fault` is from. */
  readonly caseName?: string;
  readonly onOpen: () => void;
}

/** The habits of a run, or of one answer, with the one to mend first at the top. */
export function AdviceList({
  items,
  note,
}: {
  readonly items: readonly AdviceItem[];
  readonly note: string;
}): JSX.Element {
  return (
    <>
      <ol>
        {items.map(({ fault, worth, caseName, onOpen }) => (
          <li key={fault.habit}>
            <p class="advice-heading">
              <b>{habitWords(fault.habit).name}</b> <span class="advice-worth">{worth}</span>
            </p>
            <p>{habitWords(fault.habit).advice}</p>
            <p>
              <span class="muted">{[caseName, describeFault(fault)].filter(Boolean).join(': ')}</span>{' '}
              <button type="button" class="link" onClick={onOpen}>
                {l10n.t('Show day {0}', fault.day)}
              </button>
            </p>
          </li>
        ))}
      </ol>
      <p class="advice-note muted">{note}</p>
    </>
  );
}
