import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../common/Button';
import { act, forwardTextKeys, keepFocus, post, store, storedState } from './host';
import type { Content, ContentMessage, PageData, SolveBar, ToView } from './messages';
import { Preview } from './Preview';
import { drawPicture } from './rasterise';
import { Failure } from './summary/Figures';
import { lockItem } from './summary/Header';
import { Menu } from './summary/Menu';
import { Progress } from './summary/Progress';
import { Notices } from './summary/Notices';
import { fitted, NEW_FILE, type StoredView } from './viewState';

type Shown = Pick<ContentMessage, 'content' | 'source' | 'canRun'>;

const isBeingPlanned = (content: Content): boolean =>
  content.kind === 'hall' && content.unsolved === true && content.best === 'searching';

/** While an edited input is planned anew, its last layout stays, so that the page does not flash at each key. */
function shownAfter(old: Shown | undefined, next: Shown): Shown {
  const last = old?.source.visit === next.source.visit && old.content.kind === 'hall' ? old.content : undefined;
  const stays = last?.unsolved && last.layout && isBeingPlanned(next.content);
  return stays ? { ...next, content: { ...last, best: 'searching' } } : next;
}

/** Holds the state, and talks to the editor. An exported page brings its content as `page`. */
export function App({ page }: { readonly page?: PageData }): JSX.Element | null {
  const [shown, setShown] = useState<Shown | undefined>(
    page && { content: page.content, source: { locked: true, visit: 0 }, canRun: false },
  );
  const [stored, setStored] = useState<StoredView>(() => storedState()?.view ?? { day: page?.day });
  const [bars, setBars] = useState<readonly SolveBar[]>([]);
  const change = useCallback((part: Partial<StoredView>) => setStored((old) => ({ ...old, ...part })), []);
  const steppedTo = useRef<number>();
  const update = useCallback((part: Partial<StoredView>) => {
    steppedTo.current = part.day ?? steppedTo.current;
    change(part);
  }, []);

  useLayoutEffect(() => {
    if (page) return;
    const visit = (): number => storedState()?.source?.visit ?? 0;
    window.addEventListener('message', ({ data: message }: MessageEvent<ToView>) => {
      if (message.kind === 'content') {
        if (message.source.visit !== visit()) change(NEW_FILE);
        const { wanted } = message;
        if (wanted) change(wanted.day === undefined ? wanted : { booking: undefined, ...wanted });
        store({ source: message.source });
        setShown((old) => shownAfter(old, message));
      } else if (message.kind === 'progress') {
        setBars(message.bars);
      } else if (message.kind === 'select' && message.visit === visit()) {
        change(message.selection);
      } else if (message.kind === 'focus') {
        window.focus();
      } else if (message.kind === 'draw') {
        void drawPicture(message.job)
          .catch(() => undefined)
          .then((picture) => post({ kind: 'picture', id: message.id, picture }));
      }
    });
    forwardTextKeys();
    keepFocus();
    post({ kind: 'ready' });
  }, []);

  const hall = shown?.content.kind === 'hall' ? shown.content : undefined;
  const view = hall && fitted(stored, hall);
  useLayoutEffect(() => {
    // The opening day is kept, or an edit would take the view to whichever day is the most costly next.
    if (view && stored.day === undefined && hall.layout && !hall.solve?.running) update({ day: view.day });
  });
  useLayoutEffect(() => store({ view: stored }), [stored]);
  useLayoutEffect(() => {
    if (!view) return;
    const { day, yesterday, msPerDay } = view;
    post({ kind: 'view', view: { day, yesterday, msPerDay }, scrollsText: steppedTo.current === day });
    steppedTo.current = undefined;
  }, [view?.day, stored.day, view?.yesterday, view?.msPerDay, shown?.source.visit]);

  if (!shown) return null;
  const { content, source, canRun } = shown;
  if (content.kind === 'hall') {
    return <Preview key={source.visit} {...{ content, update, canRun, bars }} view={view!} locked={source.locked} />;
  }
  return (
    <main class="message">
      <Menu groups={[[lockItem(source.locked)]]} />
      {content.record?.failure ? <Failure cause={content.record.failure} /> : <p role="alert">{content.message}</p>}
      <Notices record={content.record} />
      <Progress bars={bars} />
      {content.unpaired && (
        <p class="choices">
          {content.offer && <Button label={content.offer} onClick={() => act('takeOffer')} />}
          <Button label={l10n.t('Select Input File…')} onClick={() => act('selectInput')} />
        </p>
      )}
    </main>
  );
}
