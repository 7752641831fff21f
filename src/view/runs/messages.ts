import type { RatedRun, RunInfo } from '../../core/runs/types';

export interface RunListing extends RunInfo {
  readonly done: number;
  readonly failed: number;
  readonly meanRelative?: number;
}

export interface Selection {
  readonly runId?: string;
  /** The run that it is compared with. */
  readonly otherId?: string;
}

/** All that the page shows. The host sends a new one whenever the records or the selection change. */
export interface HostMessage {
  /** The folder that holds the records. */
  readonly workspace: string;
  readonly listings: readonly RunListing[];
  readonly run?: RatedRun;
  readonly other?: RatedRun;
  /** The first few messages about damaged files. */
  readonly damage: readonly string[];
  readonly damageCount: number;
  readonly computingReference: boolean;
}

export type CaseAction = 'preview' | 'compareWithBest' | 'compareWithOther' | 'openStderr';
export type RunAction = 'exportCsv' | 'delete' | 'deleteOlder' | 'computeReference';

export type ViewMessage =
  | { readonly kind: 'ready' }
  | ({ readonly kind: 'select' } & Selection)
  | { readonly kind: 'case'; readonly action: CaseAction; readonly runId: string; readonly name: string }
  | { readonly kind: 'run'; readonly action: RunAction; readonly runId: string }
  | { readonly kind: 'runAll' | 'generate' };

/** What the host reads back after a window reload. */
export interface SavedPanel extends Selection {
  readonly version: 1;
  readonly workspace?: string;
}
