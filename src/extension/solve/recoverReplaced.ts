// The half of Recover an Answer… that brings back what a command has replaced.
import pMap from 'p-map';
import * as vscode from 'vscode';
import { describeOtherInput } from '../../core/files/outputRooms';
import { reportOutput } from '../../core/report/output';
import { decodeText } from '../../core/text/decode';
import { groupDigits } from '../../core/text/display';
import type { DocumentStore } from '../documents/documentStore';
import { isUntitled } from '../documents/files';
import type { Services } from '../services';
import { replaceFile } from '../services/replace';
import { listReplacedFiles, type ReplacedFile } from '../services/replacedFiles';
import { shortName } from '../ui/names';
import { messageOf } from '../ui/notify';
import { plainText } from '../ui/plainText';

export type Recoverable = vscode.QuickPickItem & { readonly run?: () => Promise<void> };

const READ_AT_ONCE = 8;
const { fs } = vscode.workspace;

async function inputOf(documents: DocumentStore, { uri, inputUri }: ReplacedFile): Promise<vscode.Uri | undefined> {
  const now = isUntitled(uri) ? undefined : await documents.analyse(uri);
  return now?.kind === 'output' ? now.inputUri : inputUri;
}

/** The score that the file would have if it came back now. Nothing for a file that is no output. */
async function describeScore(documents: DocumentStore, file: ReplacedFile): Promise<string | undefined> {
  const inputUri = await inputOf(documents, file);
  if (!inputUri) return undefined;
  const [input, bytes] = await Promise.all([documents.workspace.readInput(inputUri), fs.readFile(file.copy)]);
  const { text, encoding } = decodeText(bytes);
  const problem = 'problem' in input ? input.problem : undefined;
  const report = problem && !describeOtherInput(problem, text) ? reportOutput(problem, text, { encoding }) : undefined;
  if (report?.valid) return vscode.l10n.t('score {0}', groupDigits(report.score));
  if (file.writtenScore) return vscode.l10n.t('score {0} for the input as it was then', groupDigits(file.writtenScore));
  return vscode.l10n.t('no valid answer to {0}', plainText(shortName(inputUri)));
}

async function restore({ context, documents }: Services, file: ReplacedFile): Promise<void> {
  const { uri } = file;
  const content = await fs.readFile(file.copy);
  // The name of an untitled document may belong to another one by now.
  if (isUntitled(uri)) {
    const options = { content: decodeText(content).text, language: 'plaintext' };
    return void (await vscode.window.showTextDocument(await vscode.workspace.openTextDocument(options)));
  }
  // As an open document, the file can be undone, and the editor can refuse it as read-only.
  await Promise.allSettled([vscode.workspace.openTextDocument(uri)]);
  try {
    await replaceFile(context, uri, content, { inputUri: await inputOf(documents, file) });
  } catch (error) {
    throw new Error(vscode.l10n.t('{0} cannot be brought back. {1}', shortName(uri), messageOf(error)), {
      cause: error,
    });
  }
  documents.written(uri);
  await vscode.commands.executeCommand('vscode.open', uri);
}

export async function replacedItems(services: Services): Promise<Recoverable[]> {
  const itemOf = async (file: ReplacedFile): Promise<Recoverable> => {
    const score = await describeScore(services.documents, file).catch(() => undefined);
    const time = vscode.l10n.t('as it was until {0}', new Date(file.time).toLocaleString(vscode.env.language));
    return {
      label: plainText(shortName(file.uri)),
      description: score ? `${score} · ${time}` : time,
      run: () => restore(services, file),
    };
  };
  return pMap(await listReplacedFiles(services.context), itemOf, { concurrency: READ_AT_ONCE });
}
