import * as vscode from 'vscode';
import { nameOf } from '../../core/files/names';
import { OutputRooms } from '../../core/files/outputRooms';
import { shortlist } from '../../core/files/shortlist';
import { reportOutput } from '../../core/report/output';
import { groupDigits } from '../../core/text/display';
import type { Analysis } from '../documents/analysis';
import type { DocumentStore } from '../documents/documentStore';
import { currentText, isSame, isUntitled, workingFileOf } from '../documents/files';
import { describeCause, inputName } from '../documents/reasons';
import { uriOf } from '../documents/workspace';
import { folderOf, shortName } from '../ui/names';
import { notify } from '../ui/notify';
import { plainText } from '../ui/plainText';
import { readCase } from '../documents/readCase';

interface Item extends vscode.QuickPickItem {
  readonly choice: vscode.Uri | 'browse' | 'forget';
}

/** Select Input File… A caller that knows the input may pass it. */
export async function selectInput(
  documents: DocumentStore,
  output: vscode.Uri | undefined,
  given: unknown,
): Promise<void> {
  if (!output) return notify('info', vscode.l10n.t('Open an Event Hall output first.'));
  const content = await currentText(output);
  if ('cause' in content) return notify('error', describeCause(output, content.cause));
  const analysis = await documents.analyse(output);
  if (analysis.kind === 'input' && analysis.input.problem) {
    return notify('info', vscode.l10n.t('{0} is an input itself. Use this command on an output.', shortName(output)));
  }

  const choice = given instanceof vscode.Uri ? given : await ask(documents, analysis, content.text);
  if (choice === 'forget') return documents.pair(output, undefined);
  const input = choice === 'browse' ? await browse(output) : choice;
  if (!input) return;
  const read = await readCase(documents, input);
  if ('reason' in read) notify('error', read.reason);
  else await documents.pair(output, input);
}

async function ask(documents: DocumentStore, output: Analysis, text: string): Promise<Item['choice'] | undefined> {
  const others: Item[] = [
    { choice: 'browse', label: `$(folder-opened) ${vscode.l10n.t('Browse…')}`, alwaysShow: true },
  ];
  if (documents.pairs.chosenInputOf(output.uri)) {
    others.push({ choice: 'forget', label: `$(discard) ${vscode.l10n.t('Find the Input Automatically')}` });
  }
  const items = inputItems(documents, output, text).then(({ fitting, rest }) => [...fitting, ...others, ...rest]);
  const placeHolder = plainText(vscode.l10n.t('The input that {0} answers', shortName(output.uri)));
  return (await vscode.window.showQuickPick(items, { title: vscode.l10n.t('Select Input File'), placeHolder }))?.choice;
}

/** The inputs for which the output is valid come first, the one with the lowest score on top. */
async function inputItems(
  documents: DocumentStore,
  output: Analysis,
  text: string,
): Promise<{ fitting: Item[]; rest: Item[] }> {
  // The user may be here because of a write that no watcher saw.
  documents.workspace.catalogue.forget();
  const inputs = await documents.workspace.inputsAround(workingFileOf(output.uri)).all();
  const rooms = new OutputRooms(text);
  const ofSize = inputs.filter((input) => rooms.mayHaveSizeOf(input));
  const likely = shortlist(ofSize, rooms, nameOf(output.uri.path)).map(({ path }) => path);
  const items = await Promise.all(
    inputs.map(async ({ path, dayCount, bookingCount }) => {
      const uri = uriOf(path);
      const isCurrent = output.kind === 'output' && isSame(output.inputUri, uri);
      const input = likely.includes(path) || isCurrent ? await documents.workspace.readInput(uri) : undefined;
      const score = input && 'problem' in input && input.problem ? reportOutput(input.problem, text).score : 0;
      const size = `D = ${dayCount}, N = ${bookingCount}`;
      const facts = score ? vscode.l10n.t('{0}, fits with score {1}', size, groupDigits(score)) : size;
      const description = isCurrent ? vscode.l10n.t('{0} (current)', facts) : facts;
      return { choice: uri, label: plainText(inputName(uri)), description, score };
    }),
  );
  return {
    fitting: items.filter(({ score }) => score > 0).sort((a, b) => a.score - b.score),
    rest: items.filter(({ score }) => score === 0),
  };
}

async function browse(output: vscode.Uri): Promise<vscode.Uri | undefined> {
  const defaultUri = isUntitled(output) ? undefined : folderOf(workingFileOf(output));
  return (await vscode.window.showOpenDialog({ defaultUri, title: vscode.l10n.t('Select Input File') }))?.[0];
}
