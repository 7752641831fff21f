import * as vscode from 'vscode';
import { someNames } from '../../core/text/counts';
import type { SeededFile } from '../../core/generator/seeds';
import { surveyFiles, writeFiles, type Destination, type Survey } from '../../core/generator/files';
import { exists } from '../documents/files';
import { replaceFile } from '../services/replace';
import { commandAction, notify } from '../ui/notify';
import { withCount } from '../ui/withCount';
import { folderName } from '../ui/names';
import { firstRecipe } from './recipe';
import { confirmRecipe } from './recipeForm';

const inFolder = (folder: vscode.Uri, context: vscode.ExtensionContext): Destination => ({
  async read(name) {
    try {
      return await vscode.workspace.fs.readFile(vscode.Uri.joinPath(folder, name));
    } catch (error) {
      if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return undefined;
      throw error;
    }
  },
  async write(name, content) {
    const uri = vscode.Uri.joinPath(folder, name);
    const isNew = !(await exists(uri));
    try {
      await replaceFile(context, uri, content);
    } catch (error) {
      // A full disk would leave half an input.
      if (isNew) await Promise.allSettled([vscode.workspace.fs.delete(uri)]);
      throw error;
    }
  },
});

async function chooseWhatToWrite({ missing, differing }: Survey): Promise<readonly SeededFile[] | undefined> {
  if (!differing.length) return missing;
  const [keep, overwrite] = [vscode.l10n.t('Keep Existing'), vscode.l10n.t('Overwrite')];
  const message = vscode.l10n.t('Other content is already in {0} of these files.', differing.length);
  const detail = someNames(differing.map(({ name }) => name));
  const choice = await vscode.window.showWarningMessage(message, { modal: true, detail }, keep, overwrite);
  return choice === undefined ? undefined : choice === overwrite ? [...missing, ...differing] : missing;
}

/** Of `total` files, `chosen` were to be written. Fewer are written after Cancel. */
function announce(folder: vscode.Uri, written: number, chosen: number, total: number): void {
  const name = folderName(folder);
  const message =
    written < chosen
      ? vscode.l10n.t('Cancelled. Inputs written to {0}: {1} of {2}.', name, written, chosen)
      : written < total
        ? vscode.l10n.t('Inputs written to {0}: {1}. Left as they were: {2}.', name, written, total - written)
        : vscode.l10n.t('Inputs written to {0}: {1}.', name, written);
  const run = commandAction(vscode.l10n.t('Run All Cases'), 'eventHall.runAll', folder);
  notify('info', message, ...(folder.scheme === 'file' ? [run] : []));
}

export async function generateInputs(uri: vscode.Uri | undefined, context: vscode.ExtensionContext): Promise<void> {
  const first = await firstRecipe(uri);
  const recipe = first && (await confirmRecipe(first));
  if (!recipe) return;
  const { folder, files, options } = recipe;
  const destination = inFolder(folder, context);

  const survey = await withCount(vscode.l10n.t('Checking the folder'), files.length, async (count, signal) => {
    const result = await surveyFiles(destination, files, options, count, signal);
    return signal.aborted ? undefined : result;
  });
  if (survey?.answers.length) {
    const message = vscode.l10n.t(
      'Nothing was written: {0} holds answers under these names ({1}). Choose another folder.',
      folderName(folder),
      someNames(survey.answers.map(({ name }) => name)),
    );
    return notify('error', message);
  }
  const chosen = survey && (await chooseWhatToWrite(survey));
  if (!chosen) return;
  await vscode.workspace.fs.createDirectory(folder);
  const written = await withCount(vscode.l10n.t('Generating inputs'), chosen.length || 1, (count, signal) =>
    writeFiles(destination, chosen, options, count, signal),
  );
  announce(folder, written, chosen.length, files.length);
}
