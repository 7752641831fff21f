export const VERDICTS = ['scored', 'invalid', 'late', 'crashed'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How a run was started. */
export interface RunHeader {
  /** ISO 8601, in UTC. */
  readonly started: string;
  /** The folder of inputs, relative to the workspace. */
  readonly folder: string;
  /** The user's program and its arguments; empty for the bundled solver. */
  readonly command: readonly string[];
  /** Seconds for one case. */
  readonly timeLimit: number;
  readonly jobs: number;
  /** The cases that it set out to run. */
  readonly caseCount: number;
}

/** One finished case, as it is kept. */
export interface CaseRecord {
  readonly name: string;
  /** The key of the input's content. */
  readonly input: string;
  readonly D: number;
  readonly N: number;
  /** The mean over the days. */
  readonly freeArea: number;
  readonly verdict: Verdict;
  /** 0 unless scored. */
  readonly score: number;
  readonly shortfallCost?: number;
  readonly partitionCost?: number;
  readonly seconds: number;
  /** Why it was not scored, in English. */
  readonly message?: string;
  readonly exitCode?: number;
  readonly signal?: string;
  /** The last lines of standard error, for a case that was not scored. */
  readonly stderr?: string;
}

/** `interrupted` is a run whose process died before it could say how it ended. */
export type RunState = 'running' | 'finished' | 'cancelled' | 'interrupted';

export interface RunInfo extends RunHeader {
  readonly id: string;
  readonly state: RunState;
}

export interface Run<Case = CaseRecord> extends RunInfo {
  /** In the order of their names. */
  readonly cases: readonly Case[];
}

/** A case set against the answers known today. */
export interface RatedCase extends CaseRecord {
  readonly bestScore?: number;
  /** The bundled solver's best score on this input. */
  readonly referenceScore?: number;
  /** `bestScore / score`, and 0 unless scored. */
  readonly relative: number;
}

export type RatedRun = Run<RatedCase>;

/** A file that was left out, and why. */
export interface Skipped {
  readonly path: string;
  /** A whole sentence that names the file. */
  readonly message: string;
}
