import { useState } from 'preact/hooks';
import type { Sort } from '../../view/common/sortRows';
import type { SavedPanel, Selection, ViewMessage } from './messages';

/** What the page keeps while it is hidden and across a window reload. */
interface Saved extends SavedPanel {
  readonly sort: Sort;
  readonly page: number;
  readonly caseName?: string;
  /** The one further column that a narrow table has room for. */
  readonly extraColumn?: string;
  readonly xAxis?: string;
  readonly yAxis?: string;
  /** The feature whose bands are the columns of the versions. */
  readonly bandsOf?: string;
}

export const WORST_FIRST: Sort = { column: 'relative', descending: false };
const DEFAULTS: Saved = { version: 1, sort: WORST_FIRST, page: 0 };
const api = acquireVsCodeApi<Saved>();

export const post = (message: ViewMessage): void => api.postMessage(message);

export function saved(): Saved {
  const state = api.getState();
  return state?.version === DEFAULTS.version ? { ...DEFAULTS, ...state } : DEFAULTS;
}

export const save = (change: Partial<Saved>): void => void api.setState({ ...saved(), ...change });

export function select(change: Selection): void {
  const { runId, otherId, tab, versionIds, notRun } = saved();
  post({ kind: 'select', selection: { runId, otherId, tab, versionIds, notRun, ...change } });
}

/** Choosing the run that is being compared with swaps the two. Choosing one outside the versions lets those go. */
export function selectRun(id: string, more?: Selection): void {
  const { runId, otherId, versionIds, notRun } = saved();
  const staysInVersions = versionIds?.includes(id);
  select({
    runId: id,
    otherId: id === otherId ? runId : otherId,
    versionIds: staysInVersions ? versionIds : undefined,
    notRun: staysInVersions ? notRun : undefined,
    ...more,
  });
}

export function useSaved<Key extends keyof Saved>(key: Key): [Saved[Key], (value: Saved[Key]) => void] {
  const [value, setValue] = useState(() => saved()[key]);
  const update = (next: Saved[Key]): void => {
    save({ [key]: next });
    setValue(next);
  };
  return [value, update];
}
