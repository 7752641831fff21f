import type { Action, FromView } from './messages';
import type { ViewState } from './viewState';

const STATE_VERSION = 1;

export interface StoredState {
  readonly version: number;
  readonly view?: ViewState;
  readonly source?: unknown;
}

const editor = typeof acquireVsCodeApi === 'function' ? acquireVsCodeApi<StoredState>() : undefined;

/** False in an exported page, which has no text to link to and no commands. */
export const inEditor = editor !== undefined;

export const post = (message: FromView): void => editor?.postMessage(message);

export const act = (action: Action): void => post({ kind: 'action', action });

export function storedState(): StoredState | undefined {
  const state = editor?.getState();
  return state?.version === STATE_VERSION ? state : undefined;
}

/** Keeps state for when the panel was hidden or the window reloaded. */
export function store(change: Omit<StoredState, 'version'>): void {
  editor?.setState({ ...storedState(), ...change, version: STATE_VERSION });
}
