import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { drawPatterns } from '../draw/marks';
import { THEME_PALETTE } from '../draw/palette';
import { Advice } from '../timeline/Advice';
import type { TimelineTarget } from '../timeline/marksAt';
import { TimelineView } from '../timeline/TimelineView';
import { DayBar } from './days/DayBar';
import { Details } from './details/Details';
import { Rules } from './details/Rules';
import { Stage } from './hall/Stage';
import type { HallContent } from './messages';
import { rendered } from './rendered';
import { Figures } from './summary/Figures';
import { Header, type HeaderProps } from './summary/Header';
import { NoOutput, Notices } from './summary/Notices';
import { Tabs } from './summary/Tabs';
import { useBills } from './useBills';
import { useTidySaves } from './useSavings';

const PATTERNS = (
  <svg class="patterns" aria-hidden="true">
    {rendered(drawPatterns(THEME_PALETTE))}
  </svg>
);

function whyNoLayout({ unsolved, best }: HallContent): string {
  if (!unsolved) return l10n.t('There is no room to draw.');
  return best === 'searching' ? l10n.t('Planning the hall…') : l10n.t('Solve the input to see a layout.');
}

export function Preview({ content, locked, canRun, bars, ...state }: HeaderProps): JSX.Element {
  const { problem, layout, other, editable } = content;
  const { yesterday, day, tab, msPerDay } = state.view;
  const [playing, setPlaying] = useState(false);
  const bills = useBills(content, day, playing);
  const tidySaves = useTidySaves(content);
  const hall = tab === 'hall' ? layout : tab === 'other' ? other : undefined;

  const [opened, setOpened] = useState<TimelineTarget>();
  const open = (target: TimelineTarget): void => {
    bills.choose(undefined);
    setOpened(target);
    state.update({ day: target.day, booking: target.booking, tab: target.side === 0 ? 'hall' : 'other' });
  };
  // What was clicked has gone, and the focus would go with it.
  useLayoutEffect(() => opened && document.querySelector<HTMLElement>('.hall-column.current .hall')?.focus(), [opened]);
  const isOpened = opened?.day === day && opened.side === Number(tab === 'other');
  const segment = isOpened ? opened.segment : undefined;

  const stage = (): JSX.Element | false => {
    if (tab === 'rules') return false;
    if (!layout) return <p class="waiting muted">{whyNoLayout(content)}</p>;
    if (tab === 'timeline') {
      return <TimelineView {...{ problem, day }} layouts={other ? [layout, other] : [layout]} onOpen={open} />;
    }
    if (tab === 'why' && other)
      return <Advice {...{ problem, layout, other }} onOpen={(day, side) => open({ day, side })} />;
    return (
      <Stage {...{ content, layout, bills, playing, segment }} dropSegment={() => setOpened(undefined)} {...state} />
    );
  };
  const mode = !hall ? 'no-halls' : yesterday ? 'two-halls' : 'one-hall';
  const isStale = content.unsolved && layout && content.best === 'searching';
  const classes = ['preview', mode, other && 'comparing', playing && 'playing', isStale && 'stale'];
  // A change of day has no time to spare for the parts that it leaves alone.
  const figures = useMemo(() => <Figures content={content} />, [content]);
  const rules = useMemo(() => <Rules editable={editable} shown={tab === 'rules'} />, [editable, tab]);

  return (
    <main class={classes.filter(Boolean).join(' ')} style={{ '--day': `${msPerDay}ms` }}>
      {PATTERNS}
      <Header {...{ content, locked, canRun, bars }} {...state}>
        {figures}
      </Header>
      <Notices {...content}>{content.unsolved && <NoOutput {...content} />}</Notices>
      <Tabs {...{ content, tidySaves }} {...state} />
      <section class="stage">
        {stage()}
        {rules}
      </section>
      {tab !== 'rules' && tab !== 'why' && <DayBar {...{ content, playing, setPlaying }} {...state} />}
      {hall && <Details layout={hall} {...{ content, bills }} {...state} />}
    </main>
  );
}
