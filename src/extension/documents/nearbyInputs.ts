import * as vscode from 'vscode';
import type { Problem } from '../../core/problem';
import { reportInput } from '../../core/report/input';
import { sniff } from '../../core/text/sniff';
import { folderOf } from '../ui/names';
import { currentText, entriesOf, isUntitled } from './files';

const MOST_FILES_PER_FOLDER = 300;

async function textFilesIn(folder: vscode.Uri): Promise<vscode.Uri[]> {
  const names = (await entriesOf(folder)).map(([name]) => name).filter((name) => /\.(txt|in)$/i.test(name));
  return names
    .sort()
    .slice(0, MOST_FILES_PER_FOLDER)
    .map((name) => vscode.Uri.joinPath(folder, name));
}

/** The inputs that are open, or lie where contestants keep them. */
export async function nearbyInputs(output: vscode.Uri): Promise<{ uri: vscode.Uri; problem: Problem }[]> {
  const under = (base: vscode.Uri, paths: string[]): vscode.Uri[] =>
    paths.map((path) => vscode.Uri.joinPath(base, path));
  const folders = [
    ...(isUntitled(output) ? [] : under(folderOf(output), ['.', 'in', '../in'])),
    ...(vscode.workspace.workspaceFolders ?? []).flatMap(({ uri }) => under(uri, ['.', 'in', 'tools/in'])),
  ];
  const open = vscode.workspace.textDocuments.map(({ uri }) => uri).filter(({ scheme }) => scheme !== 'git');
  const files = [...open, ...(await Promise.all(folders.map(textFilesIn))).flat()];

  const inputs = [];
  for (const uri of new Map(files.map((file) => [file.toString(), file])).values()) {
    const content = await currentText(uri);
    const problem = 'text' in content && sniff(content.text) === 'input' && reportInput(content.text).problem;
    if (problem) inputs.push({ uri, problem });
  }
  return inputs;
}
