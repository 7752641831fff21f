// Shows how the code of two runs differs. The copies open read-only, so that nobody edits one for the real file.
import * as vscode from 'vscode';
import type { RunInfo } from '../../rating/types';
import { runLabel } from '../../rating/wording';
import { decodeText } from '../../../core/text/decode';
import { readSource } from '../../records/sourceCopy';
import { Store } from '../../records/store';
import { notify } from '../../../extension/ui/notify';
import { plainText } from '../../../extension/ui/plainText';

const SCHEME = 'event-hall-source';

const copyUri = ({ workspace }: Store, { id }: RunInfo, path: string): vscode.Uri =>
  vscode.Uri.from({ scheme: SCHEME, path: `/${path}`, query: JSON.stringify([workspace, id]) });

export const provideSourceCopies = (): vscode.Disposable =>
  vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
    async provideTextDocumentContent({ path, query }) {
      const [workspace, id] = JSON.parse(query) as [string, string];
      const bytes = (await readSource(new Store(workspace), id)).get(path.slice(1));
      return bytes ? decodeText(bytes).text : '';
    },
  });

/** The earlier run is on the left. Asks which file when several differ. */
export async function showSourceDiff(store: Store, one: RunInfo, other: RunInfo): Promise<void> {
  const [earlier, later] = [one, other].sort((a, b) => Date.parse(a.started) - Date.parse(b.started));
  const [before, after] = await Promise.all([earlier, later].map(({ id }) => readSource(store, id)));
  if (!before.size || !after.size) return notify('info', vscode.l10n.t('One of the runs has no copy of its code.'));

  const changed = [...new Set([...before.keys(), ...after.keys()])].sort().flatMap((path) => {
    const [old, current] = [before.get(path), after.get(path)];
    if (old && current) return old.equals(current) ? [] : { path, label: plainText(path) };
    const description = old ? vscode.l10n.t('only in the earlier copy') : vscode.l10n.t('only in the later copy');
    return { path, label: plainText(path), description };
  });
  if (!changed.length) return notify('info', vscode.l10n.t('The code of the two runs is the same.'));
  const placeHolder = vscode.l10n.t('Show the changes of which file?');
  const picked = changed.length === 1 ? changed[0] : await vscode.window.showQuickPick(changed, { placeHolder });
  if (!picked) return;
  const sides = [earlier, later].map((run) => copyUri(store, run, picked.path));
  const title = `${picked.path}: ${runLabel(earlier)} ↔ ${runLabel(later)}`;
  await vscode.commands.executeCommand('vscode.diff', ...sides, title);
}
