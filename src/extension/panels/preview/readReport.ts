import * as vscode from 'vscode';
import { LIMITS } from '../../../core/limits';
import type { Problem } from '../../../core/problem';
import { reportOutput, reportOutputBytes } from '../../../core/report/output';
import { describeTooLarge } from '../../../core/report/textChecks';
import type { Report } from '../../../core/report/types';
import { sameUri, shortName } from './source';

/** Reports on an output against a given problem, whatever it pairs with. Gives the reason if it cannot be read. */
export async function readReport(problem: Problem, uri: vscode.Uri): Promise<Report | string> {
  const document = vscode.workspace.textDocuments.find((open) => sameUri(open.uri, uri));
  if (document) return reportOutput(problem, document.getText());
  try {
    if ((await vscode.workspace.fs.stat(uri)).size > LIMITS.fileBytes)
      return `${shortName(uri)}: ${describeTooLarge()}`;
    return reportOutputBytes(problem, await vscode.workspace.fs.readFile(uri));
  } catch (error) {
    return error instanceof vscode.FileSystemError && error.code === 'FileNotFound'
      ? vscode.l10n.t('{0} does not exist.', shortName(uri))
      : vscode.l10n.t('{0} cannot be read: {1}', shortName(uri), (error as Error).message);
  }
}
