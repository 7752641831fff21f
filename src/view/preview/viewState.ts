import { openingDay } from '../draw/layout';
import { keptInHall, wholeHall, type Viewport } from '../draw/viewport';
import type { HallContent, Tab } from './messages';

/** What the user has chosen to look at. It may outlive the content it was chosen in, so it is fitted to that at use. */
export interface StoredView {
  /** Absent until the user chooses a day, or there is an answer to choose one by. */
  readonly day?: number;
  readonly booking?: number;
  readonly viewport?: Viewport;
  /** Whether the day before stands beside the day. */
  readonly yesterday?: boolean;
  readonly msPerDay?: number;
  readonly tab?: Tab;
}

export interface ViewState extends StoredView {
  readonly day: number;
  readonly viewport: Viewport;
  readonly yesterday: boolean;
  readonly msPerDay: number;
  readonly tab: Tab;
}

/** Long enough for the motion in hall.css, and a look at its result. */
export const USUAL_MS_PER_DAY = 1000;

export const VIEW_VERSION = 3;

/** In versions 1 and 2, `overview` showed all days in place of the hall, and `tab` chose a list under the hall. */
type OlderView = Omit<StoredView, 'tab'> & { readonly overview?: boolean; readonly tab?: string };

export function upgraded(view: OlderView, version: number): StoredView {
  if (version === VIEW_VERSION) return view as StoredView;
  const { day, booking, viewport, yesterday, msPerDay, overview } = view;
  const tab = overview ? 'timeline' : view.tab === 'keys' ? 'rules' : 'hall';
  return { day, booking, viewport, yesterday, msPerDay, tab };
}

/** What belongs to one file, and is forgotten when the preview turns to another. */
export const NEW_FILE: Partial<StoredView> = { day: undefined, booking: undefined, viewport: undefined };

export function fitted(view: StoredView, { problem, layout, other, solve }: HallContent): ViewState {
  // While a solve runs, its most costly day changes too often to follow. Day 1 is the first that can cost anything.
  const day = view.day ?? (!layout ? 0 : solve?.running ? 1 : openingDay(layout, other));
  const { dayCount, hallSize } = problem;
  const viewport = keptInHall(view.viewport ?? wholeHall(hallSize), hallSize);
  const yesterday = view.yesterday === true && !other;
  const { msPerDay = USUAL_MS_PER_DAY } = view;
  const { tab: wanted = 'hall' } = view;
  const tab = !other && (wanted === 'other' || wanted === 'why') ? 'hall' : wanted;
  return { ...view, day: Math.min(day, dayCount - 1), viewport, yesterday, msPerDay, tab };
}

export interface ViewProps {
  readonly view: ViewState;
  readonly update: (change: Partial<StoredView>) => void;
}
