import previous from '@vscode/codicons/src/icons/chevron-left.svg';
import next from '@vscode/codicons/src/icons/chevron-right.svg';
import pause from '@vscode/codicons/src/icons/debug-pause.svg';
import play from '@vscode/codicons/src/icons/play.svg';
import grid from '@vscode/codicons/src/icons/table.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Button } from '../../common/Button';
import { dayCaption } from '../../draw/captions';
import { clamp } from '../../draw/geometry';
import type { HallContent } from '../messages';
import type { ViewProps } from '../viewState';

const MS_PER_DAY = 500;

/** Previous, play, next and the slider, and the keys that do the same from anywhere on the page. */
export function Transport({ content, view, update }: ViewProps & { readonly content: HallContent }): JSX.Element {
  const { day, overview } = view;
  const last = content.problem.dayCount - 1;
  const [playing, setPlaying] = useState(false);
  const goTo = (wanted: number): void => {
    setPlaying(false);
    update({ day: clamp(wanted, 0, last) });
  };
  const togglePlay = (): void => {
    if (!playing) update({ day: day === last ? 0 : day, overview: false });
    setPlaying(!playing);
  };

  useEffect(() => {
    if (!playing) return;
    if (day === last) return setPlaying(false);
    const timer = setTimeout(() => update({ day: day + 1 }), MS_PER_DAY);
    return () => clearTimeout(timer);
  }, [playing, day, last]);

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
  const caption = content.layout ? dayCaption(content.layout.days[day], day) : name;
  return (
    <div class="transport" role="group" aria-label={l10n.t('Days')}>
      <Button
        look="icon"
        icon={previous}
        label={l10n.t('Previous day')}
        disabled={day === 0}
        onClick={() => goTo(day - 1)}
      />
      <Button
        look="icon"
        icon={playing ? pause : play}
        label={playing ? l10n.t('Pause') : l10n.t('Play')}
        disabled={last === 0}
        onClick={togglePlay}
      />
      <Button
        look="icon"
        icon={next}
        label={l10n.t('Next day')}
        disabled={day === last}
        onClick={() => goTo(day + 1)}
      />
      <input
        type="range"
        min={0}
        max={last}
        value={day}
        aria-label={l10n.t('Day')}
        aria-valuetext={caption}
        style={{ '--progress': `${last && (100 * day) / last}%` }}
        onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
      />
      <span class="day-name" aria-hidden="true">
        {name}
      </span>
      {content.layout && (
        <Button
          look="quiet"
          icon={grid}
          label={l10n.t('All days')}
          pressed={overview}
          onClick={() => update({ overview: !overview })}
        />
      )}
      <span class="screen-reader-only" aria-live={playing || content.solve?.running ? 'off' : 'polite'}>
        {caption}
      </span>
    </div>
  );
}
