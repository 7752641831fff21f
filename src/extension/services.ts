import type * as vscode from 'vscode';
import type { Problem } from '../core/problem';
import type { InputReport, Report } from '../core/report/types';
import type { Answer } from '../runner/solve/request';
import type { DocumentStore } from './documents/documentStore';

/** What a file is, with the other half of its pair. Open text counts before what is on disk. */
export type Analysis =
  | {
      readonly kind: 'input';
      readonly uri: vscode.Uri;
      readonly input: InputReport;
      /** The paired output, if it exists. */
      readonly outputUri?: vscode.Uri;
    }
  | {
      readonly kind: 'output';
      readonly uri: vscode.Uri;
      readonly inputUri: vscode.Uri;
      readonly input: InputReport;
      readonly problem: Problem;
      readonly report: Report;
      /** The document version that the report describes; absent when the file was read from disk. */
      readonly version?: number;
    }
  /** It looks like an output, but its input is missing or has errors. */
  | { readonly kind: 'unpaired'; readonly uri: vscode.Uri; readonly reason: string }
  /** Not ours, or unreadable. The reason names the file, the place and the cause. */
  | { readonly kind: 'other'; readonly uri: vscode.Uri; readonly reason: string };

export interface Documents {
  /** Computed once for each version of the pair, and cheap for a file that is not ours. Never rejects. */
  analyse(uri: vscode.Uri): Promise<Analysis>;
  /** Fires, debounced, when a file's analysis may have changed: an edit, a write on disk, or a new pairing. */
  readonly onDidChange: vscode.Event<vscode.Uri>;
  /** Keeps `onDidChange` firing for a file and its pair while neither is open in a text editor. */
  watch(uri: vscode.Uri): vscode.Disposable;
  /** Pairs an output with an input, and remembers it for the workspace. */
  pair(output: vscode.Uri, input: vscode.Uri): Promise<void>;
}

export type SolveEvent = { readonly inputUri: vscode.Uri } & (
  | { readonly phase: 'started'; readonly problem: Problem; readonly seconds: number }
  | { readonly phase: 'better'; readonly answer: Answer; readonly elapsedSeconds: number }
  /** `outputUri` is where the answer went, if it was written. */
  | { readonly phase: 'ended'; readonly outputUri?: vscode.Uri }
);

export interface Solving {
  /** Runs the bundled solver under a cancellable progress bar and writes nothing. A failure is shown, and gives nothing. */
  solve(inputUri: vscode.Uri, problem: Problem): Promise<Answer | undefined>;
  /** Follows the solves that end in an output file: Solve and Improve. */
  readonly onEvent: vscode.Event<SolveEvent>;
}

/** What exists from activation on. */
export interface Basics {
  readonly context: vscode.ExtensionContext;
  readonly log: vscode.LogOutputChannel;
  readonly documents: DocumentStore;
}

/** What the commands and panels share. */
export interface Services extends Basics {
  readonly solving: Solving;
}
