import type { RunListing } from '../rating/listing';
import type { RunHabits } from '../rating/runHabits';
import type { Params, RatedRun } from '../rating/types';
import type { Versions } from '../rating/versions';

export const TABS = ['cases', 'plots', 'habits', 'versions'] as const;
export type Tab = (typeof TABS)[number];

export interface Selection {
  readonly runId?: string;
  /** The run that it is compared with. */
  readonly otherId?: string;
  readonly tab?: Tab;
  /** The runs to set side by side. Without a choice, they are the latest on the same inputs. */
  readonly versionIds?: readonly string[];
  /** With the runs of a sweep that was stopped: the values whose turn never came. */
  readonly notRun?: readonly Params[];
}

/** All that the page shows. The host sends a new one whenever the records or the selection change. */
export interface HostMessage {
  /** The folder that holds the records. */
  readonly workspace: string;
  readonly selection: Selection;
  readonly listings: readonly RunListing[];
  readonly run?: RatedRun;
  readonly other?: RatedRun;
  /** Stands in for `other` in the headline, when none is chosen. */
  readonly previous?: RatedRun;
  /** Only for its tab. */
  readonly versions?: Versions;
  /** Only for its tab, and only once they have been read. */
  readonly habits?: RunHabits;
  /** The names of the run's cases that wrote to standard error. */
  readonly withStderr: readonly string[];
  /** Whether the store keeps any input. Set only when it has no run. */
  readonly hasInputs: boolean;
  /** The first few messages about damaged files. */
  readonly damage: readonly string[];
  readonly damageCount: number;
  readonly computingReference: boolean;
}

/** The answer that a case opens against. */
export type Rival = 'best' | 'other';
export type RunAction = 'editNote' | 'diffSource' | 'exportCsv' | 'delete' | 'computeReference';

export type ViewMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'select'; readonly selection: Selection }
  | {
      readonly kind: 'preview';
      readonly runId: string;
      readonly name: string;
      readonly rival: Rival;
      readonly day?: number;
    }
  | { readonly kind: 'stderr'; readonly runId: string; readonly name: string }
  | { readonly kind: 'run'; readonly action: RunAction; readonly runId: string }
  | { readonly kind: 'runAll' | 'generate' | 'removeUnused' };

/** What the host reads back after a window reload. */
export interface SavedPanel extends Selection {
  readonly version: 1;
  readonly workspace?: string;
}
