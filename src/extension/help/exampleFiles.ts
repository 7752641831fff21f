// An example is a file in the editor's own storage, so it adds nothing to the user's folders. It is shown under a
// scheme of its own, because tabs and breadcrumbs would otherwise show the long path of that storage.
import * as vscode from 'vscode';
import { storageOf } from '../services/settings';

const SCHEME = 'event-hall';
const { Changed, Created, Deleted } = vscode.FileChangeType;

export const exampleUri = (path: string): vscode.Uri => vscode.Uri.from({ scheme: SCHEME, path: `/examples/${path}` });

/** Where an example really lies. Any other file is returned as it is. */
export const storedFileOf = (context: vscode.ExtensionContext, uri: vscode.Uri): vscode.Uri =>
  uri.scheme === SCHEME ? vscode.Uri.joinPath(storageOf(context), uri.path) : uri;

export function registerExampleFiles(context: vscode.ExtensionContext): void {
  const { fs } = vscode.workspace;
  const stored = (uri: vscode.Uri): vscode.Uri => storedFileOf(context, uri);
  const changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  const provider: vscode.FileSystemProvider = {
    onDidChangeFile: changes.event,
    watch: () => vscode.Disposable.from(),
    stat: (uri) => fs.stat(stored(uri)),
    readDirectory: (uri) => fs.readDirectory(stored(uri)),
    createDirectory: (uri) => fs.createDirectory(stored(uri)),
    readFile: (uri) => fs.readFile(stored(uri)),
    async writeFile(uri, content) {
      await fs.writeFile(stored(uri), content);
      changes.fire([{ type: Changed, uri }]);
    },
    async delete(uri, options) {
      await fs.delete(stored(uri), options);
      changes.fire([{ type: Deleted, uri }]);
    },
    async rename(from, to, options) {
      await fs.rename(stored(from), stored(to), options);
      changes.fire([
        { type: Deleted, uri: from },
        { type: Created, uri: to },
      ]);
    },
  };
  context.subscriptions.push(changes, vscode.workspace.registerFileSystemProvider(SCHEME, provider));
}
