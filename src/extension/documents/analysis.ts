import type * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import type { InputReport, Report } from '../../core/report/types';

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
