// What the preview asks of the records of runs. It asks at every refresh and keeps nothing, so nothing goes stale.
import type * as vscode from 'vscode';
import type { RecordContent } from '../../view/preview/messages';

export interface KnownAnswer {
  readonly name: string;
  readonly uri: vscode.Uri;
  readonly score?: number;
  /** The bundled solver found it at the reference's strength. */
  readonly isReference?: boolean;
}

export interface RunCase extends RecordContent {
  readonly name: string;
  /** The record's copy of the input. */
  readonly inputUri: vscode.Uri;
  /** The user's own file, while it equals the copy. */
  readonly originalInputUri?: vscode.Uri;
  /** Offered first under Compare. */
  readonly others?: readonly KnownAnswer[];
}

export interface RunRecords {
  readonly onDidChange: vscode.Event<unknown>;
  /** Nothing for a file that is no run's output. */
  caseOf(outputUri: vscode.Uri): Promise<RunCase | 'deleted' | undefined>;
  /** The stored answers to any input, the best first. */
  answersTo(inputUri: vscode.Uri): Promise<readonly KnownAnswer[]>;
  showStderr(outputUri: vscode.Uri): unknown;
}
