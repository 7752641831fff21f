import type * as vscode from 'vscode';
import { planOf, reportOutput } from '../../core/report/output';
import { readFile } from '../documents/files';
import { EFFORT, type Candidate, type Input, type Yardstick } from './yardstick';

/** The part of the records of runs that holds answers. */
interface StoredAnswers {
  readonly onDidChange: vscode.Event<unknown>;
  answersTo(inputUri: vscode.Uri): Promise<readonly { readonly uri: vscode.Uri; readonly isReference?: boolean }[]>;
}

/** Lets the answers that runs have stored count, now and as they come. */
export function followStoredAnswers(yardstick: Yardstick, records: StoredAnswers): vscode.Disposable {
  async function read({ inputUri, problem }: Input): Promise<Candidate[]> {
    const candidates: Candidate[] = [];
    for (const { uri, isReference } of await records.answersTo(inputUri)) {
      const file = await readFile(uri);
      const report = 'text' in file ? reportOutput(problem, file.text) : undefined;
      const plan = report && planOf(report);
      const effort = isReference ? EFFORT.refined : EFFORT.none;
      if (plan) candidates.push({ answer: { plan, score: report.score }, effort });
    }
    return candidates;
  }
  yardstick.useStored(read);
  return records.onDidChange(() => yardstick.useStored(read));
}
