import previous from '@vscode/codicons/src/icons/chevron-left.svg';
import next from '@vscode/codicons/src/icons/chevron-right.svg';
import pause from '@vscode/codicons/src/icons/debug-pause.svg';
import play from '@vscode/codicons/src/icons/play.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { Button } from '../../common/Button';
import { formatChange, formatNumber, signClass } from '../../common/numbers';
import { dayCaption } from '../../draw/captions';
import { clamp } from '../../draw/geometry';
import { dayCost, dayDifference, isUnfinished, type Layout } from '../../draw/layout';
import type { HallContent } from '../messages';
import type { ViewProps } from '../viewState';
import { CostChart } from './CostChart';

export function DayCost({ layout, day }: { readonly layout: Layout; readonly day: number }): JSX.Element {
  return layout.days[day].valid ? (
    <b class="day-cost">{l10n.t('Cost {0}', formatNumber(dayCost(layout.days[day])))}</b>
  ) : isUnfinished(layout) ? (
    <b class="day-cost muted">{l10n.t('Unfinished')}</b>
  ) : (
    <b class="day-cost bad">{l10n.t('Invalid day')}</b>
  );
}

interface DayBarProps extends ViewProps {
  readonly content: HallContent;
  readonly playing: boolean;
  readonly setPlaying: (playing: boolean) => void;
}

/** The bar under the hall: the day, the cost of every day, and the keys that change the day from anywhere. */
export function DayBar({ content, playing, setPlaying, view, update }: DayBarProps): JSX.Element {
  const { day, msPerDay } = view;
  const layout = view.tab === 'other' ? content.other : content.layout;
  const last = content.problem.dayCount - 1;
  const goTo = (wanted: number): void => {
    setPlaying(false);
    update({ day: clamp(wanted, 0, last) });
  };
  const togglePlay = (): void => {
    if (!playing) update({ day: day === last ? 0 : day + 1 });
    setPlaying(!playing);
  };

  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => (day === last ? setPlaying(false) : update({ day: day + 1 })), msPerDay);
    return () => clearTimeout(timer);
  }, [playing, day, last, msPerDay]);

  useEffect(() => () => setPlaying(false), []);

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
      const days: Record<string, number> = { ArrowLeft: day - 1, ArrowRight: day + 1, Home: 0, End: last };
      if (event.key in days) goTo(days[event.key]);
      else if (event.key === ' ' && !(event.target instanceof HTMLButtonElement)) togglePlay();
      else return;
      event.preventDefault();
    };
    document.addEventListener('keydown', onKey);
    return () => document.removeEventListener('keydown', onKey);
  });

  const name = l10n.t('Day {0}', day);
  const difference = content.layout && content.other && dayDifference(content.layout, content.other, day);
  const caption = layout ? dayCaption(layout.days[day], day) : name;
  return (
    <div class="day-bar" role="group" aria-label={l10n.t('Days')}>
      <Button
        look="icon"
        icon={previous}
        label={l10n.t('Previous day')}
        disabledBecause={day === 0 ? l10n.t('This is the first day.') : undefined}
        onClick={() => goTo(day - 1)}
      />
      <Button
        look="icon"
        icon={playing ? pause : play}
        label={playing ? l10n.t('Pause') : l10n.t('Play')}
        disabledBecause={last === 0 ? l10n.t('There is only one day.') : undefined}
        onClick={togglePlay}
      />
      <Button
        look="icon"
        icon={next}
        label={l10n.t('Next day')}
        disabledBecause={day === last ? l10n.t('This is the last day.') : undefined}
        onClick={() => goTo(day + 1)}
      />
      <div class="today" aria-hidden="true">
        <span>
          <span class="day-name">{name}</span>{' '}
          {difference !== undefined && (
            <span class={signClass(difference)} title={l10n.t('Difference')}>
              {formatChange(difference)}
            </span>
          )}
        </span>
        {layout ? <DayCost layout={layout} day={day} /> : <span class="muted">{l10n.t('Free area by day')}</span>}
      </div>
      <CostChart content={content} view={view} goTo={goTo} />
      <span class="screen-reader-only" aria-live={playing || content.solve?.running ? 'off' : 'polite'}>
        {caption}
      </span>
    </div>
  );
}
