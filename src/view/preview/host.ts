import type { Action, FromView, SourceNote } from './messages';
import { upgraded, VIEW_VERSION, type StoredView } from './viewState';

interface StoredState {
  readonly version: number;
  readonly view?: StoredView;
  readonly source?: Partial<SourceNote>;
}

const editor = typeof acquireVsCodeApi === 'function' ? acquireVsCodeApi<StoredState>() : undefined;

/** False in an exported page, which has no text to link to and no commands. */
export const inEditor = editor !== undefined;

export const post = (message: FromView): void => editor?.postMessage(message);

export const act = (action: Action): void => post({ kind: action });

export function storedState(): StoredState | undefined {
  const state = editor?.getState();
  if (!state || state.version > VIEW_VERSION) return undefined;
  return { ...state, view: state.view && upgraded(state.view, state.version) };
}

/** Keeps state for when the panel was hidden or the window reloaded. */
export function store(change: Omit<StoredState, 'version'>): void {
  editor?.setState({ ...storedState(), ...change, version: VIEW_VERSION });
}

function textAction({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): Action | undefined {
  if (altKey || !(ctrlKey || metaKey)) return undefined;
  // On a keyboard without Latin letters, the key's place counts.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  const actions: Record<string, Action | undefined> = shiftKey ? { z: 'redo' } : { z: 'undo', y: 'redo', s: 'save' };
  return actions[letter];
}

/** Undo, redo and save reach the text from anywhere in the page. */
export function forwardTextKeys(): void {
  document.addEventListener('keydown', (event) => {
    const action = textAction(event);
    if (!action) return;
    event.preventDefault();
    // Or the editor would act on the key too.
    event.stopPropagation();
    act(action);
  });
}

/** When the editor hands the focus back to the page, it falls to the body. This returns it to where it was. */
export function keepFocus(): void {
  let last: HTMLElement | undefined;
  document.addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement && target !== document.body) last = target;
  });
  window.addEventListener('focus', () =>
    setTimeout(() => {
      if (document.hasFocus() && document.activeElement === document.body) last?.focus({ preventScroll: true });
    }),
  );
}
