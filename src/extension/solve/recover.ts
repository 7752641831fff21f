// The answers that did not reach an output, because the window closed or the Replace question was cancelled.
import * as vscode from 'vscode';
import { formatProblem } from '../../core/text/format';
import { groupDigits } from '../../core/text/display';
import { isUntitled } from '../documents/files';
import { shortName } from '../ui/names';
import { notify } from '../ui/notify';
import { plainText } from '../ui/plainText';
import type { Solved } from './outputs';
import { replacedItems, type Recoverable } from './recoverReplaced';
import { inputChanged, showResults, type SolveTools } from './showResults';
import type { Answered, Job } from './solveToFiles';

const keptAnswers = async ({ backups, solving }: SolveTools): Promise<Solved[]> =>
  (await backups.list()).filter(({ inputUri }) => !solving.isSolving(inputUri));

/** Offers the answers of `jobs` whose question the user has just cancelled, or else all that an earlier window left. */
export async function offerKept(tools: SolveTools, jobs?: readonly Job[]): Promise<void> {
  const answers =
    jobs?.filter((job): job is Answered => !!job.conflict && !job.outputUri) ?? (await keptAnswers(tools));
  if (answers.length === 0) return;
  const [{ inputUri, answer }] = answers;
  const message =
    answers.length === 1
      ? vscode.l10n.t(
          'An answer to {0} with score {1} was not saved. It is kept for you.',
          shortName(inputUri),
          groupDigits(answer.score),
        )
      : vscode.l10n.t('{0} answers were not saved. They are kept for you.', answers.length);
  notify(
    'info',
    message,
    { title: vscode.l10n.t('Recover'), run: () => recover(tools, answers) },
    { title: vscode.l10n.t('Discard'), run: () => Promise.all(answers.map((each) => tools.backups.remove(each))) },
  );
}

/** Recover an Answer… */
export async function pickAndRecover(tools: SolveTools): Promise<void> {
  const answers = await keptAnswers(tools);
  const unsaved = answers.map((solved): Recoverable => ({
    label: plainText(shortName(solved.inputUri)),
    description: vscode.l10n.t('score {0}', groupDigits(solved.answer.score)),
    run: () => recover(tools, [solved]),
  }));
  unsaved.sort((a, b) => a.label.localeCompare(b.label));
  if (answers.length > 1) {
    unsaved.push({ label: vscode.l10n.t('All {0} answers', answers.length), run: () => recover(tools, answers) });
  }
  const replaced = await replacedItems(tools);
  const section = (label: string, items: Recoverable[]): Recoverable[] =>
    items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
  const items = [
    ...section(vscode.l10n.t('unsaved answers'), unsaved),
    ...section(vscode.l10n.t('replaced files'), replaced),
  ];
  if (items.length === 0) return notify('info', vscode.l10n.t('There is no unsaved answer, and no replaced file.'));
  await (
    await vscode.window.showQuickPick(items, {
      placeHolder: vscode.l10n.t('Choose what to bring back'),
      matchOnDescription: true,
    })
  )?.run?.();
}

async function recover(tools: SolveTools, answers: readonly Solved[]): Promise<void> {
  const results: Answered[] = [];
  for (const solved of answers) results.push(await withItsInput(tools, solved));
  await tools.solveToFiles.write(results);
  for (const [index, { outputUri }] of results.entries()) if (outputUri) await tools.backups.remove(answers[index]);
  await showResults(tools, results);
}

/** If the input has changed or is gone, the answer is useful only with the old input, so that opens as a new document. */
async function withItsInput(tools: SolveTools, solved: Solved): Promise<Answered> {
  const { inputUri, problem, answer, place } = solved;
  // After a restart, the name of an untitled document may belong to another document.
  if (!(await inputChanged(tools, solved)))
    return { inputUri, problem, answer, place: place && !isUntitled(place) ? place : undefined };
  const { uri } = await vscode.workspace.openTextDocument({ content: formatProblem(problem), language: 'plaintext' });
  // The new document may well get the name that the old one had.
  const message = isUntitled(inputUri)
    ? vscode.l10n.t('The input was never saved. It is open again, in {0}.', shortName(uri))
    : vscode.l10n.t(
        '{0} has changed or is gone. The input that was solved is in {1}.',
        shortName(inputUri),
        shortName(uri),
      );
  notify('warning', message);
  return { inputUri: uri, problem, answer };
}
