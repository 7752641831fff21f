import type { Cause } from '../../core/report/sentences';

export const VERDICTS = ['scored', 'invalid', 'late', 'crashed'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The most names that the `figures` of a run's cases have between them. */
export const MOST_FIGURES = 20;

export interface GitState {
  readonly commit: string;
  /** A tracked file differed from the commit, or a copied source file was not in it. */
  readonly dirty: boolean;
}

/** What a run's copy of the program's source holds. */
export interface SourceInfo {
  readonly files: number;
  /** Source files that were found but did not fit. */
  readonly omitted: number;
  /** Equal for two runs with the same copy. */
  readonly hash: string;
}

/** The values of one run of a sweep, by name. */
export type Params = Readonly<Record<string, string>>;

/** How a run was started. */
export interface RunHeader {
  /** ISO 8601, in UTC. */
  readonly started: string;
  /** The folder of inputs, relative to the workspace. */
  readonly folder: string;
  /** The folder in which the commands ran, relative to the workspace. Absent for the workspace itself. */
  readonly startedIn?: string;
  /** The user's program and its arguments; empty for the bundled solver. */
  readonly command: readonly string[];
  /** The shell command that built the program. */
  readonly build?: string;
  /** `command` still has `{NAME}` where a value went. */
  readonly params?: Params;
  /** Seconds for one case. */
  readonly timeLimit: number;
  readonly jobs: number;
  /** The cases that it set out to run. */
  readonly caseCount: number;
  readonly git?: GitState;
  readonly source?: SourceInfo;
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
  /** Of the program and its children, where the system tells it. */
  readonly cpuSeconds?: number;
  /** The `name = number` lines of standard error. A name is the user's text, and may be `constructor`. */
  readonly figures?: Readonly<Record<string, number>>;
  /** Why it was not scored, in English. */
  readonly message?: string;
  /** The same reason as a code. Without one, `message` is shown. */
  readonly cause?: Cause;
  /** What a late answer would have scored, if it was complete and valid. */
  readonly lateScore?: number;
  /** For a scored case, what the contest's judge might not accept. In English. */
  readonly warning?: string;
  /** The same warning as a code. */
  readonly warningCause?: Cause;
  readonly exitCode?: number;
  readonly signal?: string;
  /** The last lines of standard error, for a case that was not scored. */
  readonly stderr?: string;
  /** The line of standard error that names the fault, as in a sanitizer's report. */
  readonly fault?: string;
}

/** `interrupted` is a run whose process died before it could say how it ended. */
export type RunState = 'running' | 'finished' | 'cancelled' | 'interrupted';

export interface RunInfo extends RunHeader {
  readonly id: string;
  readonly state: RunState;
  readonly note?: string;
}

export interface Run<Case = CaseRecord> extends RunInfo {
  /** In the order of their names. */
  readonly cases: readonly Case[];
}

/** What stands behind the best known score: the reference, or only the user's other runs and solves. */
export type Basis = 'reference' | 'runs';

/** A case set against the answers known today. */
export interface RatedCase extends CaseRecord {
  readonly bestScore?: number;
  readonly referenceScore?: number;
  /** The name of the solver that made the reference. */
  readonly referenceSolver?: string;
  /** Whether the contest could have had this input. Known only where this release's reference is. */
  readonly inContestRanges?: boolean;
  /** The same for all cases of a run that have one. Without it `relative` tells nothing, and is not shown. */
  readonly measuredAgainst?: Basis;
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
