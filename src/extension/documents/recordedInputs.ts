import type * as vscode from 'vscode';

/** What pairing asks of the records of runs. The entry point supplies it, and a browser has none. */
export interface RecordedInputs {
  /** Whether runs keep this file. It is asked at every write on disk. */
  holds(uri: vscode.Uri): boolean;
  /** For a file that runs keep. `consulted` are the files that the answer depends on, missing ones included. */
  inputOf(output: vscode.Uri): Promise<{ inputUri?: vscode.Uri; consulted: readonly vscode.Uri[] }>;
}
