import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Button } from '../../common/Button';
import { formatNumber } from '../../common/numbers';
import type { HallContent, Tab } from '../messages';
import type { ViewProps } from '../viewState';
import { Link } from './Notices';

function labelsOf({ layout, other }: HallContent): [Tab, string][] {
  const timeline: [Tab, string] = ['timeline', l10n.t('Timeline')];
  const rules: [Tab, string] = ['rules', l10n.t('Rules')];
  return layout && other
    ? [['hall', layout.name], ['other', other.name], timeline, ['why', l10n.t('Why')], rules]
    : [['hall', l10n.t('Hall')], timeline, rules];
}

function Names({ layout, inputName, pairing, editable, unsolved }: HallContent): JSX.Element {
  const input = l10n.t('for {0}', inputName);
  const hint = `${pairing ?? inputName}\n${l10n.t('Click to select another input.')}`;
  return (
    <div class="names">
      <h1>{layout && !unsolved ? layout.name : inputName}</h1>
      {editable ? (
        <Link action="selectInput" label={input} hint={hint} />
      ) : (
        layout && !unsolved && <span class="muted">{input}</span>
      )}
    </div>
  );
}

interface TabsProps extends ViewProps {
  readonly content: HallContent;
  readonly tidySaves?: number;
}

/** One row: what fills the page, what Tidy would save, and the files that it is about. */
export function Tabs({ content, tidySaves, view, update }: TabsProps): JSX.Element {
  const isZoomed = view.viewport.span < content.problem.hallSize && (view.tab === 'hall' || view.tab === 'other');
  return (
    <nav class="tabs" aria-label={l10n.t('Views')}>
      {labelsOf(content).map(([tab, label]) => (
        <Button key={tab} look="quiet" label={label} pressed={tab === view.tab} onClick={() => update({ tab })} />
      ))}
      {!!tidySaves && !content.other && (
        <span class="tidy-saves good" title={l10n.t('What Tidy This Output would save.')}>
          {l10n.t('Tidy saves {0}', formatNumber(tidySaves))}
        </span>
      )}
      <Names {...content} />
      {isZoomed && (
        <button type="button" class="link whole-hall" onClick={() => update({ viewport: undefined })}>
          {l10n.t('Show the whole hall')}
        </button>
      )}
    </nav>
  );
}
