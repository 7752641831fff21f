// Open the Manual. Its pages are the files of docs/, which the editor's Markdown preview shows.
import * as vscode from 'vscode';

const CONTENTS = 'README';

/** `page` is a name such as `problem`. Menus pass other things, and get the contents. */
export async function showManual({ extensionUri }: vscode.ExtensionContext, page?: unknown): Promise<void> {
  const name = typeof page === 'string' && /^[a-z-]+$/.test(page) ? page : CONTENTS;
  const folder = vscode.Uri.joinPath(extensionUri, 'docs');
  const translation = `${name}.${vscode.env.language}.md`;
  // A browser cannot list the extension's files, but it can read one.
  const isTranslated = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, translation)).then(
    () => true,
    () => false,
  );
  const uri = vscode.Uri.joinPath(folder, isTranslated ? translation : `${name}.md`);
  await vscode.commands.executeCommand('markdown.showPreview', uri);
}
