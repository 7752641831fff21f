import type { Sort } from '../common/sortRows';
import type { Viewport } from '../draw/viewport';

/** What the user has chosen to look at. It may outlive the content it was chosen in, so it is clamped at use. */
export interface ViewState {
  readonly day: number;
  readonly booking?: number;
  /** Absent for the whole hall. */
  readonly viewport?: Viewport;
  readonly overview: boolean;
  readonly roomSort: Sort;
  readonly daySort: Sort;
}

export const FIRST_VIEW: ViewState = {
  day: 0,
  overview: false,
  roomSort: { column: 'booking', descending: false },
  daySort: { column: 'day', descending: false },
};

export interface ViewProps {
  readonly view: ViewState;
  readonly update: (change: Partial<ViewState>) => void;
}
