import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Habits } from '../../../core/comparison/habits';
import { Button } from '../../common/Button';
import type { Layout } from '../../draw/layout';
import type { HallContent } from '../messages';
import type { Bills } from '../useBills';
import type { Tab, ViewProps } from '../viewState';
import { Bill } from './Bill';
import { FindingList } from './FindingList';
import { HabitsTable } from './Habits';
import { Help } from './Help';
import { RoomTable } from './RoomTable';

interface DetailsProps extends ViewProps {
  readonly content: HallContent;
  readonly layout: Layout;
  readonly bills: Bills;
  readonly habits?: Habits;
}

/** The lists that go with the hall, one at a time. */
export function Details({ content, layout, bills, habits, ...state }: DetailsProps): JSX.Element {
  const { problem, other, editable } = content;
  const { view, update } = state;
  const { day } = view;
  const labels = new Map<Tab, string>([
    ['bill', l10n.t('Bill')],
    ['rooms', l10n.t('Rooms')],
  ]);
  if (layout.findings.length > 0) labels.set('findings', l10n.t('Problems'));
  labels.set('keys', l10n.t('Rules and Keys'));
  // An invalid day has no bill, and its errors are what there is to read.
  const wanted = view.tab && labels.has(view.tab) ? view.tab : undefined;
  const tab = wanted ?? (!layout.days[day].valid && labels.has('findings') ? 'findings' : 'bill');
  const help = useMemo(() => <Help editable={editable} shown={tab === 'keys'} />, [editable, tab]);

  return (
    <section class="details">
      <div class="tabs" role="group" aria-label={l10n.t('Lists')}>
        {[...labels].map(([id, label]) => (
          <Button
            key={id}
            look="quiet"
            label={label}
            pressed={id === tab}
            onClick={() => update({ tab: id === 'bill' && layout.days[day].valid ? undefined : id })}
          />
        ))}
        {view.viewport.span < problem.hallSize && (
          <button type="button" class="link whole-hall" onClick={() => update({ viewport: undefined })}>
            {l10n.t('Show the whole hall')}
          </button>
        )}
      </div>
      <div class="tab-body" tabIndex={-1}>
        {tab === 'bill' && (
          <div class="bills">
            {other && <HabitsTable own={habits} {...{ content, layout, other }} />}
            <Bill name={other && layout.name} items={bills.own} {...{ layout, day, bills }} />
            {other && <Bill name={other.name} items={bills.other} layout={other} {...{ day, bills }} />}
          </div>
        )}
        {tab === 'rooms' && <RoomTable problem={problem} layout={layout} {...state} />}
        {tab === 'findings' && <FindingList layout={layout} update={update} />}
        {help}
      </div>
    </section>
  );
}
