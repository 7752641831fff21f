import type { Case } from './cases';
import type { BuildFailure } from './program/shellBuild';
import type { CaseRecord, RunHeader } from './rating/types';

/** What tells one run's program from another's. */
export type Version = Pick<RunHeader, 'command' | 'params'>;

/** All that a run reports, in the order in which it comes. The command line and each view of the editor read this. */
export type RunEvent =
  /** The command has the values of a sweep in it. */
  | { readonly kind: 'buildStarted'; readonly command: string }
  | { readonly kind: 'buildOutput'; readonly line: string }
  /** Follows every `buildStarted`. */
  | { readonly kind: 'buildEnded'; readonly result: 'built' | 'stopped' | BuildFailure }
  /** A sweep has one run after the other, each with its build. */
  | ({
      readonly kind: 'runStarted';
      readonly id: string;
      readonly folder: string;
      readonly cases: readonly Case[];
    } & Version)
  /** After a cancel or an error, a case that has started may have no end. */
  | { readonly kind: 'caseStarted'; readonly id: string; readonly case: Case }
  /** The case is in the record by now. */
  | { readonly kind: 'caseEnded'; readonly id: string; readonly case: Case; readonly record: CaseRecord }
  /** Follows every `runStarted`, also after a cancel or an error. */
  | { readonly kind: 'runEnded'; readonly id: string }
  /** The program could not be built or started, or it changed. No more cases are run. */
  | { readonly kind: 'refused'; readonly message: string; readonly cases: readonly Case[] }
  | { readonly kind: 'referenceStarted'; readonly total: number }
  | { readonly kind: 'reference'; readonly done: number; readonly total: number }
  /** Follows every `referenceStarted`. */
  | { readonly kind: 'referenceEnded' }
  /** A copy of an answer, or a reference, was not written. The work goes on. */
  | { readonly kind: 'warning'; readonly message: string };

export type RunListener = (event: RunEvent) => void;
