// A run as a list of runs shows it.
import { measure, stableScore } from './summary';
import type { RatedRun, RunInfo } from './types';

export interface RunListing extends RunInfo {
  readonly done: number;
  readonly failed: number;
  /** Only a finished run has this and `relative`. */
  readonly score?: number;
  /** A list has no room to name another basis, so only a run with a reference for every case has it. */
  readonly relative?: number;
  /** The case's name, for a run of one case. */
  readonly onlyCase?: string;
}

export function listingOf({ cases, ...info }: RatedRun): RunListing {
  // In a list, the figures of a run's first few cases could pass for the best.
  const rated = info.state === 'finished' ? cases : [];
  const measured = measure(rated);
  return {
    ...info,
    done: cases.length,
    failed: cases.filter(({ verdict }) => verdict !== 'scored').length,
    score: stableScore(rated),
    relative: measured?.against === 'reference' && measured.cases === cases.length ? measured.meanRelative : undefined,
    onlyCase: info.caseCount === 1 ? cases.at(0)?.name : undefined,
  };
}

/** A quick try on one input. Lists fold these away, unless the user has named them by a note or a parameter. */
export const isRound = ({ caseCount, note, params }: RunInfo): boolean => caseCount === 1 && !note && !params;
