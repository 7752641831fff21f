// Open an Example, and Solve an Example: inputs of the contest's size.
import * as vscode from 'vscode';
import { exists, readFile } from '../documents/files';
import { folderOf } from '../ui/names';
import { exampleUri } from './exampleFiles';

const EXAMPLES = ['small.txt', 'medium.txt', 'tight.txt'];

/** Copies a bundled input to `copy`, unless a file is there. Says whether the file now equals the bundled one. */
export async function copyExample(context: vscode.ExtensionContext, name: string, copy: vscode.Uri): Promise<boolean> {
  const { fs } = vscode.workspace;
  const bytes = await fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'examples/in', name));
  const found = await readFile(copy);
  if ('text' in found) return found.text === new TextDecoder().decode(bytes);
  if (!found.missing) throw new Error(found.cause);
  await fs.createDirectory(folderOf(copy));
  await fs.writeFile(copy, bytes);
  return true;
}

/** The first example without an answer. When all are solved or edited, they start again in a new folder. */
async function nextExample(context: vscode.ExtensionContext): Promise<vscode.Uri> {
  for (let round = 1; ; round++) {
    for (const name of EXAMPLES) {
      const [input, output] = ['in', 'out'].map((folder) => exampleUri(`${round}/${folder}/example-${name}`));
      if ((await copyExample(context, name, input)) && !(await exists(output))) return input;
    }
  }
}

export async function openExample(context: vscode.ExtensionContext): Promise<vscode.Uri> {
  const uri = await nextExample(context);
  await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.One, preview: false });
  return uri;
}

/** An example is there to be watched, so its preview opens whatever the settings say. */
export async function solveInSight(inputUri: vscode.Uri): Promise<void> {
  await vscode.commands.executeCommand('eventHall.showPreview', inputUri, {
    view: 'hall',
    preserveFocus: true,
    untilDrawn: true,
  });
  await vscode.commands.executeCommand('eventHall.solve', inputUri);
}
