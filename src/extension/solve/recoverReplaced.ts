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

/** The file's input now, and the one that it had. They differ for a file such as `out.txt`, which answers many in turn. */
async function inputsOf(documents: DocumentStore, { uri, inputUri }: ReplacedFile): Promise<vscode.Uri[]> {
  const now = isUntitled(uri) ? undefined : await documents.analyse(uri);
  return [now?.kind === 'output' ? now.inputUri : undefined, inputUri].flatMap((each) => each ?? []);
}

/** The score that the file would have if it came back now. Nothing for a file that is no output. */
async function describeScore(documents: DocumentStore, file: ReplacedFile): Promise<string | undefined> {
  const inputUris = (await inputsOf(documents, file)).reverse();
  if (inputUris.length === 0) return undefined;
  const { text, encoding } = decodeText(await fs.readFile(file.copy));
  for (const inputUri of inputUris) {
    const input = await documents.workspace.readInput(inputUri);
    if ('cause' in input || !input.problem || describeOtherInput(input.problem, text)) continue;
    const { valid, score } = reportOutput(input.problem, text, { encoding });
    if (valid) return vscode.l10n.t('score {0}', groupDigits(score));
  }
  if (file.writtenScore) return vscode.l10n.t('score {0} for the input as it was then', groupDigits(file.writtenScore));
  return vscode.l10n.t('no valid answer to {0}', plainText(shortName(inputUris[0])));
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
    await replaceFile(context, uri, content, { inputUri: (await inputsOf(documents, file)).at(0) });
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
    const time = vscode.l10n.t('replaced {0}', new Date(file.time).toLocaleString(vscode.env.language));
    return {
      label: plainText(shortName(file.uri)),
      description: score ? `${score} · ${time}` : time,
      run: () => restore(services, file),
    };
  };
  return pMap(await listReplacedFiles(services.context), itemOf, { concurrency: READ_AT_ONCE });
}
