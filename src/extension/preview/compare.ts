import * as vscode from 'vscode';
import { Utils } from 'vscode-uri';
import { formatNumber } from '../../view/common/numbers';
import type { DocumentStore } from '../documents/documentStore';
import { entriesOf, isSame, isUntitled } from '../documents/files';
import type { Services } from '../services';
import { folderOf, shortName } from '../ui/names';
import { plainText } from '../ui/plainText';
import { knownAnswers, subjectOf, type LoadedPair } from './pair';
import { pick } from './pick';
import type { Previews, ViewOptions } from './previews';
import type { OtherSource } from './source';

interface Choice extends vscode.QuickPickItem {
  readonly choose: () => Promise<OtherSource | undefined>;
}

const describeScore = (score?: number): string | undefined =>
  score === undefined
    ? undefined
    : score > 0
      ? vscode.l10n.t('Score {0}', formatNumber(score))
      : vscode.l10n.t('Invalid');

async function choices({ documents }: Services, previews: Previews, pair: LoadedPair): Promise<Choice[]> {
  const bestName = vscode.l10n.t('Best known');
  const best: Choice = { label: `$(sparkle) ${bestName}`, choose: () => Promise.resolve({ isBest: true }) };
  // The best known answer takes in the best of the runs.
  const known = (await knownAnswers(previews, pair)).filter(({ name }) => name !== bestName);
  const ofRuns = known.map(({ name, uri, score }): Choice => ({
    label: `$(history) ${plainText(name)}`,
    description: describeScore(score),
    choose: () => Promise.resolve({ name, uri: uri.toString() }),
  }));
  const nearby = (await otherOutputs(documents, pair)).map(({ uri, score }): Choice => ({
    label: `$(file) ${plainText(shortName(uri))}`,
    description: describeScore(score),
    choose: () => Promise.resolve({ uri: uri.toString() }),
  }));
  const browse: Choice = {
    label: `$(folder-opened) ${vscode.l10n.t('Browse…')}`,
    async choose() {
      const own = subjectOf(pair);
      const defaultUri = isUntitled(own) ? undefined : folderOf(own);
      const [uri] = (await vscode.window.showOpenDialog({ defaultUri, openLabel: vscode.l10n.t('Compare') })) ?? [];
      return uri && { uri: uri.toString() };
    },
  };
  // An input with no output shows the best known answer already.
  return [...(pair.output ? [best] : []), ...ofRuns, ...nearby, browse];
}

/** `otherUri` is a file, or `'best'` for the best known answer. Without it the user is asked. */
export async function compare(
  services: Services,
  previews: Previews,
  uri?: vscode.Uri,
  otherUri?: unknown,
  options?: ViewOptions & { readonly otherName?: string },
): Promise<void> {
  const target = await previews.target(uri, options);
  if (!target) return;
  const { pair, source } = target;
  const name = source.name ?? shortName(subjectOf(pair));
  const ask = async (): Promise<OtherSource | undefined> =>
    (await pick(choices(services, previews, pair), vscode.l10n.t('Compare {0} with…', plainText(name))))?.choose();
  const given = otherUri instanceof vscode.Uri ? { uri: otherUri.toString(), name: options?.otherName } : undefined;
  const other = given ?? (otherUri === 'best' ? { isBest: true } : await ask());
  if (!other) return;
  const preview = previews.reveal(target);
  preview.compareWith(other);
  preview.wantView(options?.view);
}

/** Each candidate is read, so a crowded folder is not searched to its end. */
const MOST_CANDIDATES = 60;

async function namesIn(folder: vscode.Uri, type: vscode.FileType): Promise<string[]> {
  return (await entriesOf(folder)).flatMap(([name, entryType]) => (entryType & type ? [name] : []));
}

/** Files that start with the output's name beside it, and files of its name in the folders beside its own. */
async function neighboursOf(output: vscode.Uri): Promise<vscode.Uri[]> {
  if (isUntitled(output)) return [];
  const name = Utils.basename(output);
  const stem = name.split('.')[0];
  const [folder, parent] = [vscode.Uri.joinPath(output, '..'), vscode.Uri.joinPath(output, '../..')];
  const [files, folders] = await Promise.all([
    namesIn(folder, vscode.FileType.File),
    namesIn(parent, vscode.FileType.Directory),
  ]);
  return [
    ...files.filter((file) => file.startsWith(stem)).map((file) => vscode.Uri.joinPath(folder, file)),
    ...folders.map((sibling) => vscode.Uri.joinPath(parent, sibling, name)),
  ];
}

/** Other outputs of the same input, open or nearby, with their scores; 0 is invalid. */
async function otherOutputs(documents: DocumentStore, pair: LoadedPair): Promise<{ uri: vscode.Uri; score: number }[]> {
  const own = subjectOf(pair);
  const open = vscode.workspace.textDocuments.map(({ uri }) => uri);
  const candidates = new Map([...(await neighboursOf(own)), ...open].map((uri) => [uri.toString(), uri]));
  candidates.delete(own.toString());
  const analyses = await Promise.all(
    [...candidates.values()].slice(0, MOST_CANDIDATES).map((uri) => documents.analyse(uri)),
  );
  return analyses.flatMap((analysis) =>
    analysis.kind === 'output' && isSame(analysis.inputUri, pair.inputUri)
      ? [{ uri: analysis.uri, score: analysis.report.score }]
      : [],
  );
}
