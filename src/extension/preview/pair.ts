import * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import { reportOutput } from '../../core/report/output';
import type { InputReport, Report } from '../../core/report/types';
import type { OutputAnalysis, UnpairedAnalysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { currentText, exists } from '../documents/files';
import { describeCause, describeFinding, firstError } from '../documents/reasons';
import { shortName } from '../ui/names';
import type { KnownAnswer, RunCase, RunRecords } from './records';
import type { PreviewSource } from './source';

/** The owners of all that a preview shows. A browser has no runs. */
export interface Readers {
  readonly documents: DocumentStore;
  readonly records?: RunRecords;
}

/** A sound input, and its output if there is one. */
export interface LoadedPair {
  readonly kind: 'pair';
  readonly inputUri: vscode.Uri;
  readonly input: InputReport;
  readonly problem: Problem;
  readonly output?: Partial<OutputAnalysis> & Pick<OutputAnalysis, 'uri' | 'report'>;
  /** The output was given its input, as a run's is, and must not be written. */
  readonly isReadOnly?: boolean;
  readonly record?: RunCase;
  /** Why an output that should be there is not. */
  readonly notice?: string;
}

/** A file that has no hall to show. */
interface Unusable extends Pick<UnpairedAnalysis, 'reason' | 'doubt'> {
  readonly kind: 'unpaired' | 'other';
  readonly record?: RunCase;
}

export type Loaded = LoadedPair | Unusable;

async function loadFile({ documents }: Readers, uri: vscode.Uri): Promise<Loaded> {
  const analysis = await documents.analyse(uri);
  if (analysis.kind === 'output') return { ...analysis, kind: 'pair', output: analysis };
  if (analysis.kind !== 'input') return analysis;
  const { input, outputUri } = analysis;
  if (!input.problem) return { kind: 'other', reason: describeFinding(uri, firstError(input)!) };
  const output = outputUri && (await documents.analyse(outputUri));
  if (output?.kind === 'output') return { ...output, kind: 'pair', output };
  const notice = output && output.kind !== 'input' ? output.reason : undefined;
  return { kind: 'pair', inputUri: uri, input, problem: input.problem, notice };
}

export async function loadPair(readers: Readers, source: PreviewSource): Promise<Loaded> {
  const uri = vscode.Uri.parse(source.uri);
  /** An output that has been deleted leaves its input, which can be solved again. */
  const afterDelete = async (notice: string): Promise<Loaded> => {
    const left = source.lastInputUri ? await loadFile(readers, vscode.Uri.parse(source.lastInputUri)) : undefined;
    if (left?.kind !== 'pair') return { kind: 'other', reason: notice };
    return left.output && !source.inputUri ? left : { ...left, notice };
  };
  if (!source.inputUri) {
    const loaded = await loadFile(readers, uri);
    const isDeleted = loaded.kind !== 'pair' && source.lastInputUri && !(await exists(uri));
    return isDeleted ? afterDelete(vscode.l10n.t('{0} has been deleted.', shortName(uri))) : loaded;
  }
  const record = await readers.records?.caseOf(uri);
  if (record === 'deleted') return afterDelete(vscode.l10n.t('This run has been deleted.'));
  const pair = await loadFile(readers, vscode.Uri.parse(source.inputUri));
  if (pair.kind !== 'pair') return { ...pair, record };
  const report = await readReport(pair.problem, uri);
  if (typeof report === 'string') return { kind: 'other', reason: report, record };
  return { ...pair, output: { uri, report }, isReadOnly: true, record, notice: undefined };
}

/** The file that a preview is about. */
export const subjectOf = (pair: LoadedPair): vscode.Uri => pair.output?.uri ?? pair.inputUri;

/** The input to name and to solve: for a run's case the user's own file, and not the record's copy. */
export const usersInputOf = (pair: LoadedPair): vscode.Uri => pair.record?.originalInputUri ?? pair.inputUri;

/** The answers that the runs have for this input. */
export async function knownAnswers({ records }: Readers, { record, inputUri }: LoadedPair): Promise<KnownAnswer[]> {
  return [...(record?.others ?? []), ...((await records?.answersTo(inputUri)) ?? [])];
}

/** Reports on an output against a given problem, whatever it pairs with. Gives the reason if it cannot be read. */
export async function readReport(problem: Problem, uri: vscode.Uri): Promise<Report | string> {
  const file = await currentText(uri);
  return 'cause' in file
    ? describeCause(uri, file.cause)
    : reportOutput(problem, file.text, { encoding: file.encoding });
}
