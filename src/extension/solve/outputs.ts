import { sha256 } from '@noble/hashes/sha2';
import * as vscode from 'vscode';
import { formatPlan } from '../../core/text/format';
import { keepBothPathOf, outputPathOf } from '../../core/files/names';
import type { Problem } from '../../core/problem';
import { reportOutput } from '../../core/report/output';
import type { Answer } from '../../threads/request';
import type { DocumentStore } from '../documents/documentStore';
import { isSame, isUntitled, openDocumentOf, readFile } from '../documents/files';
import { StoredMap } from '../documents/storedMap';
import { editDocument, editsTo, replaceFile, withPlainLineEnds } from '../services/replace';
import { shortName } from '../ui/names';
import { messageOf, showFailure } from '../ui/notify';

/** An answer, with the input as it was when the solve began. */
export interface Solved {
  readonly inputUri: vscode.Uri;
  readonly problem: Problem;
  readonly answer: Answer;
  /** Where the answer should go, if not to the input's usual output. */
  readonly place?: vscode.Uri;
}

/** Why an output is not replaced without a question. */
export interface Conflict {
  readonly uri: vscode.Uri;
  readonly why: 'unsaved' | 'foreign' | 'better';
  /** It is absent when the file holds no valid answer to the input. */
  readonly score?: number;
  readonly isBetter?: boolean;
  readonly answersOtherInput?: boolean;
}

/** After this many numbered names, Keep Both opens a new document. */
const MAX_COPIES = 99;

/** These are stored in the workspace's state, so the recipe must not change. */
const fingerprint = (inputUri: vscode.Uri, text: string): string =>
  btoa(String.fromCharCode(...sha256(`${inputUri.toString()}\n${withPlainLineEnds(text)}`)));

/** The records of runs must stay as they are. */
export const isWritable = (documents: DocumentStore, uri: vscode.Uri): boolean =>
  vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true && !documents.isRecorded(uri);

/** Where answers go, and what they may replace. A place of `undefined` means a new untitled document. */
export class Outputs {
  /** For each file, the fingerprint of what we last wrote to it. */
  private readonly written: StoredMap;
  /** And the score that it had then. */
  private readonly writtenScores: StoredMap;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly documents: DocumentStore,
    private readonly log: vscode.LogOutputChannel,
  ) {
    this.written = new StoredMap(context.workspaceState, 'written');
    this.writtenScores = new StoredMap(context.workspaceState, 'writtenScores');
  }

  placeFor({ inputUri, place }: Solved): vscode.Uri | undefined {
    // An untitled document may have been closed since.
    if (place && (!isUntitled(place) || openDocumentOf(place))) return place;
    if (isWritable(this.documents, inputUri)) return inputUri.with({ path: outputPathOf(inputUri.path) });
    return this.documents.outputsOf(inputUri).find(isUntitled);
  }

  async placeForCopy(solved: Solved): Promise<vscode.Uri | undefined> {
    const { inputUri } = solved;
    for (let copy = 1; copy <= MAX_COPIES && isWritable(this.documents, inputUri); copy++) {
      const place = inputUri.with({ path: keepBothPathOf(inputUri.path, copy) });
      if (!(await this.conflictAt(place, solved))) return place;
    }
    return undefined;
  }

  /** Returns what would be lost if the answer were written there. */
  async conflictAt(uri: vscode.Uri, { inputUri, problem, answer }: Solved): Promise<Conflict | undefined> {
    const document = openDocumentOf(uri);
    const edited = document && (document.isDirty || isUntitled(uri));
    const content = edited ? { text: document.getText() } : await readFile(uri);
    if ('cause' in content) return content.missing ? undefined : { uri, why: 'foreign' };

    const answersOtherInput = (await this.documents.whyNotAnswer(uri, inputUri)) !== undefined;
    const report = answersOtherInput ? undefined : reportOutput(problem, content.text);
    const score = report?.valid ? report.score : undefined;
    const found = { uri, score, answersOtherInput, isBetter: score !== undefined && score < answer.score };
    if (edited && !isUntitled(uri)) return { ...found, why: 'unsaved' };
    if (content.text.trim() === '') return undefined;
    if (this.written.get(uri) !== fingerprint(inputUri, content.text)) return { ...found, why: 'foreign' };
    return found.isBetter ? { ...found, why: 'better' } : undefined;
  }

  /** Returns where the answer went. That is a new document if the place cannot be written. */
  async write(place: vscode.Uri | undefined, solved: Solved, { save = true } = {}): Promise<vscode.Uri> {
    const content = formatPlan(solved.answer.plan);
    try {
      if (place) await this.replace(place, content, solved.inputUri, save);
    } catch (error) {
      const message = vscode.l10n.t(
        '{0} cannot be written, so the answer is in a new document. {1}',
        shortName(place!),
        messageOf(error),
      );
      showFailure(this.log, error, message);
      return this.write(undefined, solved);
    }
    const uri = place ?? (await vscode.workspace.openTextDocument({ content, language: 'plaintext' })).uri;
    await this.written.set(uri, fingerprint(solved.inputUri, content));
    await this.writtenScores.set(uri, String(solved.answer.score));
    this.documents.written(uri);
    const analysis = await this.documents.analyse(uri);
    const paired = analysis.kind === 'output' && isSame(analysis.inputUri, solved.inputUri);
    if (!paired) await this.documents.pair(uri, solved.inputUri);
    return uri;
  }

  private async replace(uri: vscode.Uri, content: string, inputUri: vscode.Uri, save: boolean): Promise<void> {
    const document = openDocumentOf(uri);
    if (document && !save) return editDocument(this.context, document, editsTo(document, content), { inputUri });
    const old = await readFile(uri);
    const isOurs = 'text' in old && this.written.get(uri) === fingerprint(inputUri, old.text);
    const writtenScore = (isOurs && Number(this.writtenScores.get(uri))) || undefined;
    return replaceFile(this.context, uri, content, { inputUri, writtenScore });
  }
}
