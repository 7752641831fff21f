import type { CaseRecord, Params } from './rating/types';
import type { Case } from './cases';

/** All that a run reports, in the order in which it comes. The command line and each view of the editor read this. */
export type RunEvent =
  /** A sweep has one run after the other, each from `runStarted` to `runEnded`. */
  | { readonly kind: 'runStarted'; readonly id: string; readonly cases: readonly Case[]; readonly params?: Params }
  /** After a cancel or an error, a case that has started may have no end. */
  | { readonly kind: 'caseStarted'; readonly id: string; readonly case: Case }
  /** The case is in the record by now. */
  | { readonly kind: 'caseEnded'; readonly id: string; readonly case: Case; readonly record: CaseRecord }
  /** Follows every `runStarted`, also after a cancel or an error. */
  | { readonly kind: 'runEnded'; readonly id: string }
  | { readonly kind: 'reference'; readonly done: number; readonly total: number }
  /** A copy of an answer, or a reference, was not written. The run goes on. */
  | { readonly kind: 'warning'; readonly message: string };

export type RunListener = (event: RunEvent) => void;
