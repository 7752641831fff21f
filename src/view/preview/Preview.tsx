import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { drawPatterns } from '../draw/marks';
import { THEME_PALETTE } from '../draw/palette';
import { Overview } from './days/Overview';
import { DayBar } from './days/DayBar';
import { BookingTable } from './details/BookingTable';
import { Details } from './details/Details';
import { Stage } from './hall/Stage';
import { rendered } from './rendered';
import { Facts } from './summary/Facts';
import { Figures } from './summary/Figures';
import { Header, type HeaderProps } from './summary/Header';
import { Notices } from './summary/Notices';
import { useBills } from './useBills';
import { useHabits } from './useSavings';

const PATTERNS = (
  <svg class="patterns" aria-hidden="true">
    {rendered(drawPatterns(THEME_PALETTE))}
  </svg>
);

export function Preview({ content, locked, canRun, ...state }: HeaderProps): JSX.Element {
  const { problem, layout, other } = content;
  const { overview, yesterday, day, tab, msPerDay } = state.view;
  const [playing, setPlaying] = useState(false);
  const bills = useBills(content, day, playing);
  const habits = useHabits(content, layout);
  const mode = !layout ? 'unsolved' : overview ? 'all-days' : other || yesterday ? 'two-halls' : 'one-hall';
  const classes = ['preview', mode, other && 'comparing', playing && 'playing', tab === 'keys' && 'reading'];
  // A change of day has no time to spare for the parts that it leaves alone.
  const figures = useMemo(() => <Figures content={content} avoidable={habits?.avoidable} />, [content, habits]);
  const facts = useMemo(() => <Facts content={content} />, [content]);

  return (
    <main class={classes.filter(Boolean).join(' ')} style={{ '--day': `${msPerDay}ms` }}>
      {PATTERNS}
      <Header {...{ content, locked, canRun }} {...state}>
        {figures}
      </Header>
      <Notices {...content} />
      <section class="stage">
        {!layout ? (
          <BookingTable problem={problem} {...state} />
        ) : overview ? (
          <Overview problem={problem} layout={layout} other={other} {...state} />
        ) : (
          <Stage {...{ content, layout, bills, playing }} {...state} />
        )}
      </section>
      {facts}
      <DayBar {...{ content, playing, setPlaying }} {...state} />
      {layout && !overview && <Details {...{ content, layout, bills, habits }} {...state} />}
    </main>
  );
}
